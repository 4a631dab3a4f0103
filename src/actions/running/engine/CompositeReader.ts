import type { InputSettings } from '../../../math/settings';
import type { Watch } from '../../../devices/state/Watch';
import { isAtPressPoint } from '../../../math/press';
import { magnitudeOf, type ControlValue } from '../../../math/vector';
import type { Binding } from '../../defined/binding';
import type { CompositeParts, CompositeSpec } from '../../defined/composites/types';
import { applyProcessors } from '../../../processors/processor';
import { Reader } from './Reader';
import { hideButton, isCtrlOrCmd } from './shortcuts';

/** Reads a composite from the controls of all its parts. */
export class CompositeReader extends Reader {
  /** For each watch, the part that it feeds. */
  parts: readonly Binding[] = [];
  /** Whether the chord's modifiers were down when its button went down. */
  #inOrder = false;
  /** Whether a shorter chord has fired for this press of the button, before the last modifier came down. */
  #tooLate = false;
  #buttonDown = false;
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
    this.#claimChord(false);
  }

  /** The order in which an already held chord was pressed is unknown, so the chord is accepted. */
  override restart(settings: InputSettings, ignoreHeld: boolean): void {
    this.#tooLate = false;
    if (!ignoreHeld) this.#claimChord(true);
    super.restart(settings, ignoreHeld);
  }

  /** A complete chord hides its button from shorter bindings: in shortcut mode, or if it is held with Ctrl or Cmd. */
  #claimChord(isInitialCheck: boolean): void {
    const { chord, parts, parameters } = this.#spec;
    if (!chord) return;
    const buttons = this.#watchesOf(parts[parts.length - 1]).filter(
      ({ control }) => control.type === 'button',
    );
    const modified = parts.slice(0, -1).every((part) => this.#held.pressed(part));
    // Ctrl+S does not hear an S that is typed alone.
    const down = buttons.filter(({ control }) => (modified ? control.value : control.peek()));
    const anyOrder = !buttons.length || !!parameters?.overrideModifiersNeedToBePressedFirst;
    const justPressed = isInitialCheck || (!this.#buttonDown && down.some(({ touched }) => touched));
    this.#inOrder = anyOrder || (modified && (this.#inOrder || justPressed) && down.length > 0);
    this.#buttonDown = down.length > 0;
    const hasCtrl = parts.slice(0, -1).some((part) => this.#holdsCtrl(part));
    const isTaken = down.some(({ control }) => control.hiddenBy > 0 && control.hiddenBy < parts.length);
    this.#tooLate = hasCtrl && isTaken && !this.#inOrder;
    const hides = this.#settings.shortcuts ? this.#inOrder : hasCtrl && !this.#tooLate;
    if (modified && hides) for (const { control } of down) hideButton(control, parts.length);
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
    const isRefused = settings.shortcuts ? !this.#inOrder : this.#tooLate;
    return spec.chord && isRefused ? 0 : spec.read(this.#held);
  }

  protected override measure(value: ControlValue): number {
    return this.#spec.magnitude?.(value) ?? magnitudeOf(value);
  }

  #watchesOf(part: string): Watch[] {
    return this.watches.filter((_, i) => this.parts[i].name === part);
  }

  #readPart(part: string): ControlValue {
    const { chord, parts } = this.#spec;
    let strongest: ControlValue | undefined;
    let greatest = -1;
    this.watches.forEach(({ control }, i) => {
      const { name, processors } = this.parts[i];
      if (name !== part) return;
      const value = this.readUnlessHidden(control, chord ? parts.length : 0, this.#settings);
      if (magnitudeOf(value) <= greatest) return;
      greatest = magnitudeOf(value);
      strongest = applyProcessors(value, processors, this.#settings);
    });
    return strongest ?? 0;
  }
}
