export { createInspector, type Inspector, type InspectorOptions } from './inspector';
export { createMenu, type Menu, type MenuOptions } from './menu/menu';
export {
  createTouchControls,
  type TouchControl,
  type TouchControls,
  type TouchControlsOptions,
} from './touch/touchControls';
