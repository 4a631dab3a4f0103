import { PLAIN_TEXT, SAFE_AREA } from '../styles';

const DARK = `color-scheme: dark; --_text: var(--rx-controls-text, #e6ebff); --_back: var(--rx-controls-background, #0b1020);
  --_surface: var(--rx-controls-surface, #1d2544); --_accent: var(--rx-controls-accent, #5eead4); --_warning: var(--rx-controls-warning, #fcd34d)`;
const LIGHT = `color-scheme: light; --_text: var(--rx-controls-text, #161c33); --_back: var(--rx-controls-background, #f7f8fc);
  --_surface: var(--rx-controls-surface, #dde2f0); --_accent: var(--rx-controls-accent, #0b6b62); --_warning: var(--rx-controls-warning, #92400e)`;

/** docs/widgets.md lists the variables. Lengths are in `em`, so that all grows with the text. */
export function screenCss(): string {
  return [
    frameCss(),
    buttonCss(),
    listCss(),
    fieldCss(),
    questionCss(),
    editorCss(),
    smallCss(),
    forcedCss(),
  ].join('');
}

/** The root has explicit columns, since a CSS container would have no width in a parent that shrinks to fit. */
const frameCss = (): string => `
.rx-controls { ${DARK}; --_radius: var(--rx-controls-radius, 10px); --_tap: max(44px, 2em); --_gutter: min(1.25em, 3cqi);
  --_muted: color-mix(in srgb, var(--_text) 72%, var(--_back)); --_line: color-mix(in srgb, var(--_text) 14%, transparent);
  position: relative; display: grid; grid-template: minmax(0, 1fr) / minmax(0, 40em) 1fr; container-type: inline-size; width: 100%; max-width: var(--rx-controls-width, 50em);
  max-height: 100%; padding: 0; border: 0; border-radius: var(--_radius); background: var(--_back); color: var(--_text);
  font: var(--rx-controls-font, medium/1.4 system-ui, sans-serif); ${PLAIN_TEXT}; user-select: none; -webkit-user-select: none;
  scrollbar-color: color-mix(in srgb, var(--_text) 35%, transparent) transparent }
.rx-controls[data-rx-theme=light] { ${LIGHT} }
@media (prefers-color-scheme: light) { .rx-controls[data-rx-theme=auto] { ${LIGHT} } }
dialog.rx-controls { position: fixed; inset: ${SAFE_AREA}; container-type: size; width: auto; height: auto; max-height: none;
  margin: auto; overflow: hidden; box-shadow: 0 0 0 1px var(--_line), 0 20px 60px #000a }
@media (width > 860px) and (height > 560px) { dialog.rx-controls { max-height: min(46em, 92dvh) } }
dialog.rx-controls::backdrop { background: #000b }
.rx-controls[hidden], .rx-controls [hidden], dialog.rx-controls:not([open]) { display: none !important }
.rx-controls-page { display: flex; grid-column: 1 / -1; flex-direction: column; min-width: 0; min-height: 0; max-height: 100dvh }
.rx-controls-text { font-size: min(var(--_size, 1em), var(--_room, 72cqi) / (var(--_letters, 1) * .64)) }
.rx-controls-header { display: grid; grid-template: 'title done' 'tabs tabs' / minmax(0, 1fr) auto; gap: 0 .75em; align-items: center;
  padding: .75em var(--_gutter) 0; border-bottom: 1px solid var(--_line) }
.rx-controls-title { --_size: 1.5em; --_room: 44cqi; grid-area: title; margin: 0 0 .3em; font-weight: 800; letter-spacing: .06em; text-transform: uppercase }
.rx-controls-done { --_room: 24cqi; grid-area: done; margin-bottom: .45em }
.rx-controls-tabbar { grid-area: tabs; display: flex; gap: .5em; align-items: center; min-width: 0; font-size: min(1em, 5.6cqi, 7cqh) }
.rx-controls-tabbar:dir(rtl) { flex-direction: row-reverse }
.rx-controls-tabs { display: flex; flex: auto; flex-wrap: wrap; min-width: 0 }
.rx-controls-body { display: grid; flex: auto; grid-template-columns: minmax(min-content, 1fr) minmax(0, 2.6fr) var(--_tap); gap: 0 .5em; align-content: start;
  min-height: 0; padding: .5em calc(var(--_gutter) / 2); overflow: hidden auto; overscroll-behavior: contain; scroll-padding: min(3.5em, 20%) 0; scrollbar-width: thin }
.rx-controls-footer { display: flex; flex-wrap: wrap; gap: 0 1em; align-items: center; padding: .6em var(--_gutter); border-top: 1px solid var(--_line);
  font-size: min(.875em, 4.4cqi) }
.rx-controls-status { flex: 1 1 14em; margin: 0; color: var(--_accent) }
.rx-controls-warning { flex: 100%; margin: 0; color: var(--_warning) }
.rx-controls-footer > .rx-controls-afresh { margin-block: .4em }
.rx-controls-hints { display: flex; flex-wrap: wrap; gap: .2em 1.1em }
.rx-controls-hint { display: flex; flex: none; gap: .35em; align-items: center }
.rx-controls-hint[data-idle], .rx-controls-tabbar > .rx-controls-hint { color: var(--_muted) }
.rx-controls-hint[data-idle] > .rx-controls-picture { opacity: .5 }
.rx-controls-spoken { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap }`;

