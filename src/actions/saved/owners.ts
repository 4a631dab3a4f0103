import type { Layout } from '../../devices/layouts/layoutTypes';
import type { InputSettings } from '../../devices/settings';
import type { Binding } from '../defined/binding';
import type { Controls } from '../defined/controls';
import type { ActionDefinition } from '../defined/definition';
import type { Overrides } from './Overrides';

/** As much of an action as saving and loading need. */
export interface SavedAction {
  readonly name: string;
  readonly id: string;
  readonly map: string;
  readonly definition: ActionDefinition;
  readonly overrides: Overrides;
  readonly bindings: readonly Binding[];
}

/** As much of a set as saving and loading need. */
export interface SavedSet {
  readonly input: { readonly settings: InputSettings };
  readonly controls: Controls;
  readonly allActions: readonly SavedAction[];
  /** What a path in an override or a rebind may name. */
  readonly layouts: readonly Layout[];
  /** The input's, with the player's own. */
  settings: InputSettings;
  relink(): void;
}
