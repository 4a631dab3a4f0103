import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '../support';
import { BUTTONS, MODIFIERS } from './controls';

/** What the browser draws itself cannot be asked whether it is there yet. */
const NATIVE_DELAY = 500;

/** Escape with a modifier is a shortcut, and a menu is worked with one button at a time. */
async function letGo(desktop, ...groups) {
  for (const name of [...desktop.down])
    if (groups.some((group) => name in group)) await desktop.release(name);
}

async function escape(desktop, times = 1) {
  await letGo(desktop, MODIFIERS);
  for (let i = 0; i < times; i++) {
    await desktop.tap('Escape');
    await sleep(NATIVE_DELAY / 2);
  }
}

/** Asks for what needs a gesture, with a key that the player does not use otherwise. */
async function onGesture(desktop, request, result) {
  await letGo(desktop, MODIFIERS);
  await desktop.evaluate(`onGesture = () => ${request}`);
  await desktop.tap('KeyG');
  await until(() => desktop.evaluate(`!!${result}`), 2000);
}

/** Their repeats would choose whatever a dialog or a menu offers. */
const holdsConfirm = ({ down }) => ['Space', 'Enter', 'NumpadEnter'].some((key) => down.has(key));
const isLocked = (desktop) => desktop.evaluate('!!document.pointerLockElement');
const canOpenContextMenu = async (desktop) =>
  !desktop.down.has('right') && !holdsConfirm(desktop) && !(await isLocked(desktop));
const isPlainPage = (desktop) =>
  desktop.evaluate('!document.pointerLockElement && !document.fullscreenElement');

/**
 * What comes between a player and the game. While one lasts the player goes on letting go of things, and pressing
 * keys if it `takesPresses`. One that is not `possible` just now is left out.
 */
export const DISTURBANCES = {
  'another window': {
    takesPresses: true,
    begin: (desktop) => desktop.leaveWindow(),
    end: (desktop) => desktop.returnToWindow(),
  },

  'another tab': {
    possible: isPlainPage,
    takesPresses: true,
    async begin(desktop) {
      await onGesture(desktop, `window.tab = open('/empty')`, 'window.tab');
      await desktop.waitFor('!document.hasFocus()');
    },
    async end(desktop) {
      await desktop.evaluate('tab.close(), delete window.tab');
      await sleep(NATIVE_DELAY);
      await desktop.returnToWindow();
    },
  },

  'the context menu': {
    possible: canOpenContextMenu,
    async begin(desktop) {
      await desktop.evaluate('actions.rightButton.disable()');
      await desktop.hold('right');
      await sleep(NATIVE_DELAY);
      await desktop.release('right');
    },
    async end(desktop) {
      await letGo(desktop, BUTTONS);
      await escape(desktop);
      await desktop.evaluate('actions.rightButton.enable()');
    },
  },

  // Firefox opens its menu then, and does not ask the page.
  'Shift and the right button': {
    possible: canOpenContextMenu,
    async begin(desktop) {
      await desktop.hold('ShiftLeft');
      await desktop.hold('right');
      await sleep(NATIVE_DELAY);
      await desktop.release('right');
    },
    async end(desktop) {
      await letGo(desktop, BUTTONS);
      await escape(desktop);
    },
  },

  'the menu bar, by Alt': menuBar('AltLeft'),
  'the menu bar, by F10': menuBar('F10'),

  'an alert': {
    possible: (desktop) => !holdsConfirm(desktop) && isPlainPage(desktop),
    async begin(desktop) {
      await desktop.evaluate(`void setTimeout(() => alert('Hello'))`);
      await sleep(NATIVE_DELAY * 2);
    },
    async end(desktop) {
      let isClosed = false;
      const closing = desktop.evaluate('true').finally(() => (isClosed = true));
      await letGo(desktop, BUTTONS);
      while (!isClosed) await escape(desktop);
      await closing;
    },
  },

  'the pointer lock begins': {
    possible: async (desktop) => !(await isLocked(desktop)),
    begin: (desktop) => onGesture(desktop, 'game.requestPointerLock()', 'document.pointerLockElement'),
  },

  'fullscreen begins': {
    possible: (desktop) => desktop.evaluate('!document.fullscreenElement'),
    async begin(desktop) {
      await onGesture(desktop, 'game.requestFullscreen()', 'document.fullscreenElement');
      await sleep(NATIVE_DELAY);
    },
  },

  'Escape ends the lock or fullscreen': {
    possible: async (desktop) => !(await isPlainPage(desktop)),
    begin: (desktop) => escape(desktop),
    end: () => sleep(NATIVE_DELAY),
  },

  'the game ends the lock and fullscreen': {
    possible: async (desktop) => !(await isPlainPage(desktop)),
    begin: (desktop) =>
      desktop.evaluate('document.exitPointerLock(), document.fullscreenElement && document.exitFullscreen()'),
    end: () => sleep(NATIVE_DELAY),
  },

  'a text field': {
    possible: isPlainPage,
    takesPresses: true,
    begin: (desktop) => desktop.evaluate('field.focus()'),
    // If a dead key repeats just then, Chromium gives the focus back to the field that has the selection.
    end: (desktop) => desktop.evaluate('game.focus(), getSelection().removeAllRanges()'),
  },

  'an iframe has the focus': {
    possible: isPlainPage,
    takesPresses: true,
    begin: (desktop) => desktop.evaluate('frame.contentWindow.focus()'),
    end: (desktop) => desktop.evaluate('focus(), game.focus()'),
  },

  'the pointer is over an iframe': {
    possible: isPlainPage,
    begin: (desktop) => desktop.moveOnto('#frame'),
    end: (desktop) => desktop.moveTo(400, 250),
  },

  'a German layout': { begin: (desktop) => desktop.setLayout('de') },
  'a US layout': { begin: (desktop) => desktop.setLayout('us') },
};

function menuBar(key) {
  return {
    possible: (desktop) => !holdsConfirm(desktop) && isPlainPage(desktop),
    async begin(desktop) {
      await letGo(desktop, MODIFIERS);
      await desktop.evaluate('actions.leftAlt.disable()');
      await desktop.tap(key);
      await sleep(NATIVE_DELAY);
    },
    async end(desktop) {
      await letGo(desktop, BUTTONS);
      await escape(desktop, 2);
      await desktop.evaluate('actions.leftAlt.enable()');
    },
  };
}
