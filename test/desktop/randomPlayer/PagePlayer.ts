import { until } from '../support';
import { createDice } from './dice';
import { Disagreement } from './RandomPlayer';

const FIELDS = ['field', 'open', 'closed'];
const CLICKED = ['button', 'checkbox', 'link', 'last'];
const CONTROLS = [...CLICKED, 'slider', ...FIELDS];
const PARTS = ['canvas', 'text', 'panel', ...CONTROLS];
const KEYS = { Space: 'space', Enter: 'enter', KeyW: 'w', ArrowRight: 'rightArrow' };
const PATIENCE = 3000;

/** The steps of one round on `ordinaryPage.ts`. Any of them can be taken out. */
export function randomPageSteps(seed, count) {
  const { pick, several } = createDice(seed);
  const key = () => pick('Space', ...Object.keys(KEYS));
  const reach = () =>
    pick(['click', pick(...PARTS)], ['click', pick(...CONTROLS)], ['focus', pick(...CONTROLS)], ['tab']);
  const other = () =>
    pick(
      ['key', key()],
      ['key', key()],
      ['selectAll'],
      ['keyAcross', key(), pick('body', ...CONTROLS)],
      ['drag', pick('canvas', ...CLICKED), pick(...PARTS)],
      ['wheel', pick('canvas', 'panel', 'button')],
    );
  return several(count, count, (i) => (i % 5 === 0 || i % 5 === 2 ? reach() : other()));
}

/** Plays on an ordinary page, and knows from DESIGN.md's table whose each press is. The other side must not react. */
export class PagePlayer {
  played = 0;
  #desktop;
  #game;
  #focused = 'body';
  #cameByPointer = false;

  /** `game` is what the page was started with. */
  constructor(desktop, game) {
    this.#desktop = desktop;
    this.#game = game;
  }

  async play([kind, ...details]) {
    await this.#desktop.evaluate('prepare()');
    if ((await this[kind](...details)) !== false) this.played++;
  }

  /** Nothing is left held, or the last click would be no new press. */
  async finish() {
    await this.play(['click', 'canvas']);
    for (const code of Object.keys(KEYS)) await this.play(['key', code]);
  }

  click(part) {
    return this.drag(part, part);
  }

  async drag(from, to) {
    const desktop = this.#desktop;
    await desktop.moveOnto(`#${from}`);
    if (from === to) await desktop.tap('left');
    else {
      await desktop.hold('left');
      await desktop.moveOnto(`#${to}`);
      await desktop.release('left');
    }
    const reactions = CLICKED.includes(from) && from === to ? [`${from} clicked`] : [];
    if (from === 'slider') reactions.push('slider changed');
    const heard = CONTROLS.includes(from) ? [] : ['leftButton+', 'leftButton-'];
    this.#focused = (await this.#expect('pointerup', { heard, reactions })).focused;
    this.#cameByPointer = true;
  }

  async focus(part) {
    await this.#desktop.evaluate(
      part === 'body' ? `parts.${this.#focused}?.blur()` : `parts.${part}.focus()`,
    );
    const { focused } = await this.#desktop.evaluate('report()');
    if (focused !== part) throw new Error(`The focus went to ${focused}`);
    this.#cameByPointer &&= part === this.#focused;
    this.#focused = part;
  }

  async tab() {
    // From there, Tab may go to the browser's own bars.
    if (['last', 'body'].includes(this.#focused)) await this.focus('panel');
    await this.#desktop.tap('Tab');
    const { focused } = await this.#expect('keyup', { heard: [], reactions: [], prevented: false });
    if (focused === this.#focused) throw new Disagreement(`Tab did not leave ${focused}`);
    this.#focused = focused;
    this.#cameByPointer = false;
  }

  async key(code) {
    await this.#desktop.tap(code);
    const expected = this.#isPages(code) ? { heard: [], prevented: false } : gamesKey(KEYS[code]);
    const reaction = this.#isPages(code) && reactionOf(this.#focused, code);
    await this.#expect('keyup', reaction ? { ...expected, reactions: [reaction] } : expected);
  }

  /** The focus moves while a key is down, and the key repeats there. */
  async keyAcross(code, part) {
    const desktop = this.#desktop;
    const expected = this.#isPages(code) ? { heard: [], prevented: false } : gamesKey(KEYS[code]);
    const keydowns = () => desktop.evaluate('report().events.length');
    await desktop.hold(code);
    await until(keydowns);
    await this.focus(part);
    const before = await keydowns();
    await until(async () => (await keydowns()) > before);
    await desktop.release(code);
    await this.#expect('keyup', expected);
  }

  async selectAll() {
    await this.#desktop.tap('ControlLeft+KeyA');
    const isPages = FIELDS.includes(this.#focused) || this.#game === 'plain';
    const expected = isPages ? { heard: [], prevented: false } : { ...gamesKey('a'), selected: false };
    await this.#expect('keyup', expected, 'ControlLeft');
  }

  async wheel(part) {
    await this.#desktop.moveOnto(`#${part}`);
    await this.#desktop.frames();
    await this.#desktop.wheel('down');
    const expected = part === 'panel' ? { heard: [], panelScrolled: true } : { heard: ['scroll'] };
    await this.#expect('wheel', { ...expected, prevented: part !== 'panel' });
    // A browser keeps the wheel with what it has just scrolled, until that has come to rest and the mouse moves.
    if (part === 'panel')
      await this.#desktop.evaluate(() => new Promise((resolve) => setTimeout(resolve, 600)));
  }

  #isPages(code) {
    if (FIELDS.includes(this.#focused)) return true;
    if (this.#cameByPointer || !CONTROLS.includes(this.#focused)) return false;
    return code === 'Space' || code === 'Enter' || (code === 'ArrowRight' && this.#focused === 'slider');
  }

  /** Waits for the step's last event, and then until the page's report has what is expected. */
  async #expect(lastType, expected, lastCode = undefined) {
    const desktop = this.#desktop;
    const isLast = ({ type, code }) => type === lastType && (!lastCode || code === lastCode);
    if (!(await until(async () => (await desktop.evaluate('report()')).events.some(isLast))))
      throw new Error(`No ${lastType} came`);
    let report;
    let complaint;
    const agrees = async () => {
      await desktop.frames();
      report = await desktop.evaluate('report()');
      const own = report.events.filter(({ code }) => code !== 'ControlLeft');
      const verdicts = new Set(own.map(({ defaultPrevented }) => defaultPrevented));
      const found = { ...report, prevented: verdicts.size > 1 ? 'in part' : verdicts.has(true) };
      const wrong = Object.keys(expected).find((name) => String(found[name]) !== String(expected[name]));
      complaint =
        wrong &&
        `With the focus on ${this.#focused}, ${wrong} was "${found[wrong]}" and not "${expected[wrong]}"`;
      return !complaint;
    };
    if (!(await until(agrees, PATIENCE)))
      throw new Disagreement(`${complaint}. The page saw ${JSON.stringify(report.events)}`);
    return report;
  }
}

function gamesKey(name) {
  return { heard: [`${name}+`, `${name}-`], reactions: [], prevented: true };
}

/** What a part surely does for a key that it keeps. */
function reactionOf(part, code) {
  if (FIELDS.includes(part)) return /Space|KeyW/.test(code) && `${part} changed`;
  if (part === 'slider') return code === 'ArrowRight' && 'slider changed';
  const clicksFor = { button: /Space|Enter/, last: /Space|Enter/, checkbox: /Space/, link: /Enter/ };
  return clicksFor[part].test(code) && `${part} clicked`;
}
