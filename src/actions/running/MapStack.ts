import type { Control } from '../../devices/state/Control';

/** As much of an action as the stack needs. */
interface Stacked {
  readonly enabled: boolean;
  readonly controls: readonly Control[];
}

export interface Layer<Action> {
  readonly actions: readonly Action[];
  readonly exclusive: boolean;
}

/** The pushed maps of one set, and what each takes from those below it. */
export class MapStack<Action extends Stacked> {
  /** The topmost first. */
  layers: readonly Layer<Action>[] = [];
  /** For the actions of the pushed maps, whether each would be enabled without the push. Only then does a pop leave it on. */
  readonly beneath = new Map<Action, boolean>();

  push(layer: Layer<Action>): void {
    this.layers = [layer, ...this.layers];
    for (const action of layer.actions) {
      const isOnlyPushed = this.beneath.get(action) === false;
      this.beneath.set(action, action.enabled && !isOnlyPushed);
    }
  }

  /** Gives the actions that were enabled only for it. */
  pop(layer: Layer<Action>): Action[] {
    this.layers = this.layers.filter((other) => other !== layer);
    const freed = layer.actions.filter(
      (action) => !this.layers.some(({ actions }) => actions.includes(action)),
    );
    const ending = freed.filter((action) => !this.beneath.get(action));
    for (const action of freed) this.beneath.delete(action);
    return ending;
  }

  /** Calls `link` for each action, from the top down, since what a map takes depends on what it resolves to. */
  walk(all: readonly Action[], link: (action: Action, isTaken: (control: Control) => boolean) => void): void {
    const left = new Set(all);
    let isTaken: (control: Control) => boolean = () => false;
    for (const { actions, exclusive } of this.layers) {
      for (const action of actions) {
        if (left.has(action)) link(action, isTaken);
        left.delete(action);
      }
      const enabled = actions.filter((action) => action.enabled);
      const taken = enabled.flatMap(({ controls }) => controls);
      const takesAll = exclusive && (enabled.length > 0 || actions.length === 0);
      const isTakenAbove = isTaken;
      isTaken = (control) =>
        takesAll || isTakenAbove(control) || taken.some((each) => overlap(each, control));
    }
    for (const action of left) link(action, isTaken);
  }
}

/** A stick overlaps its axes, and Shift its two keys. The two halves of an axis do not overlap. */
function overlap({ device, node }: Control, other: Control): boolean {
  const sharesSlot = device === other.device && node.slots.some((slot) => other.node.slots.includes(slot));
  return sharesSlot && node.half * other.node.half >= 0;
}
