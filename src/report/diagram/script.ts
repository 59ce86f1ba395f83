/** What the page runs. It only copies markup that is already there, and never builds any from text. */
export const SCRIPT = `
const panel = document.getElementById('panel');
const content = document.getElementById('content');
const changed = [...document.querySelectorAll('.card')].filter((card) => card.querySelector('.badge'));
let current;
let scale = 1;

function select(card) {
  current?.removeAttribute('aria-current');
  current = card;
  card.setAttribute('aria-current', 'true');
  content.replaceChildren(card.nextElementSibling.content.cloneNode(true));
  panel.classList.add('open');
  panel.scrollTop = 0;
}

function go(step) {
  const cards = changed.filter((card) => !card.closest('details:not([open])'));
  const side = step > 0 ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
  if (step < 0) cards.reverse();
  const card = cards.find((each) => current && current.compareDocumentPosition(each) & side) ?? cards[0];
  if (!card) return;
  select(card);
  card.focus({ preventScroll: true });
  card.scrollIntoView({ block: 'center', inline: 'center' });
}

function zoom(factor) {
  scale = Math.min(1.5, Math.max(0.2, scale * factor));
  for (const flow of document.querySelectorAll('.flow')) flow.style.zoom = scale;
  current?.scrollIntoView({ block: 'center', inline: 'center' });
}

const actions = {
  smaller: () => zoom(0.8),
  larger: () => zoom(1.25),
  next: () => go(1),
  previous: () => go(-1),
  unfold(button) {
    const open = button.getAttribute('aria-pressed') !== 'true';
    button.setAttribute('aria-pressed', open);
    for (const fold of document.querySelectorAll('.fold')) fold.open = open;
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

document.addEventListener('click', ({ target }) => {
  const button = target.closest('button');
  if (button?.classList.contains('card')) select(button);
  else if (button) actions[button.dataset.action](button);
});
document.addEventListener('keydown', ({ key, ctrlKey, metaKey, altKey }) => {
  if (ctrlKey || metaKey || altKey) return;
  if (key === 'n') go(1);
  if (key === 'p') go(-1);
  if (key === 'd') panel.focus();
  if (key === 'Escape') actions.close();
});
for (const canvas of document.querySelectorAll('.canvas')) {
  const first = canvas.querySelector('.main > .steps');
  if (first) canvas.scrollLeft = (first.offsetWidth - canvas.clientWidth) / 2;
}
`;
