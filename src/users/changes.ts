import type { Device } from '../devices/Device';
import type { User } from './User';

/** Who a user is. Browsers have no accounts, so the game supplies them. Several users may share one. */
export interface Account {
  /** Stays the same from run to run. */
  readonly id: string;
  readonly name: string;
  /** Whatever the game's own service knows it by. */
  readonly handle?: unknown;
}

/** One entry in the record of pairing. */
export type UserChange =
  | {
      readonly type: 'devicePaired' | 'deviceUnpaired' | 'deviceLost' | 'deviceRegained';
      readonly user: User;
      readonly device: Device;
    }
  | {
      readonly type:
        | 'added'
        | 'removed'
        | 'schemeChanged'
        | 'controlsChanged'
        | 'accountChanged'
        | 'accountSelectionInProgress'
        | 'accountSelectionCompleted'
        | 'accountSelectionCanceled';
      readonly user: User;
      readonly device?: undefined;
    };
