const SENSORS = ['accelerometer', 'linear-acceleration', 'gyroscope'];

/** Gives a page the sensors of a phone that lies flat, through the DevTools protocol. */
export async function emulatePhone(page, screenOrientation) {
  const session = await page.context().newCDPSession(page);
  const set = (type, xyz) => session.send('Emulation.setSensorOverrideReadings', { type, reading: { xyz } });
  if (screenOrientation) {
    const metrics = { width: 0, height: 0, deviceScaleFactor: 0, mobile: true };
    await session.send('Emulation.setDeviceMetricsOverride', { ...metrics, screenOrientation });
  }
  await page.context().grantPermissions(['accelerometer', 'gyroscope']);
  for (const type of SENSORS) {
    await session.send('Emulation.setSensorOverrideEnabled', { type, enabled: true });
    await set(type, { x: 0, y: 0, z: type === 'accelerometer' ? 9.8 : 0 });
  }
  /** Lowers the edge in this direction of the phone's own axes by 45 degrees. */
  return { lower: (x, y) => set('accelerometer', { x: -x * 6.9, y: -y * 6.9, z: 6.9 }) };
}
