import { expect, test } from 'vitest';
import { onEachDesktop } from './support';
import { useGamePage } from './support/game';

const open = useGamePage();

onEachDesktop((desktop) => {
  test('keys and buttons of the X server reach the library, and the pointer lands where it is sent', async () => {
    await open(desktop);
    await desktop.moveTo(300, 200);
    await desktop.tap('KeyW', 'left');
    await expect.poll(() => desktop.evaluate('log.join(" ")')).toBe('w+ w- leftButton+ leftButton-');
    expect(await desktop.evaluate('input.devices[1].control("position").value')).toEqual({ x: 300, y: 200 });
  });
});
