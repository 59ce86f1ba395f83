// The page's own thread. It hands files and clicks to the worker, and shows what comes back.
import { Connection } from './connection';
import { askForFiles, droppedFiles, isSetting, pickedFiles, withDistinctPaths } from './intake';
import {
  isIgnoreFile,
  type Answer,
  type DroppedFile,
  type Opened,
  type SaveFormat,
  type Screen,
  type View,
} from './messages';

/** The made-up exports in base64, by name, which the build puts in. */
declare const DEMO: Record<string, string>;

const element = <T extends HTMLElement>(selector: string): T => document.querySelector<T>(selector)!;
const main = element('main');
const bar = element('#bar');
const input = element<HTMLInputElement>('#files');
const welcome = [...main.childNodes];
const HOME: View = { kind: 'home' };

let opened: Opened = { files: [], settings: [] };
let view: View = HOME;
/** Files that are being read. They replace `opened` once there is something to show for them. */
let opening: Opened | undefined;

function showProgress(progress?: Extract<Answer, { type: 'progress' }>): void {
  const meter = element<HTMLProgressElement>('progress');
  element('#progress').textContent = progress?.text ?? '';
  meter.hidden = !progress;
  meter.value = progress?.total ? progress.done! / progress.total : 0;
  main.ariaBusy = String(Boolean(progress));
}

function showProblems(problems: string[]): void {
  const paragraphs = problems.map((text) =>
    Object.assign(document.createElement('p'), { className: 'concerns', textContent: text }),
  );
  element('#problems').replaceChildren(...paragraphs);
}

function refuse(problem: string): void {
  showProgress();
  showProblems([problem]);
}

function showSettings(): void {
  const button = element('[data-page=forget]');
  button.hidden = opened.settings.length === 0;
  button.textContent = `Stop using ${opened.settings.map(({ path }) => path).join(', ')}`;
}

function showBar(html: string): void {
  const position = [...bar.querySelectorAll('button')].indexOf(document.activeElement as HTMLButtonElement);
  bar.innerHTML = html;
  bar.querySelectorAll('button')[position]?.focus();
}

/** In place, because a click on a button that is replaced meanwhile would be lost. */
function relabelBar(html: string): void {
  const labels = Object.assign(document.createElement('div'), { innerHTML: html }).querySelectorAll('button');
  bar.querySelectorAll('button').forEach((button, index) => {
    const { title, textContent } = labels[index]!;
    if (button.title !== title) Object.assign(button, { title, textContent });
  });
}

function showScreen(screen: Screen): void {
  opened = opening ?? opened;
  view = screen.view;
  showSettings();
  showBar(screen.bar);
  main.innerHTML = screen.main;
  main.scrollTop = 0;
  document.dispatchEvent(new CustomEvent('drawn', { detail: screen.anchor }));
  // The control that led here is gone, and the keyboard would have to start from the top.
  if (document.activeElement === document.body) bar.querySelector<HTMLElement>('[aria-current]')?.focus();
}

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

const connection = new Connection((answer) => {
  if (answer.type === 'progress') showProgress(answer);
  else if (answer.type === 'screen') showScreen(answer.screen);
  else if (answer.type === 'bar') relabelBar(answer.bar);
  else if (answer.type === 'file') download(answer.name, answer.text);
  else {
    if (opening?.files.length === 0 && answer.problems.length === 0) opened = opening;
    opening = undefined;
    showSettings();
    showProgress();
    showProblems(answer.problems);
  }
});

function ask(wanted: View, save?: SaveFormat, files?: Opened): void {
  opening = files;
  showProblems([]);
  showProgress({ type: 'progress', text: 'Working' });
  connection.ask(files ?? opened, { view: wanted, save });
}

/** New exports replace those on show. A config applies to them, and stays for the next. */
function open(dropped: DroppedFile[]): void {
  if (dropped.length === 0) return refuse('That holds no file. Choose an export, or a folder with exports.');
  const [added, files] = [dropped.filter(isSetting), dropped.filter((file) => !isSetting(file))];
  const kept = opened.settings.filter((old) => !added.some((file) => isIgnoreFile(file) === isIgnoreFile(old)));
  const settings = [...kept, ...added];
  if (files.length > 0) ask(HOME, undefined, { files: withDistinctPaths(files), settings });
  else ask(view, undefined, { files: (opening ?? opened).files, settings });
}

const ACTIONS: Record<string, () => void> = {
  pick: () => input.click(),
  folder: () => askForFiles(true, open),
  another: () => askForFiles(false, (files) => open([...opened.files, ...files])),
  forget: () => ask(view, undefined, { ...opened, settings: [] }),
  demo() {
    const bytesOf = (base64: string): Uint8Array<ArrayBuffer> =>
      Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
    open(Object.entries(DEMO).map(([path, base64]) => ({ path, file: new Blob([bytesOf(base64)]) })));
  },
  compare() {
    const [old, current, third] = Array.from(main.querySelectorAll<HTMLInputElement>(':checked'), ({ value }) => value);
    if (old && current && !third) ask({ kind: 'changes', files: [old, current] });
    else showProblems(['Tick two exports to compare them.']);
  },
  restart() {
    connection.cancel();
    [opened, view, opening] = [{ ...opened, files: [] }, HOME, undefined];
    showBar('');
    showProgress();
    showProblems([]);
    main.replaceChildren(...welcome);
    input.focus();
  },
};

document.addEventListener('click', (event) => {
  const control = (event.target as Element).closest<HTMLElement>('[data-view], [data-save], [data-page]');
  if (!control) return;
  event.preventDefault();
  const { view: wanted, save, page } = control.dataset;
  if (wanted) ask(JSON.parse(wanted) as View);
  else if (save) ask(view, save as SaveFormat);
  else ACTIONS[page!]!();
});

input.addEventListener('change', () => {
  const files = pickedFiles(input.files!);
  // Otherwise the same file could not be picked twice.
  input.value = '';
  if (files.length > 0) open(files);
});

document.addEventListener('dragover', (event) => {
  event.preventDefault();
  document.body.classList.toggle('dropping', event.dataTransfer!.types.includes('Files'));
});
document.addEventListener('dragleave', () => document.body.classList.remove('dropping'));
document.addEventListener('drop', (event) => {
  event.preventDefault();
  document.body.classList.remove('dropping');
  if (!event.dataTransfer!.types.includes('Files')) return;
  showProgress({ type: 'progress', text: 'Listing the files' });
  droppedFiles(event.dataTransfer!).then(open, () =>
    refuse('The browser would not read that folder. Use "Open a folder".'),
  );
});
