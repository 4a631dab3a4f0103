import { arrows, button, defineControls, vector2, wasd, type ActionSetOf } from 'rx-input';
import type { OfferedOption } from 'rx-input/ui';

export const controls = defineControls({
  maps: {
    play: {
      move: vector2([
        { ...wasd, schemes: ['keyboard'] },
        { ...arrows, schemes: ['keyboard'] },
        { path: '<Gamepad>/leftStick', schemes: ['pad'] },
        { path: '<Gamepad>/dpad', schemes: ['pad'] },
        '<Joystick>/stick',
      ]),
      jump: button([
        { path: '<Keyboard>/space', schemes: ['keyboard'] },
        { path: '<Gamepad>/buttonSouth', schemes: ['pad'] },
        '<Joystick>/trigger',
      ]),
      slowMotion: button([
        { path: '<Keyboard>/leftShift', schemes: ['keyboard'] },
        { path: '<Gamepad>/leftTrigger', schemes: ['pad'] },
      ]),
      pause: button([
        { path: '<Keyboard>/p', schemes: ['keyboard'] },
        { path: '<Gamepad>/start', schemes: ['pad'] },
      ]),
    },
    menu: {
      navigate: vector2([arrows, '<Gamepad>/dpad', '<Gamepad>/leftStick', '<Joystick>/stick']),
      submit: button('*/{Submit}'),
      cancel: button('*/{Cancel}'),
    },
  },
  schemes: { keyboard: ['<Keyboard>'], pad: ['<Gamepad>'] },
});

export type PlayActions = ActionSetOf<typeof controls>['actions']['play'];

export const OPTIONS: readonly OfferedOption[] = [
  { label: 'Stick dead zone', option: 'deadzoneMin', min: 0, max: 0.5, step: 0.025 },
  { label: 'Slow motion stays on', action: 'slowMotion', option: 'toggle' },
];

/** Where the player's bindings and options are kept. */
export const STORAGE_KEY = 'rx-input-platformer';
