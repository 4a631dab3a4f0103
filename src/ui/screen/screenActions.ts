import type { Subscription } from 'rxjs';
import type { Action } from '../../actions/running/Action';
import type { ActionSet } from '../../actions/running/ActionSet';
import { arrows } from '../../actions/defined/composites/presets';
import { button, vector2 } from '../../actions/defined/definition';
import type { Vec2 } from '../../math/vector';
import { ownActions } from '../ownActions';

/** The screen's own buttons. The footer shows the first path that the device in use has. */
export const BUTTONS = {
  submit: ['<Keyboard>/{Submit}', '<Keyboard>/numpadEnter', '<Gamepad>/{Submit}', '<Joystick>/{Submit}'],
  cancel: ['<Keyboard>/{Cancel}', '<Gamepad>/{Cancel}', '<Joystick>/button2'],
  remove: ['<Keyboard>/delete', '<Keyboard>/backspace', '<Gamepad>/buttonWest'],
  reset: ['<Keyboard>/r', '<Gamepad>/buttonNorth'],
  leftTab: ['<Keyboard>/q', '<Keyboard>/pageUp', '<Gamepad>/leftShoulder'],
  rightTab: ['<Keyboard>/e', '<Keyboard>/pageDown', '<Gamepad>/rightShoulder'],
} as const;

export type ScreenButton = keyof typeof BUTTONS;
export type ScreenActions = Readonly<Record<ScreenButton, Action<boolean>> & { navigate: Action<Vec2> }>;

/** These cannot be rebound, so whatever the player does in the screen can be undone there. */
export function screenActions(owner: ActionSet, subscriptions: Subscription): ScreenActions {
  return ownActions(owner, subscriptions, {
    navigate: vector2([
      arrows,
      '<Gamepad>/dpad',
      '<Gamepad>/leftStick',
      '<Joystick>/hat',
      '<Joystick>/stick',
    ]),
    submit: button(BUTTONS.submit),
    cancel: button(BUTTONS.cancel),
    remove: button(BUTTONS.remove),
    reset: button(BUTTONS.reset),
    leftTab: button(BUTTONS.leftTab),
    rightTab: button(BUTTONS.rightTab),
  });
}
