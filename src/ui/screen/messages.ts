import type { Action } from '../../actions/running/Action';
import { fullName } from '../../actions/defined/controls';
import type { DisplayOptions } from '../../rebinding/PromptFormatter';

/** The screen's own texts. `translate` gets each under `screen/` and its key. */
export const ENGLISH = {
  title: 'Controls',
  done: 'Done',
  cancel: 'Cancel',
  none: 'Not set',
  change: 'Change {0}: {1}',
  add: 'Add a control for {0}',
  remove: 'Remove {1} from {0}',
  reset: 'Reset {0}',
  resetAll: 'Reset all',
  resetAllQuestion: 'Put every control and option back as it was?',
  removed: 'A control of {0} was removed.',
  fixed: '{0} cannot be changed.',
  wasReset: 'Back to the default.',
  press: 'Press or move a control for {0}',
  pressPart: 'Press a control for {0}: {1}',
  cancelByWaiting: 'Wait to cancel.',
  cancelByButton: 'Press {0} or wait to cancel.',
  pick: 'Tap an on-screen control above.',
  part: '{0}: {1}',
  bound: '{0} is now {1}.',
  unchanged: 'Nothing changed.',
  conflict: '{0} is also used for {1}.',
  shared: 'Also used for {0}',
  tabConflict: '{0}, which has a conflict',
  swap: 'Swap',
  move: 'Use it only here',
  keepBoth: 'Keep both',
  options: 'Options',
  on: 'On',
  off: 'Off',
  refused: 'That value does not go with the other options.',
  pads: 'Pads',
  teach: 'Set up',
  teachPad: 'Set up {0}',
  teachStep: 'Step {1} of {2}: push {0}, and let go',
  skip: 'Skip',
  skipByPad: 'Not on your pad? To skip it, press a button that you have set up already. Wait to cancel.',
  taughtQuestion: 'Keep this layout? Confirm it with the pad.',
  keep: 'Keep',
  taught: 'The pad is set up.',
  forget: 'Forget',
  forgetPad: 'Forget the layout of {0}',
  forgetQuestion: 'Forget the layout that you set up for {0}?',
  forgetNeededQuestion: 'Forget the layout of {0}? It will not work until you set it up again.',
  touch: 'On-screen controls',
  touchLayout: 'Place, size and opacity',
  arrange: 'Arrange',
  arrangeHelp: 'Drag a control, or tap it to resize.',
  size: 'Size',
  opacity: 'Opacity',
  swapHands: 'Swap hands',
  resetLayout: 'Reset',
  resetLayoutQuestion: 'Put the on-screen controls back as they were?',
  hintSelect: 'Select',
  hintBack: 'Back',
  hintRemove: 'Remove',
  hintReset: 'Reset',
  noActions: 'This game has no controls that can be changed.',
  noDevices:
    'This game is played with a device that is not connected, such as a VR controller. Connect it to see its controls.',
  notSaved: 'Your changes cannot be saved on this device.',
  damaged: 'Your saved settings are damaged, so your changes cannot be saved.',
  startAfresh: 'Start afresh',
  startAfreshQuestion: 'Replace the damaged settings with the ones that you see here?',
  startedAfresh: 'Your settings are saved again.',
};

/** Translates all that the screen shows, with the game's `translate`. */
export class Messages {
  readonly translate: DisplayOptions['translate'];

  constructor(translate: DisplayOptions['translate']) {
    this.translate = translate;
  }

  get(key: keyof typeof ENGLISH, ...values: readonly (string | number)[]): string {
    const text = this.lookUp(`screen/${key}`, ENGLISH[key]);
    return text.replace(/\{(\d)\}/g, (_, place: string) => String(values[Number(place)] ?? ''));
  }

  /** For a name from the controls, such as a map's. */
  name(kind: 'map' | 'scheme' | 'part', name: string): string {
    return this.lookUp(`${kind}/${name}`, readable(name));
  }

  action(action: Action): string {
    return this.lookUp(`action/${fullName(action)}`, readable(action.name));
  }

  /** `Jump`, or for one part of a composite `Move: Up`. */
  cell({ action, part }: { readonly action: Action; readonly part: string | undefined }): string {
    return part ? this.get('part', this.action(action), this.name('part', part)) : this.action(action);
  }

  lookUp(key: string, text: string): string {
    return this.translate?.(key, text) ?? text;
  }
}

/** `altFire` reads as `Alt Fire`. */
function readable(name: string): string {
  return name.replace(/([a-z])([A-Z])/g, '$1 $2').replace(/^./, (first) => first.toUpperCase());
}
