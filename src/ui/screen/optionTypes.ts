import type { BehaviorSubject } from 'rxjs';
import type { Action } from '../../actions/running/Action';
import type { OptionName } from '../../actions/running/options';
import type { BindingRef } from '../../actions/saved/Overrides';
import type { SettingName } from '../../actions/saved/PlayerSettings';

/** An option that the controls screen offers: a switch if its value is a boolean, and else a slider. */
export interface OfferedOption {
  readonly label: string;
  /** What `setOption` takes. Several, such as the x and y of a scale, are set together. */
  readonly option: SettingName | OptionName | readonly OptionName[];
  /** Whose option it is, or that action's name. Without it, `option` is a setting of the whole set. */
  readonly action?: Action | string;
  readonly binding?: BindingRef;
  /** The ends of a slider. Default: 0 and 1. */
  readonly min?: number;
  readonly max?: number;
  /** Default: a twentieth of the range. */
  readonly step?: number;
}

/** A switch or slider for a value of the game's own, such as its audio offset. The game stores and resets it. */
export interface GameOption extends Pick<OfferedOption, 'label' | 'min' | 'max' | 'step'> {
  /** The screen shows its value, and calls `next` with the player's changes. */
  readonly value$: BehaviorSubject<number> | BehaviorSubject<boolean>;
}
