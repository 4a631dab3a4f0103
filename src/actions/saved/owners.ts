import type { Layout } from '../../devices/layouts/layoutTypes';
import type { InputSettings } from '../../math/settings';
import type { Binding } from '../defined/binding';
import type { Controls } from '../defined/controls';
import type { ActionDefinition } from '../defined/definition';
import type { Overrides } from './Overrides';

/** The part of an action that saving and loading use. */
export interface SavedAction {
  readonly name: string;
  readonly id: string;
  readonly map: string;
  readonly definition: ActionDefinition;
  readonly overrides: Overrides;
  readonly bindings: readonly Binding[];
  readonly set: SavedSet;
}

/** The part of a set that saving and loading use. */
export interface SavedSet {
  readonly input: { readonly settings: InputSettings };
  readonly controls: Controls;
  readonly allActions: readonly SavedAction[];
  /** The layouts that a path in an override or a rebind may name. */
  readonly layouts: readonly Layout[];
  /** The input's settings, with the player's changes. */
  settings: InputSettings;
}
