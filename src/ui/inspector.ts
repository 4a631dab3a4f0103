import type { Observable, Subscription } from 'rxjs';
import type { Action } from '../actions/running/Action';
import { fullName } from '../actions/defined/controls';
import { checkLongMs } from '../checks/units';
import { allOrNothing, endSafely } from '../devices/faults';
import type { Input } from '../devices/Input';
import type { Users } from '../users/Users';
import { addCopyButton } from './copyMarbles';
import { add, addWidget } from './dom';
import { PLAIN_TEXT } from './styles';
import { Timeline } from './Timeline';
import { followFullscreen } from './topLayer';

/** Options of {@link createInspector}. */
export interface InspectorOptions {
  /** A set whose actions to list. */
  readonly actions?: { readonly allActions: readonly Action[] };
  /** Users to list, each with the enabled actions attached to it. For players, pass `players.users`. */
  readonly users?: Users;
  /** Streams to draw, by name. */
  readonly streams?: Readonly<Record<string, Observable<unknown>>>;
  /** The ms that a timeline shows. Default 4000. */
  readonly span?: number;
  /** Where it goes, in the flow of the page. Default: over the top right corner of the window. */
  readonly parent?: Element;
}

/** A live view of an input. */
export interface Inspector {
  readonly element: HTMLElement;
  /** Also happens when the input is disposed. */
  dispose(): void;
}

const inspectorCss = (): string => `
.rx-inspector { padding: 10px 14px; border: 0; border-radius: 10px; background: #0b1020ee; color: #dbe4ff; color-scheme: dark;
  font: 12px/1.6 ui-monospace, monospace; direction: ltr; ${PLAIN_TEXT} }
.rx-inspector[data-overlay] { position: fixed; inset: max(8px, env(safe-area-inset-top)) max(8px, env(safe-area-inset-right)) auto auto;
  z-index: 1000; width: min(460px, 96vw - env(safe-area-inset-left) - env(safe-area-inset-right)); margin: 0; overflow: auto;
  max-height: calc(90vh - env(safe-area-inset-top) - env(safe-area-inset-bottom)) }
.rx-inspector::backdrop, .rx-inspector[hidden], .rx-inspector [hidden] { display: none }
.rx-inspector-row { display: grid; grid-template-columns: minmax(0, 2fr) minmax(0, 3fr) 6em 4em; gap: 8px; align-items: center }
.rx-inspector-cell { overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.rx-inspector-row[data-phase=started] { color: #fcd34d } .rx-inspector-row[data-phase=performed] { color: #5eead4 }
.rx-inspector-row[data-phase=disabled] { opacity: .5 } .rx-inspector-row[data-phase=heading] { color: #93a4d1; margin-top: 4px }
.rx-inspector-progress { border-top: 6px solid; border-radius: 3px }
.rx-inspector-stream { display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 2.2fr); gap: 8px; align-items: center }
.rx-inspector-timeline { width: 100%; height: 24px; color: #5eead4 } .rx-inspector-stream:nth-child(odd) canvas { color: #93a4d1 }
.rx-inspector-copy { margin-top: 8px; padding: 4px 10px; border: 1px solid #93a4d1; border-radius: 6px; background: none; color: inherit;
  font: inherit; cursor: pointer }
.rx-inspector-status { margin-inline-start: 8px }
.rx-inspector-marbles { max-height: 12em; margin: 8px 0 0; overflow: auto; font: inherit; white-space: pre; -webkit-user-select: all; user-select: all }
@media (forced-colors: active) { .rx-inspector { border: 1px solid } }`;

type Row = readonly [name: string, value: string, phase: string, progress?: number];

/**
 * Shows an input's devices, users and actions, and draws any stream as a live marble timeline. Its button copies the last
 * ten seconds of play as lines for a marble test.
 *
 * ```ts
 * createInspector(input, { actions: set, streams: { flash: jump.pipe(pulse(100)) } });
 * ```
 */
export function createInspector(input: Input, options: InspectorOptions = {}): Inspector {
  return allOrNothing((subscriptions) => addInspector(input, options, subscriptions));
}

