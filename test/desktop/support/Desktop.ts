import { setTimeout as sleep } from 'node:timers/promises';
import { BROWSERS } from './browsers';
import { Display } from './Display';
import { BUTTONS, WHEEL, keycodeOf } from './keys';
import { Remote } from './remote';

/** Asks until `check` gives something, and gives that; or nothing after `patience` ms. */
export async function until(check, patience = 15_000) {
  const end = Date.now() + patience;
  for (;;) {
    const result = await check();
    if (result || Date.now() > end) return result;
    await sleep(15);
  }
}

/** A headed browser on a display of its own, and a player whose keys and mouse go through the X server. */
export class Desktop {
  /** The `KeyboardEvent.code`s and the mouse buttons that are really down. */
  down = new Set();
  layout = 'us';
  /** Caps Lock and Num Lock, while they are on. */
  #locks = new Set();
  #display = new Display();
  #remote = new Remote();
  #browserWindow;
  #otherWindow;

  constructor(engine) {
    this.engine = engine;
  }

  async start() {
    const url = await this.#remote.start();
    await this.#display.start();
    const loaded = this.#remote.nextPage();
    this.#display.launch(BROWSERS[this.engine](url, this.#display.home));
    await loaded;
    this.#browserWindow = await until(() => this.#xdotool('getactivewindow').catch(() => {}));
    return this;
  }

  async stop() {
    this.#remote.stop();
    await this.#display.stop();
  }

  /** Shows a page that has the `REMOTE_SCRIPT`, with nothing held and with the focus. */
  async open(url) {
    await this.releaseAll();
    const loaded = this.#remote.nextPage();
    await this.evaluate((url) => void setTimeout(() => location.replace(url)), url);
    await loaded;
    await this.moveTo(2, 2);
    if (!(await this.evaluate('document.hasFocus()'))) await this.click();
    await this.waitFor('document.hasFocus()');
  }

  async reload() {
    await this.open(await this.evaluate('location.href'));
  }

  evaluate(code, argument) {
    return this.#remote.evaluate(code, argument);
  }

  async waitFor(code, argument) {
    if (!(await until(() => this.evaluate(code, argument)))) throw new Error(`It never held that ${code}`);
  }

  frames() {
    return this.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
  }

  /** `name` is a `KeyboardEvent.code`, or `left`, `middle` or `right` for a button of the mouse. */
  async hold(name) {
    this.down.add(name);
    this.#noteLock(name);
    await this.#xdotool(...commandFor(name, 'down'));
  }

  async release(name) {
    this.down.delete(name);
    await this.#xdotool(...commandFor(name, 'up'));
  }

  async releaseAll() {
    for (const name of [...this.down].reverse()) await this.release(name);
  }

  /** Presses and releases each in turn. `ControlLeft+KeyT` is a chord. */
  async tap(...chords) {
    for (const chord of chords) {
      const names = chord.split('+');
      const downs = names.flatMap((name) => commandFor(name, 'down'));
      const ups = names.reverse().flatMap((name) => commandFor(name, 'up'));
      await this.#xdotool(...downs, ...ups);
      for (const name of names) this.down.delete(name);
      for (const name of names) this.#noteLock(name);
    }
  }

  /** Clicks the middle of an element, or else where the pointer is. */
  async click(selector) {
    if (selector) await this.moveOnto(selector);
    await this.tap('left');
  }

  async moveOnto(selector) {
    await this.moveTo(...(await this.evaluate(middleOf, selector)));
  }

  /** To a point of the viewport. The window fills the screen, with the browser's bars on top. */
  async moveTo(x, y) {
    const top = await this.evaluate('screen.height - innerHeight');
    await this.#xdotool('mousemove', Math.round(x), Math.round(y + top));
  }

  moveBy(x, y) {
    return this.#xdotool('mousemove_relative', '--', x, y);
  }

  /** Keeps the page busy, as a slow frame does, and moves the mouse meanwhile. What follows at once queues up too. */
  async stall() {
    await this.evaluate(
      'void setTimeout(() => { for (const end = Date.now() + 300; Date.now() < end; ); }, 30)',
    );
    await sleep(60);
    for (const step of [2, -2, 2, -2]) await this.moveBy(step, 0);
  }

  /** One notch: `up`, `down`, `left` or `right`. */
  wheel(direction) {
    return this.#xdotool('click', '--delay', 0, WHEEL[direction]);
  }

  /** Such as `us` or `de`. */
  async setLayout(layout) {
    this.layout = layout;
    await this.#display.run('setxkbmap', layout);
  }

  /** Back to the US layout, with nothing held and the locks off. */
  async resetKeyboard() {
    await this.releaseAll();
    if (this.layout !== 'us') await this.setLayout('us');
    await this.tap(...this.#locks);
  }

  async leaveWindow() {
    if (!this.#otherWindow) {
      this.#display.launch(['xmessage', '-geometry', '60x40+1030+0', '-buttons', '', 'Other']);
      this.#otherWindow = await this.#xdotool('search', '--sync', '--onlyvisible', '--class', 'Xmessage');
    }
    await this.#xdotool('windowactivate', '--sync', this.#otherWindow);
  }

  returnToWindow() {
    return this.#xdotool('windowactivate', '--sync', this.#browserWindow);
  }

  /** Saves the whole screen in the format of `xwd`, which ImageMagick and GIMP read. */
  screenshot(path) {
    return this.#display.run('xwd', '-root', '-silent', '-out', path);
  }

  #noteLock(name) {
    if (name.endsWith('Lock') && !this.#locks.delete(name)) this.#locks.add(name);
  }

  #xdotool(...args) {
    return this.#display.run('xdotool', ...args);
  }
}

function commandFor(name, direction) {
  return name in BUTTONS ? [`mouse${direction}`, BUTTONS[name]] : [`key${direction}`, keycodeOf(name)];
}

function middleOf(selector) {
  const element = document.querySelector(selector);
  element.scrollIntoView({ block: 'nearest' });
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}
