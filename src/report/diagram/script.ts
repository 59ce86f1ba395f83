/**
 * What a document runs. It only copies markup that is already there, and never builds any from text.
 * Whoever replaces what `main` holds sends the document a `drawn` event, whose detail may be an id to go to.
 */
export const SCRIPT = `{
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const panel = document.getElementById('panel');
const content = document.getElementById('content');
const hint = [...content.childNodes];
// Below this, names cannot be read, so a drawing opens no smaller. "Fit" goes as far as it must.
const LEGIBLE = 0.6;
const PAPER_WIDTH = 680;
let current;
let isFitted = true;
let drag;

const cardOf = (link) => document.getElementById(link.getAttribute('href').slice(1));
const scaleOf = (flow) => Number(flow.style.zoom || 1);

/** Scrolls one box, and leaves those around it alone. */
function centre(box, target, isSideways) {
  const [outer, inner] = [box, target].map((each) => each.getBoundingClientRect());
  box.scrollLeft += inner.left + inner.width / 2 - outer.left - box.clientWidth / 2;
  if (!isSideways) box.scrollTop += inner.top + inner.height / 2 - outer.top - box.clientHeight / 2;
}

function select(card, link) {
  for (const each of all('.card[aria-current], .list [aria-current]')) each.removeAttribute('aria-current');
  current = link ?? all('.list a').find((each) => cardOf(each) === card) ?? card;
  for (const each of [card, current]) each.setAttribute('aria-current', 'true');
  content.replaceChildren(card.nextElementSibling.content.cloneNode(true));
  panel.classList.add('open');
  panel.scrollTop = 0;
  if (current !== card && !link) centre(current.closest('.list'), current);
}

function show(card, link) {
  for (let fold = card.closest('details'); fold; fold = fold.parentElement.closest('details')) fold.open = true;
  select(card, link);
  const canvas = card.closest('.canvas');
  if (canvas) centre(canvas, card);
}

function visit(target, link) {
  if (!target.matches('.card')) return target.scrollIntoView();
  show(target, link);
  target.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  (link ?? target).focus();
}

function go(step) {
  const links = all('.list a');
  const isShown = (card) => !card.closest('details:not([open])');
  const stops = links.length > 0 ? links : all('.card:has(.badge)').filter(isShown);
  const side = step > 0 ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
  if (step < 0) stops.reverse();
  const from = links.length > 0 && current?.matches('.card') ? undefined : current;
  const stop = stops.find((each) => from && from.compareDocumentPosition(each) & side) ?? stops[0];
  if (stop) links.length > 0 ? visit(cardOf(stop), stop) : visit(stop);
}

function fit(least, flows = all('.flow')) {
  // Every width is read before any is set, so that many drawings are laid out once.
  const sizes = flows.map((flow) => [flow.getBoundingClientRect().width / scaleOf(flow), flow.parentElement.clientWidth]);
  flows.forEach((flow, index) => {
    const [width, room] = sizes[index];
    if (!width) return;
    flow.style.zoom = Math.min(1, Math.max(least, (room - 16) / width));
  });
  for (const flow of flows) {
    const chosen = flow.querySelector('[aria-current]');
    centre(flow.parentElement, chosen ?? flow.querySelector('.card') ?? flow, !chosen);
  }
}

/** The middle of the view, or the point under the pointer, stays where it is. */
function zoom(factor, flows = all('.flow'), pointer) {
  isFitted = false;
  for (const flow of flows) {
    const canvas = flow.parentElement;
    const [view, before] = [canvas, flow].map((each) => each.getBoundingClientRect());
    const { x, y } = pointer ?? { x: view.left + view.width / 2, y: view.top + view.height / 2 };
    flow.style.zoom = Math.min(2, Math.max(0.1, scaleOf(flow) * factor));
    const after = flow.getBoundingClientRect();
    canvas.scrollLeft += after.left + ((x - before.left) * after.width) / before.width - x;
    canvas.scrollTop += after.top + ((y - before.top) * after.height) / before.height - y;
  }
}

const actions = {
  smaller: () => zoom(0.8),
  larger: () => zoom(1.25),
  fit: () => fit(0.1),
  next: () => go(1),
  previous: () => go(-1),
  unfold(button) {
    const open = button.getAttribute('aria-pressed') !== 'true';
    button.setAttribute('aria-pressed', open);
    for (const fold of all('.fold')) fold.open = open;
    if (isFitted) fit(LEGIBLE);
  },
  theme() {
    const { dataset } = document.documentElement;
    const isDark = dataset.theme ? dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
    dataset.theme = isDark ? 'light' : 'dark';
  },
  close() {
    panel.classList.remove('open');
    current?.focus();
  },
};
const KEYS = { n: actions.next, p: actions.previous, d: () => panel.focus(), Escape: actions.close,
  '+': actions.larger, '=': actions.larger, '-': actions.smaller, 0: actions.fit };

function start() {
  current = undefined;
  isFitted = true;
  content.replaceChildren(...hint);
  for (const button of all('[data-action=unfold]')) button.setAttribute('aria-pressed', false);
  fit(LEGIBLE);
  const first = document.querySelector('.list a');
  if (first) show(cardOf(first), first);
}

function followAddress() {
  const target = document.getElementById(location.hash.slice(1));
  if (target) visit(target);
}

document.addEventListener('click', (event) => {
  const control = event.target.closest('button, a[href^="#"]');
  if (control?.matches('.card')) select(control);
  else if (control?.matches('button')) actions[control.dataset.action]?.(control);
  else if (control && cardOf(control)) {
    event.preventDefault();
    visit(cardOf(control), control.closest('.list') ? control : undefined);
  }
});
document.addEventListener('keydown', ({ key, ctrlKey, metaKey, altKey, target }) => {
  if (!ctrlKey && !metaKey && !altKey && !target.matches('input, select, textarea')) KEYS[key]?.();
});
document.addEventListener('wheel', (event) => {
  const canvas = event.ctrlKey && event.target.closest('.canvas');
  if (!canvas) return;
  event.preventDefault();
  zoom(Math.exp(-Math.max(-50, Math.min(50, event.deltaY)) / 250), all('.flow', canvas), event);
}, { passive: false });
document.addEventListener('mousedown', ({ target, button, offsetX, offsetY }) => {
  const isOnBar = target.matches('.canvas') && (offsetX >= target.clientWidth || offsetY >= target.clientHeight);
  drag = button === 0 && !isOnBar && !target.closest('button, summary') ? target.closest('.canvas') : undefined;
});
document.addEventListener('mousemove', ({ buttons, movementX, movementY }) => {
  if (buttons === 1) drag?.scrollBy(-movementX, -movementY);
});
document.addEventListener('toggle', ({ target }) => {
  if (target.open) fit(LEGIBLE, all('.flow', target));
}, true);
document.addEventListener('drawn', ({ detail }) => {
  start();
  if (detail) visit(document.getElementById(detail));
});
addEventListener('resize', () => isFitted && fit(LEGIBLE));
addEventListener('hashchange', followAddress);
// Paper has no panel, so each change is spelt out below its drawing.
addEventListener('beforeprint', () => {
  for (const split of all('.split')) {
    const sheet = document.createElement('div');
    sheet.className = 'printed';
    // Steps that moved together each show that one change.
    const moves = new Set();
    for (const card of new Set(all('.list a', split).map(cardOf))) {
      for (const change of all('section', card.nextElementSibling.content)) {
        if (!moves.has(change.innerHTML)) sheet.append(change.cloneNode(true));
        if (change.querySelector('h4 > :is(.moved, .wrapped, .unwrapped)')) moves.add(change.innerHTML);
      }
    }
    split.after(sheet);
  }
  for (const flow of all('.flow')) {
    flow.style.setProperty('--paper', Math.min(1, (PAPER_WIDTH * scaleOf(flow)) / flow.getBoundingClientRect().width));
  }
});
addEventListener('afterprint', () => all('.printed').forEach((sheet) => sheet.remove()));
start();
followAddress();
}`;
