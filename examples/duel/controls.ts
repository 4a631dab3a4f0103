import { axis, axisComposite, button, defineControls } from 'rx-input';
import { defineWire } from 'rx-input/net';

export const controls = defineControls({
  maps: {
    play: {
      run: axis([
        axisComposite({ negative: '<Keyboard>/a', positive: '<Keyboard>/d' }),
        '<Gamepad>/leftStick/x',
      ]),
      jump: button(['<Keyboard>/space', '<Gamepad>/buttonSouth']),
    },
  },
});

export const wire = defineWire(controls, 'play', { precision: { run: 1 / 8 } });
export type Sample = typeof wire.rest;
