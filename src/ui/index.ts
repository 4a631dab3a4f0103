export { createInspector, type Inspector, type InspectorOptions } from './inspector';
export { createMenu, type Menu, type MenuOptions } from './menu/menu';
export {
  createTouchControls,
  type TouchControl,
  type TouchControls,
  type TouchControlsOptions,
} from './touch/touchControls';
export {
  loadTouchLayout,
  saveTouchLayout,
  storeTouchLayout,
  type TouchStoreEvent,
} from './touch/savedLayout';
export { createCursor, type Cursor, type CursorOptions } from './cursor/cursor';
export {
  createIcon,
  drawIcon,
  showPrompt,
  type IconOptions,
  type IconPlace,
  type IconSet,
} from './icons/icons';
export type { IconShape } from './icons/shapes';
export {
  createControlsScreen,
  type ControlsScreen,
  type ControlsScreenOptions,
} from './screen/controlsScreen';
export type { GameOption, OfferedOption } from './screen/optionTypes';
