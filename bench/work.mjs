// The work that every contender does, and the pads that it is done on.

/** The buttons with the standard indices 0 to 13. */
export const BUTTONS = [
  'buttonSouth',
  'buttonEast',
  'buttonWest',
  'buttonNorth',
  'leftShoulder',
  'rightShoulder',
  'leftTrigger',
  'rightTrigger',
  'select',
  'start',
  'leftStickPress',
  'rightStickPress',
  'dpad/up',
  'dpad/down',
];

export function padControls({ defineControls, button, vector2 }) {
  const buttons = Object.fromEntries(BUTTONS.map((name, i) => [`b${i}`, button(`<Gamepad>/${name}`)]));
  return defineControls({
    maps: {
      play: { ...buttons, left: vector2('<Gamepad>/leftStick'), right: vector2('<Gamepad>/rightStick') },
    },
  });
}

export function createPads() {
  return [0, 1, 2, 3].map((index) => ({
    id: `Pad ${index} (STANDARD GAMEPAD)`,
    index,
    connected: true,
    mapping: 'standard',
    timestamp: 0.5,
    axes: [0.5, 0.5, 0.5, 0.5],
    buttons: Array.from({ length: 17 }, () => ({ pressed: false, touched: false, value: 0 })),
  }));
}

/** Always outside the dead zone, and inside the range in which a stick saturates. */
const WAVE = Float64Array.from({ length: 256 }, (_, i) => 0.45 + 0.15 * Math.sin((i * Math.PI) / 128 + 0.3));

/** Every stick moves, and every fourth frame one button of each pad flips. Gives the number of presses. */
export function stir(pads, frame) {
  for (let p = 0; p < 4; p++) {
    const pad = pads[p];
    pad.timestamp += 16;
    for (let a = 0; a < 4; a++) pad.axes[a] = WAVE[(frame + a * 40 + p * 7) & 255];
    if (frame & 3) continue;
    const button = pad.buttons[(frame >> 3) % 14];
    button.touched = button.pressed = !(frame & 4);
    button.value = +button.pressed;
  }
  return frame & 7 ? 0 : 4;
}

export function median(values) {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}
