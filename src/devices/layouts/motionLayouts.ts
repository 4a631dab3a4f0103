import type { ControlType, Layout } from './layoutTypes';

/** Unity's four motion sensors, and tilt as a stick. */
export type SensorName =
  'Accelerometer' | 'Gyroscope' | 'GravitySensor' | 'LinearAccelerationSensor' | 'Tilt';

/** The name of each sensor's only control. */
export const SENSOR_CONTROLS: Readonly<Record<SensorName, string>> = {
  Accelerometer: 'acceleration',
  Gyroscope: 'angularVelocity',
  GravitySensor: 'gravity',
  LinearAccelerationSensor: 'acceleration',
  Tilt: 'stick',
};

function createLayouts(): Layout[] {
  const sensor: Layout = { name: 'Sensor' };
  const sensors = Object.entries(SENSOR_CONTROLS).map(([name, control]): Layout => {
    const type: ControlType = name === 'Tilt' ? 'stick' : 'vector3';
    return { name, extends: sensor, controls: { [control]: { type, noisy: true } } };
  });
  return [sensor, ...sensors];
}

/** The layouts of the devices that `motion()` adds, for the `layouts` of `defineControls`. */
export const motionLayouts: readonly Layout[] = /* @__PURE__ */ createLayouts();
