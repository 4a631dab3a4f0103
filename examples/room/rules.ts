// What the server and the page both know.
import { button, defineControls, vector2, wasd } from 'rx-input';
import { defineWire } from 'rx-input/net';

export const controls = defineControls({
  maps: {
    play: {
      move: vector2([wasd, '<Gamepad>/leftStick']),
      dash: button(['<Keyboard>/space', '<Gamepad>/buttonSouth']),
    },
  },
});

export const wire = defineWire(controls, 'play');

export interface Runner {
  readonly x: number;
  readonly y: number;
  readonly dashes: number;
}

/** What a client is told after each step. */
export interface Snapshot {
  /** How many of this client's samples have gone into it. */
  readonly applied: number;
  readonly runners: Readonly<Record<string, Runner>>;
}

export function run({ x, y, dashes }: Runner, { move, dash }: typeof wire.rest): Runner {
  const speed = dash.pressed ? 90 : 5;
  return {
    x: Math.max(20, Math.min(940, x + move.x * speed)),
    y: Math.max(20, Math.min(380, y - move.y * speed)),
    dashes: dashes + Number(dash.pressed),
  };
}
