// Runs in the page: goes through the controls screen as a player would, and lists what is wrong with it.

const ROW = '.rx-controls-row';
const TAB = '.rx-controls-tabs > button';
const CONTROLS = '.rx-controls :is(button, input):enabled';
const QUESTION = '.rx-controls-question';
/** No way through the screen is longer. */
const MAX_STEPS = 600;
const REPEATS = 5;

const selected = () => document.querySelector('[data-selected]');
const isOpen = () => controlsScreen.element.isConnected;
const isCovered = () => all(`${QUESTION}, .rx-controls-editor`).length > 0;
const nameOf = (element) =>
  `${element?.closest('[data-action]')?.dataset.action ?? ''} ${element?.className.split(' ')[0]} "${element?.ariaLabel ?? element?.textContent}"`;

function middleOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

function isInWindow(element) {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  return left > -1 && top > -1 && right < innerWidth + 1 && bottom < innerHeight + 1;
}

function isInView(element) {
  const { top, bottom } = element.getBoundingClientRect();
  const [x] = middleOf(element);
  const isOnTop = (y) => element.contains(document.elementFromPoint(x, y));
  return isInWindow(element) && isOnTop(top + 3) && isOnTop(bottom - 3);
}

function tapAt([clientX, clientY]) {
  const target = document.elementFromPoint(clientX, clientY)?.closest('button, input, .rx-touch-button');
  for (const type of ['pointerdown', 'pointerup'])
    target?.dispatchEvent(new PointerEvent(type, { bubbles: true, pointerType: 'touch', clientX, clientY }));
  target?.focus({ preventScroll: true });
  target?.click();
  wait(20);
}

function tap(element) {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  tapAt(middleOf(element));
}

/** Changes a control of every action, so that there is something to lose. */
function customize() {
  const spare = { Keyboard: ['f7', 'f8', 'f9'], Gamepad: ['select', 'home', 'leftStickPress'] };
  for (const [i, action] of set.allActions.entries()) {
    for (const [layout, names] of Object.entries(spare)) {
      const leaves = action.bindings.flatMap((binding) => (binding.composite ? binding.parts : binding));
      const leaf = leaves.find(({ path }) => path.startsWith(`<${layout}>`));
      const isButton = leaf && (!action.bindings.includes(leaf) || typeof action.value === 'boolean');
      if (isButton) action.setOverride(leaf, `${leaf.path.split('/')[0]}/${names[i % names.length]}`);
    }
  }
}

const bindingsByAction = () => set.allActions.map((action) => JSON.stringify(action.bindings));

/** The button actions. Rows are found by name, so of two with one name only the first is given. */
const buttonActions = () =>
  set.allActions.filter(
    (action) =>
      typeof action.value === 'boolean' && set.allActions.find(({ name }) => name === action.name) === action,
  );
const bindingButtonOf = ({ name }) => all(`[data-action="${name}"] .rx-controls-binding:enabled`)[0];

const answerOf = (label) =>
  all('.rx-controls-answers > button').find(({ textContent }) => textContent === label);

/** Stores all that the screen can change, as a game does. Gives the storage. */
function startStores() {
  const items = new Map();
  const storage = {
    items,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
  };
  rx.storeOverrides(set, 'game', { storage }).subscribe();
  rx.storePadMappings(input, 'game/pads', { storage }).subscribe();
  return storage;
}

const settingsOf = (owner) => [owner.saveOverrides(), rx.savePadMappings(owner.input)].join();

/** What a reload would find. */
function reloaded({ items }) {
  const copy = new Map(items);
  const storage = { getItem: (key) => copy.get(key) ?? null, setItem() {} };
  const next = rx.createInput({ scheduler: new rx.FrameScheduler(), sources: [] });
  const owner = rx.createActions(next, set.controls);
  rx.storeOverrides(owner, 'game', { storage }).subscribe();
  rx.storePadMappings(next, 'game/pads', { storage }).subscribe();
  const settings = settingsOf(owner);
  next.dispose();
  return settings;
}

class Walker {
  faults = new Set();
  steps = 0;

  constructor(by, isThorough, storage) {
    this.storage = storage;
    this.by = by;
    this.isThorough = isThorough;
    this.saved = set.saveOverrides();
  }

  check(holds, kind, detail = '') {
    if (!holds) this.faults.add(`${kind}: ${detail}`);
  }