function addInspector(
  input: Input,
  { actions, users, streams = {}, span = 4000, parent }: InspectorOptions,
  subscriptions: Subscription,
): Inspector {
  checkLongMs('createInspector: span', span, 1);
  const { scheduler } = input;
  const element = addWidget(parent ?? document.body, 'rx-inspector', inspectorCss());
  const [lanes, table] = [
    add(element, 'div', 'rx-inspector-streams'),
    add(element, 'div', 'rx-inspector-table'),
  ];
  subscriptions.add(() => element.remove());
  element.toggleAttribute('data-overlay', !parent);
  if (!parent) subscriptions.add(followFullscreen(element));

  subscriptions.add(addCopyButton(element, input));

  const timelines = Object.entries(streams).map(([name, stream$]) => {
    const lane = add(lanes, 'div', 'rx-inspector-stream');
    add(lane, 'span', 'rx-inspector-name', name);
    const timeline = new Timeline(add(lane, 'canvas', 'rx-inspector-timeline'), span);
    subscriptions.add(
      stream$.subscribe({
        next: (value) => timeline.add(scheduler.now(), value),
        error: () => timeline.end(scheduler.now(), '✕'),
        complete: () => timeline.end(scheduler.now(), '|'),
      }),
    );
    return timeline;
  });

  const names = (devices: readonly { name: string; product: string }[]): string =>
    devices.map(({ name, product }) => (product ? `${name} (${product})` : name)).join(', ');
  const rows = (): Row[] => [
    ['devices', names(input.devices), 'heading'],
    ...(actions?.allActions ?? []).map(rowOf),
    ...(users?.all ?? []).flatMap((user): Row[] => {
      const lost = user.lostDevices.length ? ` lost: ${names(user.lostDevices)}` : '';
      const title = [`user ${user.id}`, user.account?.name, user.scheme].filter(Boolean).join(' · ');
      return [
        [title, names(user.devices) + lost, 'heading'],
        ...(user.actions?.allActions ?? []).filter(({ enabled }) => enabled).map(rowOf),
      ];
    }),
  ];
  const draw = (): void => {
    show(table, rows());
    for (const timeline of timelines) timeline.draw(scheduler.now());
  };

  draw();
  subscriptions.add(scheduler.frames$.subscribe(draw));
  input.subscriptions.add(subscriptions);
  return { element, dispose: () => endSafely(subscriptions) };
}

function rowOf(action: Action): Row {
  return [fullName(action), format(action.state.value), action.phase, action.progress];
}

function format(value: unknown): string {
  if (typeof value === 'number') return value.toFixed(2);
  if (typeof value !== 'object' || !value) return String(value);
  const { x, y, z, value: inner } = value as Record<string, unknown>;
  if (typeof x === 'number')
    return `(${[x, y, z]
      .filter((part) => part !== undefined)
      .map(format)
      .join(', ')})`;
  return inner === undefined || inner === value ? '{…}' : format(inner);
}

/** Reuses the elements, and touches only what has changed. */
function show(table: HTMLElement, rows: readonly Row[]): void {
  while (table.children.length > rows.length) table.lastElementChild?.remove();
  rows.forEach(([name, value, phase, progress], i) => {
    const row = (table.children[i] as HTMLElement | undefined) ?? add(table, 'div', 'rx-inspector-row');
    const heading = phase === 'heading';
    [name, value, heading ? '' : phase].forEach((text, column) => {
      const cell = (row.children[column] as HTMLElement | undefined) ?? add(row, 'span', 'rx-inspector-cell');
      if (cell.textContent !== text) {
        cell.textContent = text;
        cell.title = text;
      }
      cell.hidden = heading && column === 2;
      if (column === 1) cell.style.gridColumn = heading ? '2 / -1' : '';
    });
    const bar = (row.children[3] as HTMLElement | undefined) ?? add(row, 'span', 'rx-inspector-progress');
    bar.style.width = `${100 * (progress ?? 0)}%`;
    bar.hidden = !progress;
    row.dataset.phase = phase;
  });
}
