export { xrLayouts } from '../devices/xrLayouts';
export type { XRInputSourceLike, XRSessionLike } from './webxr';
export { xrControllers } from './xrControllers';
