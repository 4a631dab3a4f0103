export { fromInputActions, type FromInputActionsOptions } from './fromInputActions';
export { toInputActions } from './toInputActions';
