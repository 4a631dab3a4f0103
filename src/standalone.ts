// What the two self-contained files hold: every entry point for the browser, and the RxJS that they use.
export * from './index';
export * from './net/index';
export * from './replay/index';
export * from './ui/index';
export * from './unity/index';
export * from './xr/index';
export * as rxjs from 'rxjs';
