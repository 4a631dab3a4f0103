import { fromEvent } from 'rxjs';
import type { Source } from '../devices/Input';
import { builtInLayouts } from '../devices/layouts';
import { checkPath } from '../devices/paths';
import { Pad } from './Pad';
import type { GamepadMapping } from './padMappings';
import { browserSource } from './Page';

/** Options of {@link gamepads}. */
export interface GamepadOptions {
  /** For pads without the standard mapping. One that none fits is a `Joystick`. */
  readonly mappings?: readonly GamepadMapping[];
}

/** Every gamepad, read once a tick. Where the page may not have them, the cause goes to `input.errors$`, once. */
export function gamepads({ mappings = [] }: GamepadOptions = {}): Source {
  for (const { controls } of mappings)
    for (const name in controls) checkPath(`<Gamepad>/${name}`, builtInLayouts());
  return browserSource({}, (page) => {
    const { input } = page;
    const { navigator } = page.window;
    const plugged: (Pad | undefined)[] = [];
    const lost: Pad[] = [];
    let reported = false;
    // Asking the document costs as much as reading a pad.
    let { hidden } = page;

    const unplug = (index: number): void => {
      const pad = plugged[index]!;
      plugged[index] = undefined;
      lost.push(pad);
      pad.device.disconnect();
    };

    /** A pad that returns becomes the device that it was, at whichever index. */
    const plug = (gamepad: Gamepad, index: number): Pad => {
      const alike = lost.filter(({ device }) => device.product === gamepad.id);
      let pad = alike.find((each) => each.index === index) ?? alike[0];
      if (pad) lost.splice(lost.indexOf(pad), 1);
      else {
        pad = new Pad(input, gamepad, mappings);
        page.add(pad.device).origin = page;
      }
      pad.plug(index);
      return (plugged[index] = pad);
    };

    const list = (): readonly (Gamepad | null)[] => {
      try {
        return navigator.getGamepads() ?? [];
      } catch (cause) {
        const reason =
          typeof navigator.getGamepads === 'function'
            ? String(cause)
            : 'navigator.getGamepads is missing, as on insecure pages';
        if (!reported) input.report(new Error(`Gamepads are not available: ${reason}`, { cause }));
        reported = true;
        return [];
      }
    };

    const poll = (): void => {
      const all = list();
      let changed = all.length < plugged.length;
      for (let index = 0; index < all.length; index++) {
        const gamepad = all[index];
        const pad = plugged[index];
        // This is all that an idle tick does.
        if (
          gamepad && pad ? gamepad.timestamp !== pad.timestamp || gamepad.connected === false : gamepad || pad
        )
          changed = true;
      }
      if (changed && !hidden) read(all);
    };

    const read = (all: readonly (Gamepad | null)[]): void => {
      // All that left go first, so that a pad that moved to a lower index is known again.
      for (let index = 0; index < plugged.length; index++) {
        const gamepad = all[index];
        const pad = plugged[index];
        if (pad && (!gamepad || gamepad.connected === false || gamepad.id !== pad.device.product))
          unplug(index);
      }
      if (plugged.length !== all.length) plugged.length = all.length;
      for (let index = 0; index < all.length; index++) {
        const gamepad = all[index];
        if (gamepad && gamepad.connected !== false) (plugged[index] ?? plug(gamepad, index)).read(gamepad);
      }
    };

    page.life.add(fromEvent(page.window.document, 'visibilitychange').subscribe(() => ({ hidden } = page)));
    page.onFocusLoss(() => plugged.forEach((pad) => pad?.forgetSticks()));
    page.life.add(input.dispatcher.pollers.add(poll));
  });
}
