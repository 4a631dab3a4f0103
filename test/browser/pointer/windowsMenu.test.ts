import { expect, test } from 'vitest';
import { useTestPage } from '../support';

// Windows opens the context menu as the button comes up, and with this setting so does any Chromium.
const open = useTestPage(['--blink-settings=showContextMenuOnMouseUp=true']);

test('a bound right button that comes up outside the target opens no menu, and held keys stay held', async () => {
  const page = await open(() =>
    start({ w: '<Keyboard>/w', aim: '<Mouse>/rightButton' }, [
      rx.keyboard(),
      rx.mouse({ target: $('game') }),
    ]),
  );
  await page.keyboard.down('w');
  await page.mouse.move(50, 50);
  await page.mouse.down({ button: 'right' });
  await page.mouse.move(600, 50);
  await page.mouse.up({ button: 'right' });
  expect([await page.tick(), await page.evaluate('prevented')]).toEqual([
    'w+ aim+ aim-',
    ['KeyW', 'contextmenu'],
  ]);
});
