import {
  arrows,
  button,
  defineControls,
  motionLayouts,
  vector2,
  wasd,
  type BindingInput,
  type Player,
} from 'rx-input';

type Scheme = 'wasd' | 'arrows' | 'pad';

/** One button for each half of the keyboard, and some for a pad. */
const each = (left: string, right: string, ...pad: string[]): BindingInput<Scheme>[] => [
  { path: `<Keyboard>/${left}`, schemes: ['wasd'] },
  { path: `<Keyboard>/${right}`, schemes: ['arrows'] },
  ...pad.map((name) => `<Gamepad>/${name}`),
];
const directions: BindingInput<Scheme>[] = [
  { ...wasd, schemes: ['wasd'] },
  { ...arrows, schemes: ['arrows'] },
  '<Gamepad>/leftStick',
  '<Gamepad>/dpad',
];

export const controls = defineControls({
  maps: {
    play: {
      move: vector2([...directions, '<Tilt>/stick']),
      dash: button(each('space', 'enter', 'buttonSouth')),
      pause: button(each('escape', 'backspace', 'start')),
    },
    menu: {
      navigate: vector2(directions),
      submit: button(each('space', 'enter', 'buttonSouth')),
      cancel: button(each('escape', 'backspace', 'start', 'buttonEast')),
    },
    lobby: { join: button('<Gamepad>/<Button>') },
  },
  schemes: { wasd: ['<Keyboard>'], arrows: ['<Keyboard>'], pad: ['<Gamepad>'] },
  layouts: motionLayouts,
});

/** Each player's camera follows its own fighter, so here the two are one object. */
export interface Fighter {
  x: number;
  y: number;
  hue: number;
}

export type ArenaPlayer = Player<typeof controls.maps, Scheme, Fighter>;
