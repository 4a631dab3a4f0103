import { Subscription } from 'rxjs';
import { awaitRelease } from '../browser/lifeLock';
import { command, focusLosses, type Motor } from '../browser/pads/rumble';
import type { Change } from '../devices/queue/Change';
import type { Device } from '../devices/state/Device';
import { observeQueued } from '../devices/dispatchHooks';
import type { Input } from '../devices/Input';
import { builtInLayouts } from '../devices/layouts/layouts';
import type { Layout, LayoutName } from '../devices/layouts/layoutTypes';
import type { Claim } from '../devices/state/Claim';
import { Watch } from '../devices/state/Watch';
import type { DeviceDescription, PageMessage, WorkerMessage } from './messages';
import { timeOrigin } from './timeOrigin';

type DeviceEvent = Pick<Change, 'kind' | 'device' | 'time' | 'canceled' | 'slots' | 'values' | 'count'>;

/** The latest forwarder of each input. */
const forwarders = /* @__PURE__ */ new WeakMap<Input, Forwarder>();

/**
 * Call this on the page to forward an input to a game in a Worker. Transfer the returned port to the worker, and pass
 * it to `forwardedInput` there. The page prevents the browser's default for controls that the worker's actions are
 * bound to. Forwarding ends when either input is disposed, the worker ends, or the input is forwarded again.
 *
 * ```ts
 * const port = forwardInput(createInput());
 * new Worker('game.js', { type: 'module' }).postMessage({ port }, [port]);
 * ```
 */
export function forwardInput(input: Input): MessagePort {
  if (!input?.deviceChanges$)
    throw new TypeError('forwardInput takes the input of the page, from createInput()');
  const { port1, port2 } = new MessageChannel();
  forwarders.get(input)?.end();
  forwarders.set(input, new Forwarder(input, port1));
  return port2;
}

class Forwarder {
  readonly #input: Input;
  readonly #port: MessagePort;
  readonly #subscriptions = new Subscription();
  readonly #devices: Device[] = [];
  /** By device, the watches that mirror the worker's bindings. */
  readonly #watches: Watch[][] = [];
  /** The devices whose motors the worker has started. */
  readonly #rumbling = new Set<Device>();

  constructor(input: Input, port: MessagePort) {
    this.#input = input;
    this.#port = port;
    port.onmessage = ({ data }: MessageEvent<WorkerMessage>) => this.#onMessage(data);
    this.#subscriptions.add(() => {
      for (const watch of this.#watches.flat()) watch.setEnabled(false);
      this.#stopRumble();
      this.#send({ kind: 'end' });
      port.onmessage = null;
      port.close();
    });
    this.#subscriptions.add(input.deviceChanges$.subscribe({ complete: () => this.end() }));
  }

  end(): void {
    this.#subscriptions.unsubscribe();
  }

  #onMessage(message: WorkerMessage): void {
    if (message.kind === 'ready') this.#start();
    else if (message.kind === 'claims') this.#claim(message.device, message.byControl);
    else if (message.kind === 'rumble') this.#rumble(this.#devices[message.device], message.effect);
    else if (message.kind === 'lock') awaitRelease(message.name, () => this.end());
    else this.end();
  }

  /** Changes go out as they are queued, so that they do not wait for a frame of the page and then one of the worker. */
  #start(): void {
    const input = this.#input;
    const { stop, stateOf } = observeQueued(input, (change) => this.#forward(change));
    this.#subscriptions.add(stop);
    this.#subscriptions.add(
      focusLosses().subscribe(() => {
        // The worker may be too busy to stop it.
        this.#stopRumble();
        this.#send({ kind: 'blur' });
      }),
    );
    for (const device of input.devices) {
      this.#announce('connect', device);
      const held = [...stateOf(device).entries()].filter(
        ([slot, value]) => value && !device.shape.slots[slot].owner.relative,
      );
      this.#announce('set', device, new Map(held));
    }
    this.#subscriptions.add(
      input.deviceChanges$.subscribe(({ type, device }) => {
        // During a tick, a known device's connect or disconnect has been forwarded from the queue already.
        const wasQueued = input.scheduler.ticker.isTicking && this.#devices.includes(device);
        if (type === 'changed') this.#describe(device);
        else if (!wasQueued) this.#announce(type === 'disconnected' ? 'disconnect' : 'connect', device);
      }),
    );
  }

  #announce(kind: Change['kind'], device: Device, state = new Map<number, number>()): void {
    const time = this.#input.scheduler.now();
    const [slots, values] = [[...state.keys()], [...state.values()]];
    this.#forward({ kind, device, time, canceled: false, slots, values, count: state.size });
  }

  #forward({ kind, device, time, canceled, slots, values, count }: DeviceEvent): void {
    if (!this.#devices.includes(device)) this.#describe(device);
    this.#send({
      kind,
      device: this.#devices.indexOf(device),
      time,
      timeOrigin: timeOrigin(),
      sentAt: performance.now(),
      canceled,
      controls: slots.slice(0, count),
      values: values.slice(0, count),
    });
  }

  #describe(device: Device): void {
    if (!this.#devices.includes(device)) this.#devices.push(device);
    this.#send({ kind: 'describe', device: this.#devices.indexOf(device), description: describe(device) });
  }

  #claim(index: number, byControl: readonly (readonly Claim[])[]): void {
    const device = this.#devices[index];
    const listener = { queued: false, onChange(): void {} };
    for (const watch of this.#watches[index] ?? []) watch.setEnabled(false);
    this.#watches[index] = byControl.flatMap((claims, slot) =>
      claims.map((claim) => new Watch(device.control(device.shape.slots[slot].name), listener, claim)),
    );
    for (const watch of this.#watches[index]) watch.setEnabled(true);
  }

  /** Plays an effect, or stops without one. */
  #rumble(device: Device, effect?: Parameters<Motor['playEffect']>): void {
    if (effect) {
      this.#rumbling.add(device);
      command(device, (motor) => motor.playEffect(...effect));
    } else if (this.#rumbling.delete(device)) command(device, (motor) => motor.reset());
  }

  #stopRumble(): void {
    for (const device of this.#rumbling) this.#rumble(device);
  }

  #send(message: PageMessage): void {
    this.#port.postMessage(message);
  }
}

function describe(device: Device): DeviceDescription {
  const { shape, name, product, usages, labels, origin } = device;
  const motor = device.haptics?.() as Motor | undefined;
  const isBuiltIn = builtInLayouts().includes(shape.layout);
  return {
    // Copied through JSON, since a function in a layout cannot be posted.
    layout: isBuiltIn ? (device.layout as LayoutName) : (JSON.parse(JSON.stringify(shape.layout)) as Layout),
    name,
    product,
    usages,
    labels,
    alike: !!origin,
    effects: motor ? [...(motor.effects ?? [])] : undefined,
    controls: shape.slots.map((slot) => slot.name),
  };
}
