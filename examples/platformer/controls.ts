import { arrows, button, defineControls, vector2, wasd, type ActionSet } from 'rx-input';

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
    },
  },
  schemes: { keyboard: ['<Keyboard>'], pad: ['<Gamepad>'] },
});

export type PlayActions = ActionSet<typeof controls.maps>['actions']['play'];

/** Where the settings page keeps the player's bindings. */
export const STORAGE_KEY = 'rx-input-platformer';
