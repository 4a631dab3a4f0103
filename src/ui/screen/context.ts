import type { Subscription } from 'rxjs';
import type { LiveActionSet } from '../../actions/running/LiveActionSet';
import type { IconSet } from '../icons/icons';
import type { Menu } from '../menu/menu';
import type { OnScreenPad } from '../touch/OnScreenPad';
import type { DeviceInUse } from './DeviceInUse';
import type { Question } from './Question';
import type { Shortcuts } from './Shortcuts';
import type { Messages } from './messages';

/** What the parts of one controls screen share. */
export interface ScreenContext {
  readonly set: LiveActionSet;
  readonly messages: Messages;
  readonly icons: IconSet | undefined;
  readonly menu: Menu;
  readonly question: Question;
  readonly shortcuts: Shortcuts;
  readonly inUse: DeviceInUse;
  /** The ms for which it waits for a press. */
  readonly timeout: number;
  readonly chords: boolean;
  /** Whether bindings of different maps conflict. */
  readonly acrossMaps: boolean;
  /** Ends when the screen closes. */
  readonly subscriptions: Subscription;
  /** The player's on-screen controls, if there are any now. */
  readonly findOnScreenPad: () => OnScreenPad | undefined;
  /** Draws the bindings as they are now. */
  showBindings(): void;
  /** Shows a line, which screen readers read out. */
  showStatus(text: string): void;
}
