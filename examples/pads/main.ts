import { EMPTY, finalize, switchMap, takeUntil } from 'rxjs';
import {
  createInput,
  gamepads,
  loadPadMappings,
  storePadMappings,
  teachPad,
  type Control,
  type Device,
  type TeachEvent,
} from 'rx-input';
import { byId, clicks, show } from '../shared/page';
import { createDemoPad } from './demoPad';
import { showGauges, type Gauge } from './gauges';

const input = createInput({ sources: [gamepads()] });
const say = show('status');
let lastUsed: Device | undefined;

storePadMappings(input, 'rx-input-examples/pads').subscribe((event) => {
  if ('error' in event) say(`What you teach is not being kept: ${String(event.error)}`);
});
input.errors$.subscribe(({ message }) => say(message));
input.events$.subscribe(({ device }) => (lastUsed = device));
clicks('forget').subscribe(() => loadPadMappings(input, ''));

const shownDevice = (): Device | undefined => (lastUsed?.connected ? lastUsed : input.devices.at(0));

function setTeaching(teaching: boolean): void {
  for (const id of ['teach', 'forget']) byId(id).hidden = teaching;
  for (const id of ['skip', 'stop']) byId(id).hidden = !teaching;
}

function describe(event: TeachEvent): string {
  if (event.type === 'asking')
    return `${event.index + 1} of ${event.count}: push ${event.control}, and let go`;
  return event.type === 'taught' ? 'Done. It is kept for your next visit.' : 'Nothing changed.';
}

clicks('stop').subscribe(() => say('Nothing changed.'));
clicks('teach')
  .pipe(
    switchMap(() => {
      const device = shownDevice();
      if (!device) return EMPTY;
      setTeaching(true);
      return teachPad(device, { skip$: clicks('skip') }).pipe(
        takeUntil(clicks('stop')),
        finalize(() => setTeaching(false)),
      );
    }),
  )
  .subscribe((event) => say(describe(event)));

function gaugeOf({ name, type, value }: Control): Gauge[] {
  const isStickSide = type === 'button' && /stick\//i.test(name);
  if (typeof value !== 'number' || isStickSide || /^(dpad|hat)\/[xy]/.test(name)) return [];
  return [[name, value, type === 'axis' ? -1 : 0]];
}

const demo = createDemoPad();

input.scheduler.frames$.subscribe(({ time }) => {
  const real = shownDevice();
  const device = real ?? demo.device;
  const raw = real ? navigator.getGamepads().find((pad) => pad?.id === real.product) : demo.play(time);
  byId<HTMLButtonElement>('teach').disabled = !real;
  show('raw-title')(raw ? `${raw.id}, mapping "${raw.mapping}"` : '');
  show('mapped-title')(`<${device.layout}>`);
  showGauges(byId('raw'), [
    ...(raw?.buttons ?? []).map(({ value }, i): Gauge => [`button ${i}`, value, 0]),
    ...(raw?.axes ?? []).map((value, i): Gauge => [`axis ${i}`, value, -1]),
  ]);
  showGauges(byId('mapped'), device.controls.flatMap(gaugeOf));
});
