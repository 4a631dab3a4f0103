import type { Control } from '../../devices/state/Control';

/** The part of an action that the stack uses. */
interface Stacked {
  readonly enabled: boolean;
  readonly controls: readonly Control[];
}

export interface Layer<Action> {
  readonly actions: readonly Action[];
  readonly exclusive: boolean;
  /** The actions below from which it takes nothing. */
  readonly except?: readonly Action[];
}

/** The pushed maps of one set, and the controls that each takes from the maps below it. */
export class MapStack<Action extends Stacked> {
  /** The topmost first. */
  layers: readonly Layer<Action>[] = [];
  /** For each action of a pushed map, whether it would be enabled without the push, and so stays enabled after the pop. */
  readonly beneath = new Map<Action, boolean>();

  push(layer: Layer<Action>): void {
    this.layers = [layer, ...this.layers];
    for (const action of layer.actions) {
      const isOnlyPushed = this.beneath.get(action) === false;
      this.beneath.set(action, action.enabled && !isOnlyPushed);
    }
  }

  /** Removes a layer, and returns the actions that were enabled only by it. */
  pop(layer: Layer<Action>): Action[] {
    this.layers = this.layers.filter((other) => other !== layer);
    const freed = layer.actions.filter(
      (action) => !this.layers.some(({ actions }) => actions.includes(action)),
    );
    const ending = freed.filter((action) => !this.beneath.get(action));
    for (const action of freed) this.beneath.delete(action);
    return ending;
  }

  /** Calls `link` for each action from the top down, since a map takes the controls that its bindings resolve to. */
  walk(all: readonly Action[], link: (action: Action, isTaken: (control: Control) => boolean) => void): void {
    const left = new Set(all);
    const above: { readonly except: readonly Action[]; takes(control: Control): boolean }[] = [];
    const linkBelow = (action: Action): void => {
      if (!left.delete(action)) return;
      const takers = above.filter(({ except }) => !except.includes(action));
      link(action, (control) => takers.some((layer) => layer.takes(control)));
    };
    for (const { actions, exclusive, except = [] } of this.layers) {
      actions.forEach(linkBelow);
      const enabled = actions.filter((action) => action.enabled);
      const taken = enabled.flatMap(({ controls }) => controls);
      const takesAll = exclusive && (enabled.length > 0 || actions.length === 0);
      above.push({ except, takes: (control) => takesAll || taken.some((each) => overlap(each, control)) });
    }
    [...left].forEach(linkBelow);
  }
}

/** A stick overlaps its axes, and Shift its two keys. The two halves of an axis do not overlap. */
function overlap({ device, node }: Control, other: Control): boolean {
  const sharesSlot = device === other.device && node.slots.some((slot) => other.node.slots.includes(slot));
  return sharesSlot && node.half * other.node.half >= 0;
}
