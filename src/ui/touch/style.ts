import { PLAIN_TEXT } from '../styles';

/** docs/widgets.md lists the classes. */
export const touchCss = (): string => `
.rx-touch { position: fixed; inset: auto 0 0; z-index: 10; display: flex; justify-content: space-between; align-items: end;
  width: auto; margin: 0; border: 0; overflow: visible; background: none; direction: ltr; color-scheme: dark; ${PLAIN_TEXT};
  padding: 16px max(16px, env(safe-area-inset-right)) max(16px, env(safe-area-inset-bottom)) max(16px, env(safe-area-inset-left));
  pointer-events: none; user-select: none; -webkit-user-select: none; -webkit-touch-callout: none; font: 600 20px system-ui; color: #fff }
.rx-touch::backdrop, .rx-touch[hidden] { display: none }
.rx-touch[data-editing] { display: flex !important; visibility: visible !important }
.rx-touch-side { display: flex; flex-wrap: wrap; gap: 14px; align-items: center }
.rx-touch-side > * { position: relative; z-index: 1; display: grid; place-items: center; pointer-events: auto; width: 128px; height: 128px }
.rx-touch-side > [data-floating] { z-index: 0; width: 42vw; height: 36vh }
.rx-touch-side > .rx-touch-button { width: 68px; height: 68px }
.rx-touch-side > [hidden] { display: none }
.rx-touch-button, .rx-touch-base { border: 2px solid #fff8; border-radius: 50%; background: #0006 }
.rx-touch-base { display: grid; place-items: center; width: 128px; height: 128px }
.rx-touch-knob { width: 44%; height: 44%; border-radius: 50%; background: #fff9 }
.rx-touch-dpad .rx-touch-base { --_arm: linear-gradient(#8889 0 0); border: 0; border-radius: 0;
  background: var(--_arm) 50%/34% 100% no-repeat, var(--_arm) 50%/100% 34% no-repeat }
.rx-touch-dpad .rx-touch-knob { width: 24%; height: 24% }
.rx-touch-button[data-active], [data-active] .rx-touch-knob { background: var(--rx-touch-active, #5eead4) }
@media (forced-colors: active) {
  .rx-touch-side > * { forced-color-adjust: none; color: ButtonText }
  .rx-touch-button, .rx-touch-base { border-color: ButtonText; background: ButtonFace }
  .rx-touch-dpad .rx-touch-base { --_arm: linear-gradient(GrayText 0 0) }
  .rx-touch-knob { background: ButtonText }
  .rx-touch-button[data-active], [data-active] .rx-touch-knob { background: Highlight; color: HighlightText }
}`;
