// What the two self-contained files hold: every entry point for the browser, and the RxJS that they use.
export * from './index';
export * from './net';
export * from './replay';
export * from './ui';
export * from './unity';
export * from './xr';
export * as rxjs from 'rxjs';
