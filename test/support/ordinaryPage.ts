// Runs in the page: a canvas among the things that a game's page has, and a record of what each side did.
import * as rx from 'rx-input';

/** In the order of Tab. Nothing moves when the page scrolls. */
const HTML = `<style>
    body { margin: 0; height: 200000px; font: 16px sans-serif }
    main { position: fixed; inset: 0; display: flex; flex-wrap: wrap; gap: 24px; align-content: start; padding: 24px }
    main > * { box-sizing: border-box; width: 150px; height: 40px; margin: 0 }
    #canvas, #panel, #text { height: 150px; background: #cde }
    #panel { overflow: auto }
  </style>
  <main>
    <canvas id="canvas"></canvas><div id="text">Score</div>
    <div id="panel" tabindex="-1"><div style="height: 200000px">Log</div></div>
    <button id="button">Start</button><input id="checkbox" type="checkbox"><input id="slider" type="range">
    <a id="link" href="#help" draggable="false">Help</a><input id="field"><div id="open"></div><div id="closed"></div>
    <button id="last">Last</button>
  </main>`;

document.body.insertAdjacentHTML('beforeend', HTML);
const parts = Object.fromEntries([...document.querySelector('main').children].map((part) => [part.id, part]));
for (const mode of ['open', 'closed']) {
  const root = parts[mode].attachShadow({ mode });
  // For a password field, browsers would cover the page with their offer to save it.
  root.innerHTML = '<input style="box-sizing: border-box; width: 100%; height: 100%">';
  parts[mode] = root.firstChild;
}

const KEYS = ['space', 'enter', 'w', 'a', 'rightArrow'].map((key) => `<Keyboard>/${key}`);
/** What a game binds besides, which decides whose Ctrl+A is. */
const EXTRAS = {
  plain: [],
  shortcut: [rx.chord(['<Keyboard>/ctrl', '<Keyboard>/a'])],
  crouch: ['<Keyboard>/ctrl'],
};

const heard = [];
const reactions = [];
const events = [];
let scrolled = [0, 0];

for (const [name, part] of Object.entries(parts)) {
  if (/button|checkbox|link|last/.test(name))
    part.addEventListener('click', () => reactions.push(`${name} clicked`));
  if (/slider|field|open|closed/.test(name))
    part.addEventListener('input', () => reactions.push(`${name} changed`));
}
parts.link.addEventListener('click', (event) => event.preventDefault());
for (const type of ['keydown', 'keyup', 'pointerdown', 'pointerup', 'pointercancel', 'wheel'])
  addEventListener(type, (event) => events.push(event), { passive: true });

Object.assign(window, {
  parts,

  start(game) {
    const input = rx.createInput();
    for (const binding of [...KEYS, '<Pointer>/press', '<Mouse>/scroll/down', ...EXTRAS[game]])
      rx.createAction(input, rx.button(binding));
    input.events$.subscribe(({ control: { name, type }, value }) => {
      if (name === 'scroll' && value.y) heard.push('scroll');
      if (name === 'primaryTouch/press') heard.push(`touch${value ? '+' : '-'}`);
      else if (type === 'button' && !/Ctrl|Shift|\//.test(name)) heard.push(`${name}${value ? '+' : '-'}`);
    });
  },

  /** Forgets what has happened, and makes room for every part to react. */
  prepare() {
    for (const list of [heard, reactions, events]) list.length = 0;
    parts.slider.value = 10;
    // As some games do, whatever has the focus. To collapse it instead could move the focus.
    if (getSelection().type === 'Range') getSelection().removeAllRanges();
    scrolled = [scrollY, parts.panel.scrollTop];
  },

  report: () => ({
    heard,
    reactions: [...new Set(reactions)],
    pageScrolled: scrollY !== scrolled[0],
    panelScrolled: parts.panel.scrollTop !== scrolled[1],
    selected: getSelection().type === 'Range',
    events: events.map(({ type, code, repeat, defaultPrevented }) => ({
      type,
      code,
      repeat,
      defaultPrevented,
    })),
    focused:
      Object.keys(parts).find((name) => parts[name].getRootNode().activeElement === parts[name]) ?? 'body',
  }),
});
