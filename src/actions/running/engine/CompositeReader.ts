import type { InputSettings } from '../../../math/settings';
import type { Watch } from '../../../devices/state/Watch';
import { isAtPressPoint, isPressed } from '../../../math/press';
import { magnitudeOf, type ControlValue } from '../../../math/vector';
import type { Binding } from '../../defined/binding';
import { chordOptionsOf } from '../../defined/composites/chord';
import type { CompositeParts, CompositeSpec } from '../../defined/composites/types';
import { applyProcessors } from '../../../processors/processor';
import { Reader } from './Reader';
import { hideButton, isCtrlOrCmd } from './shortcuts';

/** Reads a composite from the controls of all its parts. */
export class CompositeReader extends Reader {
  /** For each watch, the part that it feeds. */
  parts: readonly Binding[] = [];
  /** Whether the chord's modifiers were down when its button was pressed. */
  #inOrder = false;
  /** Whether a shorter chord has fired for this press of the button, before the last modifier came down. */
  #tooLate = false;
  #buttonPressed = false;
  readonly #order = chordOptionsOf(this.#spec);
  /** The settings of the latest reading. */
  #settings = this.control.device.settings;

  readonly #held: CompositeParts = {
    value: (part) => this.#readPart(part),
    magnitude: (part) => magnitudeOf(this.#readPart(part)),
    pressed: (part) => isAtPressPoint(this.#held.magnitude(part), this.#settings),
  };

  get #spec(): CompositeSpec {
    return this.binding.composite as CompositeSpec;
  }

  override prepare(): void {
    if (!this.#spec.chord) return;
    this.#followOrder(false);
    this.#claimButton();
  }

  /** The order in which an already held chord was pressed is unknown, so the initial state check accepts it. */
  override restart(settings: InputSettings, ignoreHeld: boolean): void {
    this.#settings = settings;
    this.#tooLate = false;
    if (this.#spec.chord) {
      this.#inOrder = false;
      this.#buttonPressed = true;
      this.#followOrder(!ignoreHeld);
      if (!ignoreHeld) this.#claimButton();
    }
    super.restart(settings, ignoreHeld);
  }

  /** The watches of a chord's last part, if that is a button. */
  get #buttons(): Watch[] {
    const { parts } = this.#spec;
    return this.#watchesOf(parts[parts.length - 1]).filter(({ control }) => control.type === 'button');
  }

  get #isModified(): boolean {
    return this.#spec.parts.slice(0, -1).every((part) => this.#held.pressed(part));
  }

  get #isRefused(): boolean {
    return this.#settings.shortcuts || this.#order.modifiersFirst ? !this.#inOrder : this.#tooLate;
  }

  /** Ctrl+S does not hear an S that is typed alone. */
  #magnitudeOf({ control }: Watch): number {
    return magnitudeOf(this.#isModified ? control.value : control.peek());
  }

  #followOrder(acceptsHeld: boolean): void {
    const buttons = this.#buttons;
    const magnitude = Math.max(0, ...buttons.map((button) => this.#magnitudeOf(button)));
    const isInTime = this.#inOrder || acceptsHeld || !this.#buttonPressed;
    this.#inOrder =
      this.#order.anyOrder || !buttons.length || (isInTime && magnitude > 0 && this.#isModified);
    this.#buttonPressed = isPressed(magnitude, this.#buttonPressed, this.#settings);
  }

  /** A complete chord hides its button from shorter bindings: in shortcut mode, or if it is held with Ctrl or Cmd. */
  #claimButton(): void {
    const { parts } = this.#spec;
    const down = this.#buttons.filter((button) => this.#magnitudeOf(button));
    const hasCtrl = parts.slice(0, -1).some((part) => this.#holdsCtrl(part));
    const isTaken = down.some(({ control }) => control.hiddenBy > 0 && control.hiddenBy < this.rank);
    this.#tooLate = hasCtrl && isTaken && !this.#inOrder;
    const hides = (hasCtrl || this.#settings.shortcuts) && !this.#isRefused && this.#isModified;
    if (hides) for (const { control } of down) hideButton(control, this.rank);
  }

  #holdsCtrl(part: string): boolean {
    return this.#watchesOf(part).some(({ control }) => isCtrlOrCmd(control) && control.magnitude);
  }

  protected override collectTouch(): boolean {
    let touched: Watch | undefined;
    for (const watch of this.watches) {
      if (watch.touched && (!touched || watch.control.magnitude > touched.control.magnitude)) touched = watch;
      watch.touched = false;
    }
    this.control = touched?.control ?? this.control;
    return !!touched;
  }

  protected override read(settings: InputSettings): ControlValue {
    const spec = this.#spec;
    this.#settings = settings;
    return spec.chord && this.#isRefused ? 0 : spec.read(this.#held);
  }

  protected override measure(value: ControlValue): number {
    return this.#spec.magnitude?.(value) ?? magnitudeOf(value);
  }

  #watchesOf(part: string): Watch[] {
    return this.watches.filter((_, i) => this.parts[i].name === part);
  }

  #readPart(part: string): ControlValue {
    const { chord, parts } = this.#spec;
    // As in Unity, a modifier counts even if an action of higher priority has performed for it.
    const isModifier = chord && part !== parts[parts.length - 1];
    let strongest: ControlValue | undefined;
    let greatest = -1;
    this.watches.forEach(({ control }, i) => {
      const { name, processors } = this.parts[i];
      if (name !== part) return;
      const isTaken = !isModifier && this.isOutranked?.(control);
      const value = isTaken ? 0 : this.readUnlessHidden(control, this.#settings);
      if (magnitudeOf(value) <= greatest) return;
      greatest = magnitudeOf(value);
      strongest = applyProcessors(value, processors, this.#settings);
    });
    return strongest ?? 0;
  }
}
