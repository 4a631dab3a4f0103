import type { Action } from '../../actions/running/Action';

/** What other widgets need to know of a menu. */
export interface OpenMenu {
  readonly submit: Action;
  /** Whether it is shown, and no modal dialog blocks it. */
  isInUse(): boolean;
}

export const openMenus = /* @__PURE__ */ new Set<OpenMenu>();

/** Whether a press of `action` would also submit in a menu. */
export function isTakenByMenu(action: Action): boolean {
  for (const menu of openMenus) {
    const { enabled, controls } = menu.submit;
    const isShared = enabled && controls.some((control) => action.controls.includes(control));
    if (isShared && menu.isInUse()) return true;
  }
  return false;
}
