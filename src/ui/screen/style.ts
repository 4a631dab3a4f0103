/** docs/widgets.md lists the variables. */
export const CSS = `
.rx-controls { --text: var(--rx-controls-text, #e6ebff); --back: var(--rx-controls-background, #0b1020);
  --surface: var(--rx-controls-surface, #1d2544); --accent: var(--rx-controls-accent, #5eead4);
  --warning: var(--rx-controls-warning, #fcd34d); --radius: var(--rx-controls-radius, 10px);
  position: relative; box-sizing: border-box; width: 100%; max-width: var(--rx-controls-width, 640px); padding: 0; border: 0;
  border-radius: var(--radius); background: var(--back); color: var(--text); font: var(--rx-controls-font, 16px/1.4 system-ui, sans-serif) }
dialog.rx-controls { position: fixed; max-height: 100dvh; overflow: hidden; box-shadow: 0 20px 60px #000a }
dialog.rx-controls::backdrop { background: #000a }
dialog.rx-controls > .rx-controls-page { max-height: min(100dvh, 820px) }
.rx-controls * { box-sizing: border-box }
.rx-controls [hidden] { display: none }
.rx-controls-page { display: flex; flex-direction: column }
.rx-controls-bar { display: flex; gap: 12px; align-items: center; justify-content: space-between; padding: 14px 18px }
.rx-controls-body { padding: 4px 18px; overflow: auto; scroll-padding: 56px }
.rx-controls h2 { margin: 0; font-size: 1.4em }
.rx-controls h3 { margin: 18px 0 2px; color: var(--accent); font-size: .8em; letter-spacing: .08em; text-transform: uppercase; overflow-wrap: anywhere }
.rx-controls ul { margin: 0; padding: 0; list-style: none }
.rx-controls p { margin: 0; overflow-wrap: anywhere }
.rx-controls button { min-width: 44px; min-height: 44px; padding: 4px 14px; border: 1px solid transparent; border-radius: var(--radius);
  background: var(--surface); color: inherit; font: inherit; cursor: pointer; overflow-wrap: anywhere; touch-action: manipulation }
.rx-controls button > * { pointer-events: none }
.rx-controls button:disabled { background: none; cursor: default }
.rx-controls button:enabled:is(:hover, [data-hover]) { border-color: var(--accent) }
.rx-controls :is([data-selected], :focus-visible) { outline: 2px solid var(--accent); outline-offset: 2px }
.rx-controls-bar button { flex: none }
.rx-controls-tabs { display: flex; flex-wrap: wrap; gap: 8px; margin-bottom: 6px }
.rx-controls-tabs > button { flex: 1 1 auto }
.rx-controls-tabs > button[aria-pressed=true] { background: var(--accent); color: var(--back); font-weight: 600 }
.rx-controls-row { display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 2.4fr) 44px; gap: 0 10px; align-items: center;
  min-height: 58px; padding: 6px 0; border-bottom: 1px solid var(--surface) }
.rx-controls-name { overflow-wrap: anywhere }
.rx-controls-slots { display: flex; flex-wrap: wrap; gap: 8px }
.rx-controls-slot { display: flex; max-width: 100%; border-radius: var(--radius); background: var(--surface) }
.rx-controls-slot[data-conflict], .rx-controls-note { color: var(--warning) }
.rx-controls .rx-controls-binding { position: relative; min-width: 64px; padding: 4px 10px; font-size: 1.1em }
.rx-controls-spoken { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }
.rx-controls-binding .rx-icon { max-width: 100%; margin: 1px }
.rx-controls :is(.rx-controls-add, .rx-controls-remove, .rx-controls-reset) { padding: 0; background: none; font-size: 1.25em }
.rx-controls .rx-controls-remove { min-width: 32px }
.rx-controls .rx-controls-add { border: 1px dashed color-mix(in srgb, currentColor 40%, transparent) }
.rx-controls-note { grid-column: 2 / -1; font-size: .85em }
.rx-controls-option { grid-template-columns: minmax(0, 1fr) minmax(0, 1fr) 44px }
.rx-controls-option input { width: 100%; height: 32px; margin: 0; border-radius: 16px; accent-color: var(--accent); cursor: pointer }
.rx-controls-option [role=switch] { appearance: none; width: 56px; transition: background-position .12s;
  background: radial-gradient(circle, var(--text) 11px, transparent 12px) 0 / 32px no-repeat var(--surface) }
.rx-controls-option [role=switch]:checked { background: radial-gradient(circle, var(--back) 11px, transparent 12px) 100% / 32px no-repeat var(--accent) }
.rx-controls-figure { font-variant-numeric: tabular-nums; text-align: end }
.rx-controls-pad { grid-template-columns: minmax(0, 1fr) auto }
.rx-controls-backdrop { position: absolute; inset: 0; display: grid; place-items: center; padding: 18px; border-radius: inherit;
  background: color-mix(in srgb, var(--back) 85%, transparent); user-select: none }
.rx-controls-question { position: sticky; inset: 18px auto; display: grid; gap: 16px; justify-items: center; width: min(100%, 420px); padding: 24px;
  border: 1px solid var(--accent); border-radius: var(--radius); background: var(--back); font-size: 1.1em; text-align: center }
.rx-controls-question > [role=img] { font-size: 2.6em }
.rx-controls-countdown { width: 100%; height: 4px; border-radius: 2px; background: var(--accent) }
.rx-controls-answers { display: flex; flex-wrap: wrap; gap: 10px; justify-content: center }
@media (forced-colors: active) { .rx-controls-option [role=switch] { appearance: auto } .rx-controls [aria-pressed=true] { text-decoration: underline } }`;
