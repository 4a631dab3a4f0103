/** What one of our menus tells the keyboard. */
export interface MenuHooks {
  /** Whether a key works the menu just now. */
  uses(event: KeyboardEvent): boolean;
  /** Whether the focused field has no use for a key. */
  leavesField(event: KeyboardEvent): boolean;
}

/** The open menus, by their root elements. */
export const menuRoots = /* @__PURE__ */ new Map<EventTarget, MenuHooks>();

/** Whether the focus is in a menu, and the key works that menu or another player's. */
export function isMenuKey(event: KeyboardEvent): boolean {
  const isInMenu = event.composedPath().some((node) => menuRoots.has(node));
  return isInMenu && [...menuRoots.values()].some((menu) => menu.uses(event));
}

export function leavesMenuField(event: KeyboardEvent): boolean {
  return event.composedPath().some((node) => menuRoots.get(node)?.leavesField(event));
}