/** The selection is not drawn as an outline, because Bootstrap removes that from a focused button. */
const buttonCss = (): string => `
:where(.rx-controls button) { position: relative; min-width: var(--_tap); min-height: var(--_tap); margin: 0; padding: .2em min(1em, 3cqi); border: 0; outline: 0;
  border-radius: calc(var(--_radius) * .7); background: var(--_surface); color: inherit; font: inherit; cursor: pointer; touch-action: manipulation }
:where(.rx-controls button.rx-controls-text) { font-weight: 600 }
.rx-controls button > * { pointer-events: none }
.rx-controls button[aria-disabled=true] { color: var(--_muted); cursor: not-allowed }
@media (hover: hover) { .rx-controls button:hover { box-shadow: inset 0 0 0 2px var(--_accent) } }
.rx-controls button[data-hover] { box-shadow: inset 0 0 0 2px var(--_accent) }
.rx-controls-tab { --_room: 56cqi; flex: 1 0 min-content; max-width: 100%; padding-inline: min(1em, 2cqi); line-height: 1.2; border-end-start-radius: 0; border-end-end-radius: 0; background: none; color: var(--_muted) }
.rx-controls-tab[aria-pressed=true] { background: linear-gradient(var(--_accent) 0 0) bottom / 100% 3px no-repeat var(--_surface); color: var(--_text) }
.rx-controls-conflict { color: var(--_warning) }
.rx-controls-conflict::after { content: '!' / ''; position: absolute; inset: 2px 2px auto auto; width: 1.3em; border-radius: 50%;
  background: var(--_warning); color: var(--_back); font: 800 .65em/1.3 system-ui, sans-serif; text-align: center; box-shadow: 0 0 0 1px var(--_back) }
.rx-controls button:is([data-selected], :focus-visible) { background: var(--_accent); color: var(--_back);
  box-shadow: 0 0 .8em color-mix(in srgb, var(--_accent) 45%, transparent) }
.rx-controls button.rx-controls-conflict[data-selected] { background: var(--_warning); box-shadow: none }`;

const listCss = (): string => `
.rx-controls-section, .rx-controls-list, .rx-controls-row { display: grid; grid-column: 1 / -1; grid-template-columns: subgrid; margin: 0; padding: 0; list-style: none }
.rx-controls-heading { --_size: .8em; grid-column: 1 / -1; margin: 1.4em calc(var(--_gutter) / 2) .3em; color: var(--_accent); letter-spacing: .1em; text-transform: uppercase }
.rx-controls-row { align-items: center; padding: .3em calc(var(--_gutter) / 2); border-radius: var(--_radius) }
.rx-controls-row:has([data-selected]) { background: color-mix(in srgb, var(--_accent) 11%, transparent) }
.rx-controls-name { --_room: 36cqi }
.rx-controls-slots { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: .4em }
.rx-controls-slot { display: flex; align-items: center; border-radius: calc(var(--_radius) * .7); background: var(--_surface) }
.rx-controls-slot[data-conflict] { box-shadow: 0 0 0 1px var(--_warning) }
.rx-controls-phrase:not(:empty) { --_size: .8em; --_room: 12cqi; padding-inline-start: .5em }
.rx-controls-cells { display: flex; flex: 1 1 0; flex-wrap: wrap; align-self: stretch; min-width: 0 }
.rx-controls-cells:has(> :nth-child(2)) { direction: ltr }
.rx-controls-cells:has(+ :not([hidden])) > :only-child { padding-inline-start: max(28px, 1.2em) }
.rx-controls-binding { display: flex; flex: auto; flex-direction: column; align-items: center; justify-content: center; min-width: max(24px, 1.6em); max-width: 100%;
  padding: .1em; background: none }
.rx-controls-binding > .rx-controls-picture { --_size: 1.05em; --_room: 24cqi; max-width: 100% }
.rx-controls-binding .rx-icon { max-width: 100% }
.rx-controls-binding:not(:only-child)::after { inset: -.5em -.2em auto auto }
.rx-controls-part { font-size: .65em; line-height: 1 }
.rx-controls-add, .rx-controls-remove, .rx-controls-reset { padding: 0; background: none; color: var(--_muted); font-size: 1.2em; line-height: 1; min-height: max(44px, 1.66em) }
.rx-controls-remove { align-self: stretch; min-width: max(28px, 1em) }
.rx-controls-reset { align-self: start; min-width: 0 }
.rx-controls-add { border: 1px dashed color-mix(in srgb, var(--_text) 25%, transparent) }
.rx-controls-note { --_size: .85em; grid-column: 2 / -1; color: var(--_warning) }
.rx-controls-note:empty { display: none }
.rx-controls-empty { grid-column: 1 / -1; margin: 1em; color: var(--_muted); text-align: center }
.rx-controls-pad > button, .rx-controls-pad-buttons { --_room: 50cqi; grid-column: 2 }
.rx-controls-pad-buttons { display: flex; flex-wrap: wrap; gap: .4em }
.rx-controls-pad-buttons > button { --_room: 50cqi; flex: auto }
.rx-controls-reset-all { grid-column: 1 / -1; justify-self: start; margin: 1.2em calc(var(--_gutter) / 2) .5em }`;

