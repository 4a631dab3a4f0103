import type { SensorName } from '../../devices/layouts/motionLayouts';
import { scaled, type Vec3 } from '../../math/vector';

/** One event's readings, in Unity's units and along the screen's axes. `undefined` for a sensor that the device lacks. */
export type Readings = Readonly<Record<Exclude<SensorName, 'Tilt'>, Vec3 | undefined>>;

const STANDARD_GRAVITY = 9.80665;

/**
 * Unity counts in g and gives the direction of gravity, so a phone on a table has z = -1 (AndroidSensors.cs). The
 * Device Orientation spec counts in m/s² and has z = +9.8 there. Apple's WebKit passes on Core Motion's signs, which
 * are Unity's (WebCoreMotionManager.mm); only that engine has gesture events.
 */
function toUnityUnits(window: Window): number {
  return ('GestureEvent' in window ? 1 : -1) / STANDARD_GRAVITY;
}

export function readingsOf(event: DeviceMotionEvent, window: Window): Readings {
  const angle = screenAngleOf(window);
  const convert = (vector: Vec3 | undefined, factor: number): Vec3 | undefined =>
    vector && alongScreen(scaled(vector, factor), angle);
  const { accelerationIncludingGravity: whole, acceleration: own, rotationRate: rate } = event;
  const total = convert(vectorOf(whole?.x, whole?.y, whole?.z), toUnityUnits(window));
  const linear = convert(vectorOf(own?.x, own?.y, own?.z), toUnityUnits(window));
  return {
    Accelerometer: total,
    LinearAccelerationSensor: linear,
    GravitySensor: total && linear && { x: total.x - linear.x, y: total.y - linear.y, z: total.z - linear.z },
    // In a rate, unlike in an orientation, the spec has alpha about x, beta about y and gamma about z.
    Gyroscope: convert(vectorOf(rate?.alpha, rate?.beta, rate?.gamma), Math.PI / 180),
  };
}

/** A browser gives `null` for a sensor that it lacks. */
function vectorOf(...parts: (number | null | undefined)[]): Vec3 | undefined {
  if (!parts.every((part) => Number.isFinite(part))) return undefined;
  const [x, y, z] = parts as number[];
  return { x, y, z };
}

/**
 * How far the machine is turned anticlockwise from where its sensors' y points up. The older property comes first,
 * since Safari's newer one counts from another side on an iPad (w3c/screen-orientation, issue 247).
 */
function screenAngleOf(window: Window): number {
  const { orientation, screen } = window as {
    orientation?: number;
    screen?: { orientation?: { angle: number } };
  };
  return ((orientation ?? screen?.orientation?.angle ?? 0) + 360) % 360;
}

/** The same turn as Unity's CompensateDirectionProcessor. */
function alongScreen({ x, y, z }: Vec3, angle: number): Vec3 {
  switch (angle) {
    case 90:
      return { x: -y, y: x, z };
    case 180:
      return { x: -x, y: -y, z };
    case 270:
      return { x: y, y: -x, z };
    default:
      return { x, y, z };
  }
}
