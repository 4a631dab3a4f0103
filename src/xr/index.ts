export { xrLayouts } from '../devices/layouts/xrLayouts';
export type { XRInputSourceLike, XRSessionLike } from './webxr';
export { xrControllers } from './xrControllers';
