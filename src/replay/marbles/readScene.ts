import { Decoder } from '../Decoder';
import type { Entry } from '../format';
import { Frames, type Place } from './Frames';
import { Track, type Cue } from './Track';

export type Step = Cue & Place;

/** A part of a recording, in frames. */
export interface Scene {
  readonly frames: Frames;
  /** The devices that are there at the start, in their order, and then those that come later. */
  readonly tracks: readonly Track[];
  readonly presentAtStart: ReadonlySet<Track>;
  readonly steps: readonly Step[];
  /** How often something could not be kept as it was. */
  readonly losses: Readonly<Record<'held' | 'afterFrame' | 'split' | 'unnamed' | 'redescribed', number>>;
}

/** Reads the ticks from `from` to `to` ms. The bytes have been checked. */
export function readScene(bytes: Uint8Array, tickTimes: readonly number[], from: number, to: number): Scene {
  const frames = new Frames(tickTimes.filter((time) => time >= from && time <= to));
  const skipped = tickTimes.filter((time) => time < from).length;
  const decoder = new Decoder();
  decoder.bytes.open(bytes);
  const origin = decoder.startTime();
  const reader = new SceneReader(frames);
  let tick = -1;
  for (const entry of decoder.entriesUpToCut()) {
    if (entry.kind === 'tick') tick++;
    if (tickTimes[tick] > to) break;
    if (tick < skipped) reader.skip(entry);
    else reader.read(entry, tick - skipped, entry.time - origin);
  }
  return reader.finish();
}

class SceneReader {
  readonly #frames: Frames;
  readonly #tracks: Track[] = [];
  /** In the order of connecting. */
  readonly #connected = new Set<Track>();
  readonly #steps: Step[] = [];
  readonly #losses = { held: 0, afterFrame: 0, split: 0, unnamed: 0, redescribed: 0 };
  #presentAtStart: Set<Track> | undefined;
  #held: Cue[] = [];

  constructor(frames: Frames) {
    this.#frames = frames;
  }

  /** Of what comes before the scene, only the state is kept. */
  skip(entry: Entry): void {
    this.#apply(entry);
  }

  read(entry: Entry, tick: number, time: number): void {
    this.#start();
    const losses = this.#losses;
    if (entry.description && this.#tracks[entry.device]) losses.redescribed++;
    const cues = this.#apply(entry);
    if (entry.kind === 'unnamedPress') losses.unnamed++;
    if (cues.length > 1) losses.split++;
    if (cues.length && entry.afterFrame) losses.afterFrame++;
    // What comes after a tick's `frames$` is first seen in the next frame.
    const place = this.#frames.placeOf(entry.afterFrame ? tick + 1 : tick, time);
    for (const cue of cues) this.#steps.push({ ...cue, ...place });
  }

  finish(): Scene {
    const presentAtStart = this.#start();
    const first = this.#steps.at(0);
    const early = first?.frame === 0 ? first.early : 0;
    const steps = [...this.#held.map((cue) => ({ ...cue, frame: 0, early })), ...this.#steps];
    const tracks = [...new Set([...presentAtStart, ...steps.map(({ track }) => track)])];
    return { frames: this.#frames, tracks, presentAtStart, steps, losses: this.#losses };
  }

  #start(): Set<Track> {
    if (this.#presentAtStart) return this.#presentAtStart;
    this.#presentAtStart = new Set(this.#connected);
    this.#held = [...this.#connected].flatMap((track) => track.present());
    this.#losses.held = this.#held.filter(({ control }) => !control?.absolute).length;
    return this.#presentAtStart;
  }

  #apply(entry: Entry): Cue[] {
    const { kind, device, description } = entry;
    if (description) {
      this.#tracks[device] ??= new Track(description);
      this.#tracks[device].description = description;
    }
    const track = this.#tracks[device];
    if (kind === 'change') return this.#connected.has(track) ? track.change(entry) : [];
    if (kind === 'connect') this.#connected.add(track);
    else if (kind === 'disconnect') this.#connected.delete(track);
    else return [];
    return [track.plug(kind === 'connect')];
  }
}
