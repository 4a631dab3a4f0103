import { createInput, type Device } from 'rx-input';

interface RawPad {
  readonly id: string;
  readonly mapping: string;
  readonly buttons: readonly { readonly value: number }[];
  readonly axes: readonly number[];
}

const FACE_BUTTONS = ['buttonSouth', 'buttonEast', 'buttonWest', 'buttonNorth'];

/** A virtual pad that plays by itself, so that the page has something to show until a real one is used. */
export function createDemoPad(): { device: Device; play(time: number): RawPad } {
  const device = createInput({ sources: [] }).addDevice('Gamepad');
  return {
    device,
    play(time) {
      const stick = { x: Math.cos(time / 800), y: Math.sin(time / 800) };
      const held = Math.floor(time / 700) % FACE_BUTTONS.length;
      device.set('leftStick', stick);
      for (const [index, name] of FACE_BUTTONS.entries()) device.set(name, index === held);
      return {
        id: 'A simulated pad',
        mapping: 'standard',
        buttons: Array.from({ length: 17 }, (_, index) => ({ value: Number(index === held) })),
        axes: [stick.x, -stick.y, 0, 0],
      };
    },
  };
}
