import type { Control } from '../../../devices/state/Control';
import { hasChanged } from '../../../devices/controlEvents';
import type { InputSettings } from '../../../math/settings';
import type { Listener } from '../../../devices/state/Listener';
import type { Watch } from '../../../devices/state/Watch';
import { isAtPressPoint, isAtReleasePoint, type PressThresholds } from '../../../math/press';
import { magnitudeOf, type ControlValue } from '../../../math/vector';
import type { FrameScheduler } from '../../../time/FrameScheduler';
import type { Binding } from '../../defined/binding';
import type { InteractionStack, StackHost } from '../../../interactions/support/InteractionStack';
import type { ProcessorSpec } from '../../../processors/processor';

/** The engine, as its readers see it. */
export interface ReaderHost extends Listener, StackHost {
  readonly scheduler: FrameScheduler;
  readonly enabled: boolean;
  readonly priority: number;
  /** In a set that has priorities: whether an action of higher priority has taken a control. */
  readonly isOutranked: ((control: Control) => boolean) | undefined;
  readonly readers: readonly Reader[];
}

/** Reads one control for one binding. `CompositeReader` reads several. */
export class Reader {
  binding: Binding;
  /** The binding's processors, then the action's. */
  readonly processors: readonly ProcessorSpec[];
  readonly stack: InteractionStack | undefined;
  watches: readonly Watch[];
  /** The control that changed last. */
  control: Control;
  /** The value before the processors. */
  value: ControlValue = 0;
  /** Zero while the control is ignored. */
  magnitude = 0;
  /** Whether the change being delivered changed this reader. */
  changed = false;
  /** Whether a longer chord with Ctrl or Cmd hides its control. In shortcut mode, every longer chord does. */
  yieldsToChords = false;
  /** Only a chord of a greater rank hides its control. */
  rank = 0;
  isOutranked: ReaderHost['isOutranked'];
  /** A control that was held when the action began to listen is ignored until it is released and pressed again. */
  #ignored: 'held' | 'released' | undefined;

  constructor(
    binding: Binding,
    watches: readonly Watch[],
    processors: readonly ProcessorSpec[],
    stack: InteractionStack | undefined,
  ) {
    this.binding = binding;
    this.processors = processors;
    this.stack = stack;
    this.watches = watches;
    this.control = watches[0].control;
  }

  /** Whether the value is one tick's movement. */
  get relative(): boolean {
    return this.control.node.relative;
  }

  has(control: Control): boolean {
    return this.watches.some((watch) => watch.control === control);
  }

  /** On a device that has chords, called before any reader is refreshed for a change. */
  prepare(): void {}

  /** Starts over from the control's current state. */
  restart(settings: InputSettings, ignoreHeld: boolean): void {
    this.#ignored = ignoreHeld ? 'held' : undefined;
    this.reread(settings);
    this.changed = false;
  }

  /** Reads again if the change touched a watched control. Returns whether the value changed. */
  refresh(settings: InputSettings): boolean {
    this.changed = this.collectTouch() && this.reread(settings);
    return this.changed;
  }

  reread(settings: InputSettings): boolean {
    const value = this.read(settings);
    const changed = hasChanged(this.control, value, this.value);
    this.take(value, this.measure(value), settings);
    return changed;
  }

  protected collectTouch(): boolean {
    const watch = this.watches[0];
    const { touched } = watch;
    watch.touched = false;
    return touched;
  }

  protected read(settings: InputSettings): ControlValue {
    return this.isOutranked?.(this.control) ? 0 : this.readUnlessHidden(this.control, settings);
  }

  protected readUnlessHidden(control: Control, settings: InputSettings): ControlValue {
    const isHidden = control.hiddenBy > this.rank && (this.yieldsToChords || settings.shortcuts);
    return isHidden ? 0 : control.read(settings);
  }

  protected measure(value: ControlValue): number {
    return magnitudeOf(value);
  }

  protected take(value: ControlValue, magnitude: number, settings: InputSettings): void {
    this.value = value;
    this.magnitude = magnitude;
    if (this.#ignored !== undefined) this.#ignoreUntilPressed(this.stack?.thresholds ?? settings);
  }

  #ignoreUntilPressed(thresholds: PressThresholds): void {
    const { magnitude } = this;
    if (!magnitude || (this.#ignored === 'released' && isAtPressPoint(magnitude, thresholds))) {
      this.#ignored = undefined;
      return;
    }
    if (isAtReleasePoint(magnitude, thresholds)) this.#ignored = 'released';
    this.magnitude = 0;
  }
}
