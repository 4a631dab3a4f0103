// A game's controls as plain data that updates edit. Each action, binding and part keeps a `uid`, which the library never sees.
import * as rx from 'rx-input';

const keys = (names) => names.map((name) => `<Keyboard>/${name}`);
const pad = (names) => names.map((name) => `<Gamepad>/${name}`);
const numbered = (name, count, from = 0) => Array.from({ length: count }, (_, i) => name + (from + i));

/** What players choose from. No default is among these, unless an update puts one there. */
export const CHOICES = {
  desk: keys([...numbered('f', 12, 1), ...numbered('numpad', 10), ...numbered('', 10)]),
  pad: pad(['dpad/up', 'dpad/down', 'dpad/left', 'dpad/right', 'select', 'start']),
};

export class Game {
  #count = 0;
  #spare = {
    desk: keys([
      ...'abcdefghijklmnopqrstuvwxyz',
      'space',
      'enter',
      'tab',
      'home',
      'end',
      'comma',
      'period',
      'slash',
    ]),
    pad: pad([
      'buttonSouth',
      'buttonEast',
      'buttonWest',
      'buttonNorth',
      'leftShoulder',
      'rightShoulder',
      'leftTrigger',
      'rightTrigger',
      'leftStickPress',
      'rightStickPress',
    ]),
  };
  maps = [
    { name: 'play', actions: [this.#move(), this.#button('jump'), this.#button('use')] },
    { name: 'menu', actions: [this.#button('use'), this.#button('back')] },
  ];

  get actions() {
    return this.maps.flatMap((map) => map.actions.map((action) => Object.assign(action, { map })));
  }

  get controls() {
    const toBinding = ({ kind, leaves, holds, scales, hasScheme }) => ({
      ...(leaves[0].part
        ? rx.vector2Composite(Object.fromEntries(leaves.map(({ part, path }) => [part, path])))
        : { path: leaves[0].path }),
      interactions: holds ? [rx.hold(300)] : [],
      processors: scales && leaves[0].part ? [rx.scaleVector2(2, 2)] : [],
      schemes: hasScheme ? [kind] : [],
    });
    const toAction = ({ name, formerly, bindings, type }) => [
      name,
      rx[type](bindings.map(toBinding), formerly.length ? { formerly } : {}),
    ];
    return rx.defineControls({
      maps: Object.fromEntries(
        this.maps.map(({ name, actions }) => [name, Object.fromEntries(actions.map(toAction))]),
      ),
      schemes: { desk: ['<Keyboard>'], pad: ['<Gamepad>'] },
    });
  }

  /** Each takes an action, one of its bindings and one of that's leaves. All leave a person in no doubt of what is what. */
  edits = {
    changeDefault: (action, { kind }, leaf) => {
      if (action.hasTwins || !this.#spare[kind].length) return;
      leaf.path = this.#spare[kind].shift();
      action.hasChanged = true;
    },
    addHold: (_, binding) => void (binding.holds = true),
    addProcessor: (_, binding) => void (binding.scales = true),
    addScheme: (_, binding) => void (binding.hasScheme = true),
    addBinding: (action) => {
      if (action.type !== 'button' || action.hasChanged || !this.#spare.desk.length) return;
      action.bindings.unshift(this.#binding('desk'));
      action.hasTwins = true;
    },
    removeBinding: (action, binding) => {
      if (action.bindings.length < 2 || action.hasChanged || action.hasTwins) return;
      action.bindings.splice(action.bindings.indexOf(binding), 1);
      // A new binding of its kind would be taken for it, and rightly.
      action.hasChanged = action.hasTwins = true;
    },
    reorder: (action) => {
      action.bindings.reverse();
      action.map.actions.reverse();
    },
    renameMap: () => void (this.maps[0].name = `world${this.#count++}`),
    renameAction: (action) => {
      if (action.isSuccessor) return;
      action.formerly.push(action.name);
      action.name = `action${this.#count++}`;
    },
    reuseName: (action) => {
      const name = action.formerly.at(-1);
      if (!name || action.isSucceeded || !this.#spare.desk.length) return;
      action.isSucceeded = true;
      action.map.actions.push({ ...this.#button(name, ['desk']), isSuccessor: true });
    },
    removeAction: (action) => {
      const { actions } = action.map;
      if (actions.length > 1 && !action.isSucceeded) actions.splice(actions.indexOf(action), 1);
    },
  };

  /** Adds an action whose default is this key. Gives its leaf. */
  addActionOn(map, path) {
    const action = this.#button(`action${this.#count++}`, []);
    action.bindings.push({ kind: 'desk', leaves: [{ uid: this.#count++, path }] });
    action.hasChanged = action.hasTwins = true;
    map.actions.push(action);
    return action.bindings[0].leaves[0];
  }

  #button(name, kinds = ['desk', 'pad']) {
    return {
      uid: this.#count++,
      name,
      formerly: [],
      type: 'button',
      bindings: kinds.map((kind) => this.#binding(kind)),
    };
  }

  #move() {
    const binding = this.#binding('desk', ['up', 'down', 'left', 'right']);
    return { ...this.#button('move', []), type: 'vector2', bindings: [binding] };
  }

  #binding(kind, parts = [undefined]) {
    return {
      kind,
      leaves: parts.map((part) => ({ uid: this.#count++, part, path: this.#spare[kind].shift() })),
    };
  }
}
