import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '../support';
import { REPEAT_DELAY } from '../support/Display';
import {
  BUTTONS,
  CHORD_KEYS,
  CONTROLS,
  DEAD_KEYS,
  MODIFIERS,
  PLAIN_KEYS,
  isShift,
  isShortcutModifier,
  twinOf,
} from './controls';
import { DISTURBANCES } from './disturbances';

/** How long the library may take to agree, on a busy machine. */
const PATIENCE = 3000;

export class Disagreement extends Error {}

/**
 * Plays steps on a desktop, and knows what is really down. While nothing disturbs, the library must tell of exactly
 * the presses and releases that were made. Of what is down across a disturbance it may say either, until that is up.
 */
export class RandomPlayer {
  /** How many steps were not skipped. */
  played = 0;
  #desktop;
  #disturbance;
  /** The controls of which the library may say either. */
  #unsure = new Set();
  /** The controls that the library holds. */
  #held = new Set();
  #used = new Set();
  #composing = false;
  #hasShownMenu = false;

  constructor(desktop) {
    this.#desktop = desktop;
  }

  async play([kind, ...details]) {
    if ((await this[kind](...details)) !== false) this.played++;
  }

  /** Lets go of everything. Then each key and button that has been used must count exactly once. */
  async finish() {
    await this.end();
    for (const name of [...this.#desktop.down]) await this.release(name);
    for (const name of this.#used) await this.tap(name);
  }

  async hold(name) {
    if (!(await this.#canPress(name))) return false;
    await this.#desktop.hold(name);
    await this.#followComposing(name);
    await this.#expect([`${CONTROLS[name]}+`]);
  }

  async release(name) {
    if (!this.#desktop.down.has(name)) return false;
    await this.#desktop.release(name);
    this.#followEnters(name);
    await this.#expect(this.#unsure.has(CONTROLS[name]) ? [] : [`${CONTROLS[name]}-`]);
  }

  async tap(name) {
    if (!(await this.#canPress(name))) return false;
    // Once WebKitGTK has shown a context menu, it tells nothing of a right click's release that comes at once.
    if (name === 'right' && this.#hasShownMenu && this.#desktop.engine === 'webkit') {
      await this.hold(name);
      return this.release(name);
    }
    await this.#desktop.tap(name);
    this.#followEnters(name);
    await this.#followComposing(name);
    await this.#expect([`${CONTROLS[name]}+`, `${CONTROLS[name]}-`]);
  }

  async move(x, y) {
    if (this.#disturbance) return false;
    const isLocked = await this.#isLocked();
    await (isLocked ? this.#desktop.moveBy((x % 41) - 20, (y % 41) - 20) : this.#desktop.moveTo(x, y));
    await this.#expect([]);
  }

  /** Presses or releases a control during a slow frame. */
  async stalled(kind, name) {
    if (this.#disturbance) return false;
    await this.#desktop.stall();
    return this[kind](name);
  }

  async wheel(direction) {
    const desktop = this.#desktop;
    if (this.#disturbance || [...desktop.down].some(isShortcutModifier)) return false;
    await desktop.evaluate('scrolled.x = scrolled.y = 0');
    await desktop.wheel(direction);
    const notches = await until(() => desktop.evaluate('Math.hypot(scrolled.x, scrolled.y)'), PATIENCE);
    if (notches !== 1) throw new Disagreement(`One notch of the wheel scrolled by ${notches}`);
    await this.#expect([]);
  }

  /** Long enough for the key that went down last to repeat. */
  async wait() {
    await sleep(REPEAT_DELAY + 100);
    await this.#expect([]);
  }

  async begin(name) {
    const disturbance = DISTURBANCES[name];
    if (this.#disturbance || (await disturbance.possible?.(this.#desktop)) === false) return false;
    this.#disturbance = disturbance;
    this.#hasShownMenu ||= name === 'the context menu';
    await disturbance.begin(this.#desktop);
  }

  async end() {
    const desktop = this.#desktop;
    if (!this.#disturbance) return false;
    await this.#disturbance.end?.(desktop);
    this.#disturbance = undefined;
    if (!(await until(() => desktop.evaluate('document.hasFocus()'), 1000))) {
      await desktop.releaseAll();
      await desktop.click('#game');
      await desktop.waitFor('document.hasFocus()');
    }
    this.#doubt(desktop.down);
    await this.#expect(undefined);
  }

  #isLocked() {
    return this.#desktop.evaluate('!!document.pointerLockElement');
  }

  /** With their twins, since an event says that Shift is down but not which one. */
  #doubt(names) {
    for (const name of names) this.#unsure.add(CONTROLS[name]).add(CONTROLS[twinOf(name)]);
  }

  /** From a dead key until the next ordinary key or click outside the lock, Chromium tells of no key's release. */
  async #followComposing(pressed) {
    const { engine, layout, down } = this.#desktop;
    if (engine !== 'chromium') return;
    const isLockedClick = pressed in BUTTONS && (await this.#isLocked());
    const isShortcut =
      pressed in CHORD_KEYS &&
      [...down].some((name) => /^Control|^AltLeft/.test(name) || (name === 'AltRight' && layout === 'us'));
    if (!(pressed in MODIFIERS || /Lock|Enter/.test(pressed) || isLockedClick || isShortcut))
      this.#composing = false;
    this.#composing ||= layout === 'de' && [...down, pressed].some((name) => DEAD_KEYS.includes(name));
    if (this.#composing) this.#doubt([...down].filter((name) => !(name in BUTTONS)));
  }

  /** Chromium tells of the release of one Enter only. */
  #followEnters(released) {
    const { engine, down } = this.#desktop;
    if (engine === 'chromium' && released.endsWith('Enter'))
      this.#doubt([...down].filter((name) => name.endsWith('Enter')));
  }

  async #canPress(name) {
    const { down, engine } = this.#desktop;
    const all = [...down, name];
    if (down.has(name) || (all.some(isShortcutModifier) && all.some((each) => each in PLAIN_KEYS)))
      return false;
    if (this.#disturbance && (!this.#disturbance.takesPresses || name in BUTTONS)) return false;
    // That is among the disturbances.
    if (engine === 'firefox' && name === 'right' && all.some(isShift)) return false;
    this.#used.add(name);
    return true;
  }

  /** Waits until the library has told of these changes and no others, and holds what is down. */
  async #expect(changes) {
    if (this.#disturbance) return;
    const news = [];
    let complaint;
    const agrees = async () => {
      for (const change of await this.#desktop.evaluate('nextNews()')) {
        news.push(change);
        if (change.endsWith('+')) this.#held.add(change.slice(0, -1));
        else this.#held.delete(change.slice(0, -1));
      }
      complaint = this.#checkHeld() ?? (changes && this.#checkNews(news, changes));
      return !complaint;
    };
    if (!(await until(agrees, PATIENCE))) throw new Disagreement(complaint);
    const mayBeDown = this.#mayBeDown();
    for (const control of this.#unsure) if (!mayBeDown.includes(control)) this.#unsure.delete(control);
  }

  #mayBeDown() {
    return [...this.#desktop.down].flatMap((name) =>
      this.#unsure.has(CONTROLS[name]) ? [CONTROLS[name], CONTROLS[twinOf(name)]] : [CONTROLS[name]],
    );
  }

  #checkHeld() {
    const mayBeDown = this.#mayBeDown();
    const stuck = [...this.#held].find((control) => !mayBeDown.includes(control));
    if (stuck) return `${stuck} is stuck`;
    const down = [...this.#desktop.down].map((name) => CONTROLS[name]);
    const lost = down.find((control) => !this.#held.has(control) && !this.#unsure.has(control));
    return lost && `${lost} is down, but not held`;
  }

  #checkNews(news, changes) {
    const isSure = (change) => !this.#unsure.has(change.slice(0, -1));
    const isPress = (change) => change.endsWith('+');
    const pressesCount = changes
      .filter(isPress)
      .every((press) => news.filter((n) => n === press).length === 1);
    if (pressesCount && news.filter(isSure).join() === changes.filter(isSure).join()) return undefined;
    return `The library said "${news.join(' ')}" instead of "${changes.join(' ')}"`;
  }
}