const THUMB = `appearance: none; box-sizing: border-box; width: 1.25em; height: 1.25em; margin: 0; border: 0; border-radius: 50%;
  background: var(--_text); box-shadow: 0 0 0 2px var(--_back); font-size: inherit`;

const fieldCss = (): string => `
.rx-controls-value { display: flex; gap: .75em; align-items: center; min-width: 0; min-height: var(--_tap) }
.rx-controls-slider, .rx-controls-switch { appearance: none; margin: 0; padding: 0; border: 0; outline: 0; border-radius: 1em; color: inherit; font: inherit; cursor: pointer }
.rx-controls-slider { --_side: left; flex: 1 1 0; width: 0; height: 2em; touch-action: pan-y;
  background: linear-gradient(var(--_accent) 0 0) var(--_side) / calc(.6em + var(--_share) * (100% - 1.2em)) .35em no-repeat,
    linear-gradient(color-mix(in srgb, var(--_text) 30%, var(--_back)) 0 0) center / 100% .35em no-repeat; border-radius: .3em }
.rx-controls-slider:dir(rtl) { --_side: right }
.rx-controls-slider::-webkit-slider-thumb { ${THUMB} }
.rx-controls-slider::-moz-range-thumb { ${THUMB} }
.rx-controls-slider::-moz-range-track { background: none }
.rx-controls-switch { --_knob: var(--_text); --_side: left; flex: none; width: 3.25em; height: 1.75em;
  background: radial-gradient(closest-side, var(--_knob) 72%, transparent 78%) var(--_side) / 1.75em no-repeat color-mix(in srgb, var(--_text) 30%, var(--_back)) }
.rx-controls-switch:checked { --_knob: var(--_back); --_side: right; background-color: var(--_accent) }
.rx-controls-switch:dir(rtl) { scale: -1 1 }
.rx-controls input:is([data-selected], :focus-visible) { box-shadow: 0 0 0 .15em var(--_back), 0 0 0 .3em var(--_accent) }
.rx-controls-figure { min-width: 2.8em; color: var(--_muted); font-variant-numeric: tabular-nums }
.rx-controls-slider + .rx-controls-figure { color: inherit; text-align: end }`;

/** A question and the editor's panel must be seen whole, so the screen's size limits their text. */
const questionCss = (): string => `
.rx-controls-backdrop { position: absolute; inset: 0; z-index: 2; display: flex; padding: var(--_gutter); overflow: auto; scroll-padding: 1em; border-radius: inherit;
  background: color-mix(in srgb, var(--_back) 88%, transparent); scrollbar-width: thin }
.rx-controls-question { display: flex; flex-direction: column; gap: .9em; align-items: center; width: min(100%, 30em); margin: auto; padding: min(1.5em, 5cqi);
  border: 1px solid var(--_accent); outline: 0; border-radius: var(--_radius); background: var(--_back); box-shadow: 0 10px 40px #0006;
  font-size: min(1em, 6.6cqh); text-align: center }
.rx-controls-question > [role=img] { flex: none; font-size: 2.6em }
.rx-controls-ask { --_size: 1.15em; margin: 0; font-weight: 600 }
.rx-controls-aside { --_size: .875em; margin: 0; color: var(--_muted) }
.rx-controls-countdown { width: 100%; border-top: 4px solid var(--_accent); border-radius: 2px }
.rx-controls-answers, .rx-controls-picker { display: flex; flex-wrap: wrap; gap: .6em; justify-content: center }
.rx-controls-pick { padding: .25em; border-radius: 1em; font-size: 1.5em }`;