  /** What the game has while no question is open is what the player has confirmed. */
  checkStored() {
    if (!all(QUESTION).length) this.confirmed = settingsOf(set);
    const stored = JSON.stringify([...this.storage.items]);
    if (this.lastReload?.stored !== stored) this.lastReload = { stored, settings: reloaded(this.storage) };
    const sorted = (text) => String(text.match(/"id":.*?\}|"match":.*?\}\}/g)?.sort());
    this.check(
      sorted(this.lastReload.settings) === sorted(this.confirmed),
      'what is stored is not what was confirmed',
      all(QUESTION)[0]?.ariaLabel,
    );
  }

  tap(element) {
    tap(element);
    this.checkStored();
  }

  type(code) {
    tapKeys(code);
    this.checkStored();
  }

  press(name) {
    this.steps++;
    (this.by === 'pad' ? tapButtons : tapKeys)(name);
    this.checkStored();
    if (isOpen() && selected())
      this.check(isInView(selected()), 'the selection is out of view', nameOf(selected()));
    return selected();
  }

  /** Presses until the selection stays, and gives all that it has been on. */
  run(direction) {
    const visited = [selected()];
    while (visited.length < MAX_STEPS && this.press(direction) !== visited.at(-1)) visited.push(selected());
    return visited;
  }

  open(tabIndex) {
    if (set.saveOverrides() !== this.saved) set.loadOverrides(this.saved);
    if (!window.controlsScreen?.element.isConnected) openScreen();
    wait(20);
    this.checkStored();
    const tab = all(TAB)[tabIndex];
    if (!tab || (tab.ariaPressed === 'true' && this.by === 'touch')) return;
    if (tab.ariaPressed === 'true') return this.goTo(tab);
    if (this.by === 'touch') return this.tap(tab);
    this.goTo(tab);
    this.press('confirm');
  }

  /** As the Tab key would. */
  goTo(element) {
    element.focus();
    element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  /** A page's button is clicked as Enter goes down, a tick before the actions hear of it. */
  checkOpening() {
    document.addEventListener('keydown', () => openScreen(), { once: true });
    tapKeys('confirm');
    this.check(isOpen() && !isCovered(), 'the press that opens it acts in it');
    controlsScreen.dispose();
  }

  walk() {
    this.checkStored();
    if (this.by === 'keys') this.checkOpening();
    this.open(0);
    const hasRows = all(`${ROW}[data-action]`).length > 0;
    this.check(
      hasRows || all('.rx-controls-body p').some((each) => each.textContent),
      'an empty screen does not say why',
    );
    this.checkCssReset();
    const count = Math.max(1, all(TAB).length);
    const shown = [];
    for (let tab = 0; tab < count; tab++) {
      this.open(tab);
      for (const icon of all('[data-action] [data-glyph]'))
        shown.push(`${icon.closest('[data-action]').dataset.action} ${icon.dataset.glyph}`);
      this.checkLayout();
      if (this.by === 'touch') this.checkTargets();
      else this.checkMoves();
      if (this.by !== 'touch') this.checkListening(tab);
      if (this.isThorough || tab === count - 1) this.checkPresses(tab);
    }
    if (this.by === 'pad') this.checkTeaching();
    if (this.by === 'pad') this.checkSwappedPad();
    if (this.by !== 'touch') this.checkKeyChoices(count);
    if (this.by === 'touch') this.checkOnScreenButton(count);
    if (this.by === 'touch') this.checkTouchEditor();
    this.open(0);
    this.goBack(isOpen, 'the screen');
    this.checkKeysShown(shown);
  }

  checkCssReset() {
    const boxes = () =>
      JSON.stringify(all('.rx-controls, .rx-controls *').map((each) => each.getBoundingClientRect()));
    const bare = boxes();
    const style = document.head.appendChild(document.createElement('style'));
    style.textContent = '* { margin: 0; padding: 0 }';
    this.check(boxes() === bare, 'a CSS reset changes the layout');
    style.remove();
  }

  /** While the screen waits for a control, confirm must do what the selection shows. */
  checkListening(tab) {
    this.open(tab);
    const button = buttonActions().map(bindingButtonOf).find(Boolean);
    if (!button) return;
    const saved = set.saveOverrides();
    this.goTo(button);
    this.press('confirm');
    if (isCovered() && selected()) {
      this.press('confirm');
      this.check(set.saveOverrides() === saved, 'Cancel is selected, and confirm is bound');
    }
    this.goBack(isCovered, nameOf(button));
  }

  checkTeaching() {
    this.open(0);
    this.goTo(all('.rx-controls-teach')[0]);
    this.press('confirm');
    const lines = texts(`${QUESTION} > :not(.rx-controls-answers)`);
    this.check(/skip/i.test(lines.join()), 'teaching does not say how to skip by pad');
    this.checkLayout();
    this.goBack(isCovered, 'teaching');
  }

  /** Teaches the pad with A and B swapped, and then resets all. */
  checkSwappedPad() {
    this.open(0);
    this.tap(all('.rx-controls-teach')[0]);
    for (const name of ['back', 'confirm']) this.press(name);
    for (let step = 0; step < 30 && !answerOf('Keep'); step++) this.press('confirm');
    this.tap(answerOf('Keep'));
    this.checkLayout();
    this.check(all('.rx-controls-forget').length === 1, 'a taught pad cannot be forgotten');
    this.tap(all('.rx-controls-reset-all')[0]);
    this.tap(all('.rx-controls-answers > button')[0]);
    this.check(settingsOf(set) === reloaded({ items: [] }), 'Reset all does not give the defaults');
    rx.loadPadMappings(input, '');
  }

  /** Gives an action its own key again, and then another action's. At last the storage fails. */
  checkKeyChoices(tabCount) {
    const keyOf = (action) =>
      bindingButtonOf(action)
        ?.querySelector('[data-glyph^="keyboard/f"]')
        ?.dataset.glyph.split('/')[1]
        .toUpperCase();
    for (let tab = 0; tab < tabCount; tab++) {
      this.open(tab);
      const keyed = buttonActions().filter((action) => /^F\d$/.test(keyOf(action)));
      const other = keyed.find((action) => action.map === keyed[0].map && keyOf(action) !== keyOf(keyed[0]));
      if (!other) continue;
      const before = bindingsByAction().join();
      for (const add of all(`[data-action="${keyed[0].name}"] .rx-controls-add`)) {
        this.tap(add);
        this.type(keyOf(keyed[0]));
        this.check(!isCovered() && bindingsByAction().join() === before, 'a key can be added twice');
        this.goBack(isCovered, 'a second key');
      }
      for (const answer of [-1, 0]) {
        const key = keyOf(other);
        this.tap(bindingButtonOf(keyed[0]));
        this.type(key);
        this.tap(all('.rx-controls-answers > button').at(answer));
        this.check(
          (bindingsByAction().join() === before) === answer < 0,
          'an answer to a conflict does the wrong thing',
        );
      }
      return this.checkDamage(keyed[0]);
    }
  }

  checkDamage(action) {
    const { items } = this.storage;
    items.set('game', '{');
    tap(bindingButtonOf(action));
    tapKeys('F6');
    this.check(all('[role=alert]')[0]?.textContent, 'the player is not told that saving fails');
    this.checkLayout();
    for (const button of all('.rx-controls-afresh')) {
      this.goTo(all('.rx-controls-reset-all')[0]);
      tapKeys('down');
      this.check(selected() === button && isInView(button), 'it cannot be reached', nameOf(button));
      tapKeys('confirm');
      this.tap(all('.rx-controls-answers > button')[0]);
    }
    this.check(items.get('game') !== '{', 'the player cannot start afresh');
    if (items.get('game') === '{') items.set('game', set.saveOverrides());
  }

  /** Tries in each tab to put one of the gamepad's actions on the on-screen A. */
  checkOnScreenButton(tabCount) {
    const isOnA = ({ bindings }) => bindings.some(({ path }) => path === '<Gamepad>/buttonSouth');
    const isOnPad = ({ bindings }) => bindings.some(({ path }) => path.startsWith('<Gamepad>/'));
    this.open(0);
    const action = buttonActions().find((each) => isOnPad(each) && !isOnA(each));
    if (!action) return;
    for (let tab = 0; tab < tabCount; tab++) {
      this.open(tab);
      if (!bindingButtonOf(action)) continue;
      this.tap(bindingButtonOf(action));
      this.checkLayout();
      const target = all('[data-control=buttonSouth], .rx-controls-pick:has([aria-label=A])').find(isInView);
      if (target) this.tap(target);
      const keep = all('.rx-controls-answers > button').find(
        ({ textContent }) => textContent === 'Keep both',
      );
      if (keep) this.tap(keep);
      this.goBack(isCovered, action.name);
      if (isOnA(action)) return;
    }
    this.check(false, 'an action cannot be put on the on-screen A', action.name);
  }

  checkTouchEditor() {
    this.open(0);
    const [opener] = all('.rx-controls-arrange');
    if (!opener) return this.check(false, 'the on-screen controls cannot be arranged');
    this.tap(opener);
    this.checkLayout();
    for (const element of all('.rx-controls-editor :is(button, input, p)'))
      this.check(isInView(element), 'a part of the layout editor is out of view', nameOf(element));
    this.goBack(isCovered, 'the layout editor');
  }

  /** Only the fullscreen element and the popovers above it are drawn. */
  async checkFullscreen() {
    const { element } = touchControls;
    const nextChange = () =>
      new Promise((resolve) => addEventListener('fullscreenchange', resolve, { once: true }));
    await Promise.all([nextChange(), game.requestFullscreen()]);
    const isDrawn = element.matches(':popover-open, :fullscreen *') && element.checkVisibility();
    this.check(isDrawn, 'the on-screen controls vanish in fullscreen');
    await Promise.all([nextChange(), document.exitFullscreen()]);
  }

  checkKeysShown(shown) {
    const keyboard = input.devices.find((device) => device.matches('<Keyboard>'));
    for (const action of shown.length ? set.allActions : []) {
      for (const { path } of action.bindings.flatMap((binding) =>
        binding.composite ? binding.parts : binding,
      )) {
        const [key] = path.startsWith('<Keyboard>') ? keyboard.find(path) : [];
        if (key)
          this.check(
            shown.includes(`${action.name} keyboard/${key.name}`),
            'a key is not shown',
            `${action.name} ${path}`,
          );
      }
    }
  }

  checkLayout() {
    const { element } = controlsScreen;
    const frame = element.getBoundingClientRect();
    const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    const range = document.createRange();
    while (texts.nextNode()) {
      const node = texts.currentNode;
      const parent = node.parentElement;
      if (
        parent.closest('svg, .rx-controls-spoken, [inert]') ||
        !parent.checkVisibility({ visibilityProperty: true })
      )
        continue;
      for (const { 0: word, index } of node.data.matchAll(/\p{L}+/gu)) {
        range.setStart(node, index);
        range.setEnd(node, index + word.length);
        const { left, right } = range.getBoundingClientRect();
        const box =
          parent.closest(TAB)?.getBoundingClientRect() ??
          parent.closest('button')?.getBoundingClientRect() ??
          frame;
        this.check(range.getClientRects().length < 2, 'a label breaks inside a word', word);
        this.check(left > box.left - 1 && right < box.right + 1, 'a word sticks out', word);
      }
    }
    for (const question of all(QUESTION))
      this.check(isInWindow(question), 'a question is cut off', question.ariaLabel);
    for (const slot of all('.rx-controls-slot:not([inert] *)')) {
      const icons = [...slot.querySelectorAll('[data-glyph]')].map((icon) => icon.getBoundingClientRect());
      const isAfter = (icon, i) => !i || icon.left > icons[i - 1].left || icon.top > icons[i - 1].top + 4;
      this.check(icons.every(isAfter), 'keys are in reverse order', nameOf(slot));
    }
  }

  checkTargets() {
    for (const element of all(CONTROLS)) {
      element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
      const { width, height } = element.getBoundingClientRect();
      this.steps++;
      this.check(isInView(element), 'it cannot be tapped', nameOf(element));
      this.check(Math.min(width, height) > 23.9, 'it is too small to tap', nameOf(element));
      this.checkTabsInView();
    }
  }

  checkTabsInView() {
    const bar = all('.rx-controls-tabs')[0];
    if (bar)
      this.check(bar.contains(document.elementFromPoint(...middleOf(bar))), 'the tabs are out of view');
  }

  checkMoves() {
    if (!selected()) return this.check(false, 'nothing is selected');
    const rows = all(ROW);
    const rowsOf = (elements) =>
      [...new Set(elements.map((element) => element.closest(ROW)))].filter(Boolean);
    const areSame = (a, b) => a.length === b.length && a.every((each, i) => each === b[i]);
    const down = this.run('down');
    this.checkTabsInView();
    this.check(areSame(rowsOf(down), rows), 'down does not visit each row in order', nameOf(down[1]));
    this.checkFirstColumn(down);
    const up = this.run('up');
    this.check(areSame(up.slice(0, down.length), down.toReversed()), 'up does not undo down');

    const reached = new Set([...down, ...up]);
    for (const start of [...reached]) {
      if (start.type === 'range') continue;
      this.goTo(start);
      const line = [...this.run('left'), ...this.run('right')];
      for (const element of line) reached.add(element);
      this.check(
        line.every((each) => each.closest(ROW) === start.closest(ROW)),
        'left or right leaves the row',
        nameOf(start),
      );
    }
    for (const element of all(CONTROLS))
      this.check(reached.has(element), 'it cannot be reached', nameOf(element));

    this.goTo(down.at(-1));
    this.check(areSame(rowsOf(this.run('up')), rows.toReversed()), 'up does not visit each row in order');
    this.checkColumns(rows);
    this.checkSliders();
  }

  /** Wherever the tab is, the way down from it enters each row at its first binding. */
  checkFirstColumn(down) {
    for (const row of all(ROW)) {
      const slot = row.querySelector('.rx-controls-slot:has(.rx-controls-binding:enabled)');
      const entry = down.find((element) => row.contains(element));
      if (slot && entry) this.check(slot.contains(entry), 'down from a tab leaves the column', nameOf(entry));
    }
  }

  /** From an action's first binding, down leads to the first binding of the next. */
  checkColumns(rows) {
    for (const [i, row] of rows.entries()) {
      const [from, to] = [row, rows[i + 1]].map((each) => each?.querySelector('.rx-controls-slot'));
      const start = from?.querySelector('.rx-controls-binding:enabled');
      if (!start || !to?.querySelector('.rx-controls-binding:enabled')) continue;
      this.goTo(start);
      for (let step = 0; step < 20 && row.contains(selected()); step++) this.press('down');
      this.check(to.contains(selected()), 'down leaves the column', nameOf(selected()));
    }
  }

  checkSliders() {
    for (const slider of all('.rx-controls [type=range]').slice(0, 1)) {
      const before = slider.valueAsNumber;
      this.goTo(slider);
      this.press('right');
      const side = Math.sign(slider.valueAsNumber - before) * (slider.matches(':dir(rtl)') ? -1 : 1);
      this.check(side > 0, "a slider's thumb does not go the way that is pressed");
    }
  }

  /** From each element, or from one of each kind: confirms again and again, and then goes back. */
  checkPresses(tab) {
    this.open(tab);
    const kinds = all(CONTROLS).map(({ className, type }) => className + type);
    for (const [index, kind] of kinds.entries()) {
      if (!this.isThorough && kinds.indexOf(kind) !== index) continue;
      this.open(tab);
      const element = all(CONTROLS)[index];
      const name = nameOf(element);
      const before = bindingsByAction();
      this.goTo(element);
      const point = middleOf(element);
      for (let count = 0; count < REPEATS && isOpen(); count++) {
        if (this.by === 'touch') tapAt(point);
        else this.press('confirm');
        this.checkStored();
        if (count === 0 && all(QUESTION).length) this.checkLayout();
        const changed = bindingsByAction().filter((text, i) => text !== before[i]);
        this.check(changed.length < 2, 'repeated confirm undoes several actions', name);
      }
      this.goBack(isCovered, name);
    }
  }

  /** A question that listens to the pad takes its Back too, so a player waits for that to end. */
  goBack(isInside, name) {
    for (let count = 0; count < 3 && isInside(); count++) {
      if (this.by === 'pad' && all('.rx-controls-countdown').length) wait(16_000);
      else if (this.by !== 'touch') this.press('back');
      else this.tap(all('.rx-controls-answers > button').at(-1) ?? all('.rx-controls-done')[0]);
    }
    this.check(!isInside(), 'back does not get out', name);
  }
}

/** `by` is `pad`, `keys` or `touch`. */
export async function walk({ by, isThorough = false, ...game }) {
  startGame({ ...game, pad: by === 'pad', touch: by === 'touch' });
  const storage = startStores();
  customize();
  const walker = new Walker(by, isThorough, storage);
  if (by === 'touch') await walker.checkFullscreen();
  walker.walk();
  return { faults: [...walker.faults], steps: walker.steps };
}
