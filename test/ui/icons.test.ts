import { expect, test } from 'vitest';
import { useTestPage } from '../browser/support';

const open = useTestPage();

test('every glyph of every layout has a named icon, which fits its box and can be drawn', async () => {
  const page = await open(() => {});
  const { count, faults } = await page.evaluate(() => {
    const layouts = [
      'Gamepad',
      'XInputController',
      'DualShockGamepad',
      'SwitchProControllerHID',
      'Joystick',
      'Keyboard',
      'Mouse',
      'Pen',
      'Touchscreen',
    ];
    const glyphs = layouts.flatMap((layout) => {
      const input = rx.createInput({ sources: [] });
      const { controls } = input.addDevice(layout);
      const action = rx.createAction(input, rx.button(''));
      const found = [];
      rx.prompts(action).subscribe((prompt) => found.push(...prompt.glyphs));
      for (const { name } of controls) action.setOverride(0, `<${layout}>/${name}`);
      input.dispose();
      return found;
    });
    const context = new OffscreenCanvas(300, 24).getContext('2d', { willReadFrequently: true });
    const isSound = (glyph) => {
      const icon = document.body.appendChild(rx.createIcon(glyph));
      const { x, y, width, height } = icon.getBBox();
      context.clearRect(0, 0, 300, 24);
      const drawn = rx.drawIcon(context, glyph, { x: 0, y: 0, height: 24 });
      const fits = x > -0.01 && y > -0.01 && x + width < drawn + 0.01 && y + height < 24.01;
      return (
        fits && icon.getAttribute('aria-label') && context.getImageData(0, 0, 300, 24).data.some(Boolean)
      );
    };
    return {
      count: glyphs.length,
      faults: [...glyphs, 'unbound', 'unknown', 'wheel/pedal'].filter((glyph) => !isSound(glyph)),
    };
  });
  expect(faults).toEqual([]);
  expect(count).toBeGreaterThan(500);
});

test("an icon follows the text's colour and size, and shows the player's own label as text", async () => {
  const page = await open(() => {
    Object.assign(document.body.style, { color: 'rgb(1, 2, 3)', fontSize: '40px' });
    window.icon = document.body.appendChild(rx.createIcon('keyboard/w', { label: '<b>' }));
  });
  expect(
    await page.evaluate(() => [
      getComputedStyle(icon.firstChild).stroke,
      icon.getBoundingClientRect().height,
      icon.textContent,
    ]),
  ).toEqual(['rgb(1, 2, 3)', 60, '<b>']);
});

test('a prompt keeps its words around its icons, and a game can swap in its own', async () => {
  const page = await open(() => {
    const save = rx.button(rx.chord(['<Keyboard>/ctrl', '<Keyboard>/h']), { interactions: [rx.hold()] });
    const icons = (glyph) => (glyph === 'keyboard/ctrl' ? new Image() : undefined);
    rx.prompts(rx.createAction(rx.createInput(), save)).subscribe((prompt) =>
      rx.showPrompt($('editor'), prompt, { icons }),
    );
  });
  expect(
    await page.evaluate(() =>
      [...$('editor').childNodes].map((node) => node.data ?? `${node.localName} ${node.ariaLabel}`),
    ),
  ).toEqual(['Hold ', 'img Ctrl', '+', 'svg H', '']);
});

test("a game's own picture is drawn at the height that is asked for", async () => {
  const page = await open(() => {});
  const width = await page.evaluate(() =>
    rx.drawIcon(new OffscreenCanvas(9, 9).getContext('2d'), 'keyboard/w', {
      x: 0,
      y: 0,
      height: 10,
      icons: () => $('game'),
    }),
  );
  expect(width).toBe(20);
});