const editorCss = (): string => `
dialog.rx-controls[data-editing], .rx-controls[data-editing] { visibility: hidden }
dialog.rx-controls[data-editing]::backdrop { background: none }
.rx-controls-editor { position: fixed; inset: 0; container-type: size; width: auto; max-width: none; height: auto; max-height: none; margin: 0; padding: 0; border: 0;
  overflow: hidden; visibility: visible; background: none; color: inherit; touch-action: none; user-select: none; -webkit-user-select: none }
.rx-controls-editor::backdrop { background: #0003 }
.rx-controls-stage { display: grid; grid-template: minmax(0, 1fr) / minmax(0, 1fr); height: 100%; padding: ${SAFE_AREA} }
.rx-controls-panel { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: .2em .5em; justify-self: center; width: min(100% - 16px, 21em); max-height: calc(100% - 16px);
  margin: 8px; padding: .6em; overflow: hidden auto; scroll-padding: .5em; border-radius: var(--_radius); background: var(--_back); box-shadow: 0 0 0 1px var(--_line), 0 10px 40px #0008;
  font-size: min(1em, 5.2cqh, 7cqi); scrollbar-width: thin }
.rx-controls-panel > * { grid-column: 1 / -1; text-align: center }
.rx-controls-panel .rx-controls-row { padding: 0 .4em; text-align: start }
[data-dragging] .rx-controls-panel { opacity: .25 }
.rx-controls button.rx-controls-handle { position: absolute; z-index: 1; min-width: 0; min-height: 0; padding: 0; border: 2px dashed #fff; border-radius: 50%;
  background: none; box-shadow: 0 0 0 2px #0009; cursor: move; touch-action: none }
.rx-controls button.rx-controls-handle[aria-pressed=true] { border: 3px solid var(--_accent) }
.rx-controls button.rx-controls-handle[data-selected] { background: color-mix(in srgb, var(--_accent) 35%, transparent) }`;

/** Phones, and large text. */
const smallCss = (): string => `
@container (width < 36em) {
  .rx-controls-body { grid-template-columns: minmax(0, 1fr) max(32px, 1.4em); column-gap: .25em }
  .rx-controls-body .rx-controls-name { --_room: 84cqi; padding: .2em 0 }
  .rx-controls-body .rx-controls-name, .rx-controls-note, .rx-controls-body .rx-controls-value { grid-column: 1 / -1 }
  .rx-controls-pad > button, .rx-controls-pad-buttons { grid-column: 1 }
}
@container (width < 21em) {
  .rx-controls-slots { grid-template-columns: minmax(0, 1fr) }
  .rx-controls-binding > .rx-controls-picture { --_room: 60cqi }
  .rx-controls-panel { grid-template-columns: minmax(0, 1fr) }
}
@container (height < 30em) {
  .rx-controls-header { padding-top: .25em }
  .rx-controls-tabs { flex-wrap: nowrap; overflow: auto hidden; scrollbar-width: none }
  .rx-controls-footer { padding-block: .2em }
  .rx-controls-question { gap: .5em; padding: .75em }
  .rx-controls-question > [role=img] { font-size: 1.5em }
}
@container (height < 30em) and (width > 18em) {
  .rx-controls-header:has(.rx-controls-tabbar:not([hidden])) { grid-template: 'tabs done' / minmax(0, 1fr) auto }
  .rx-controls-header:has(.rx-controls-tabbar:not([hidden])) > .rx-controls-title { display: none }
  .rx-controls-done { margin-bottom: .2em }
  .rx-controls-footer { font-size: min(.875em, 2.4cqi) }
}`;

/** The system's colours replace backgrounds and drop shadows, so each state gets a border or a system colour of its own. */
const forcedCss = (): string => `
@media (forced-colors: active) {
  .rx-controls[data-rx-theme] { --_text: CanvasText; --_back: Canvas; --_surface: ButtonFace; --_accent: Highlight; --_warning: CanvasText; --_muted: CanvasText; scrollbar-color: auto }
  .rx-controls, .rx-controls-panel, .rx-controls-slot, .rx-controls-pick, .rx-controls button.rx-controls-text { border: 1px solid }
  .rx-controls-slot[data-conflict] { border-width: 2px }
  .rx-controls button.rx-controls-tab[aria-pressed=true] { border-bottom-width: 5px; text-decoration: underline }
  .rx-controls-slider, .rx-controls-switch, .rx-controls-handle, .rx-controls-conflict::after, .rx-controls button[data-selected] { forced-color-adjust: none }
  .rx-controls-switch { border: 1px solid CanvasText }
  .rx-controls button:not(.rx-controls-handle)[data-selected] { background: Highlight; color: HighlightText; box-shadow: none }
  .rx-controls :is([data-selected], button[data-hover], button:focus-visible) { outline: 2px solid Highlight !important }
  .rx-controls button[aria-disabled=true]:not([data-selected]) { color: GrayText }
  .rx-controls-backdrop { background: Canvas }
  .rx-controls-editor { forced-color-adjust: none }
}`;
