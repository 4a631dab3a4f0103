import type { Source } from '../../devices/SourceHost';
import { SENSOR_CONTROLS, motionLayouts, type SensorName } from '../../devices/layouts/motionLayouts';
import { checkChoice, checkNumber } from '../../checks/check';
import { browserSource, type Page } from '../Page';
import { askPermission } from './permission';
import { Sensors } from './Sensors';
import { Tilt } from './Tilt';

/** Options of {@link motion}. */
export interface MotionOptions {
  /** The devices to add. Default: all five. */
  readonly sensors?: readonly SensorName[];
  /** The degrees of tilt that push the stick all the way, from 1 to 90. Default 30. */
  readonly tiltRange?: number;
}

/** The source that {@link motion} makes. */
export interface MotionSource extends Source {
  /** Makes the phone's current tilt the centre of `<Tilt>/stick`. */
  recenter(): void;
}

/** Says why some or all sensors give no readings. Each source emits at most one on `input.errors$`. */
export class MotionError extends Error {
  override readonly name = 'MotionError';
  readonly reason: 'denied' | 'insecure' | 'missing';
  /** The requested sensors that do not work. */
  readonly sensors: readonly SensorName[];

  /** @internal */
  constructor(reason: MotionError['reason'], sensors: readonly SensorName[]) {
    super(`There are no readings from ${sensors.join(', ')}: ${CAUSES[reason]}`);
    this.reason = reason;
    this.sensors = sensors;
  }
}

const CAUSES = {
  denied: 'the permission for motion was refused',
  insecure: 'browsers give them only to a page that is served over HTTPS',
  missing: 'the machine lacks the sensor, or this frame lacks allow="accelerometer; gyroscope"',
};

/** How many ms of ticks to wait for a first reading. A browser without sensors may send no event at all. */
const FIRST_READING_TIMEOUT = 2000;

/**
 * A source for a phone's motion sensors, in Unity's units and along the screen's axes, and for its tilt as a stick. On
 * iOS it asks for permission on the next tap, or at once if it is added during a tap.
 *
 * ```ts
 * const sensors = motion({ sensors: ['Tilt'] });
 * input.addSource(sensors);
 * input.control('<Tilt>/stick').subscribe(console.log);
 * jump.performed$.subscribe(() => sensors.recenter());
 * ```
 */
export function motion(options: MotionOptions = {}): MotionSource {
  const all = Object.keys(SENSOR_CONTROLS) as SensorName[];
  const { sensors = all, tiltRange = 30 } = options;
  for (const name of sensors) checkChoice('motion: a sensor', name, all);
  const tilt = new Tilt(checkNumber('motion: tiltRange', tiltRange, 1, 90));
  return {
    ...browserSource('motion', {}, (page) => start(page, new Sensors(page, [...new Set(sensors)], tilt))),
    layouts: motionLayouts,
    recenter: () => tilt.recenter(),
  };
}

function start(page: Page, sensors: Sensors): void {
  const report = (reason: MotionError['reason']): void => {
    if (sensors.missing.length) page.host.report(new MotionError(reason, sensors.missing));
  };
  if ((page.window.isSecureContext as boolean | undefined) === false) return report('insecure');

  // A permission that was given earlier needs no gesture.
  const onMotion = (event: DeviceMotionEvent): void => sensors.onMotion(event);
  const early = page.on(page.window, 'devicemotion', onMotion);
  page.onFocusLoss(() => sensors.stopRates());
  askPermission(page, (isGranted) => {
    if (!isGranted) return report('denied');
    // Adding a listener is what starts the sensors.
    early.unsubscribe();
    page.on(page.window, 'devicemotion', onMotion);
    afterPlayingFor(FIRST_READING_TIMEOUT, page, () => report('missing'));
  });
}

/** The time in a hidden tab, whose sensors are off, does not count. */
function afterPlayingFor(ms: number, page: Page, work: () => void): void {
  let played = 0;
  let last = Infinity;
  const polling = page.host.onPoll((time) => {
    if (!page.hidden && time > last) played += Math.min(time - last, 100);
    last = time;
    if (played < ms) return;
    polling.unsubscribe();
    work();
  });
  page.subscriptions.add(polling);
}
