import { expect, test } from 'vitest';
import { useTestPage } from '../browser/support';

const open = useTestPage();
const PAD = {
  ArrowUp: 'dpad/up',
  ArrowDown: 'dpad/down',
  ArrowLeft: 'dpad/left',
  ArrowRight: 'dpad/right',
  Enter: 'a',
  Escape: 'b',
};

function openPage() {
  return open(() =>
    start({
      navigate: rx.vector2([rx.arrows, '<Gamepad>/dpad']),
      submit: '*/{Submit}',
      cancel: '*/{Cancel}',
    }),
  );
}

/** A menu of these elements in a column. `press` works it by keys or by pad, and gives the id of the selection. */
async function openMenu(html, by, openedPage) {
  const page = openedPage ?? (await openPage());
  await page.evaluate((html) => {
    window.menu?.dispose();
    document.body.innerHTML = `<div id="root" style="display:grid;width:300px">${html}</div>`;
    Object.assign(window, { log: [], pad: input.addDevice('Gamepad'), menu: rx.createMenu($('root'), play) });
    menu.canceled$.subscribe(() => log.push('canceled'));
    onclick = ({ target }) => void (target.localName === 'button' && log.push(target.id));
    addEventListener('change', ({ target }) =>
      log.push(target.type === 'checkbox' ? target.checked : target.value),
    );
  }, html);
  const press = async (...keys) => {
    for (const key of keys) {
      if (by === 'keys') await page.keyboard.press(key);
      else await page.evaluate((name) => (pad.press(name), pad.release(name)), PAD[key]);
      await page.tick();
    }
    return page.evaluate('menu.selected.id');
  };
  return { page, press, log: () => page.evaluate('log.splice(0)') };
}

test.each(['pad', 'keys'])('by %s, a list changes, is left again, and cancel works in it', async (by) => {
  const options = '<option>a<option disabled>b<optgroup disabled><option>c</optgroup><option>d<option>e';
  const { press, log } = await openMenu(
    `<select id="list">${options}</select><button id="ok">OK</button>`,
    by,
  );
  expect(await press('ArrowLeft', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'Enter', 'Escape')).toBe('list');
  expect(await press('ArrowDown')).toBe('ok');
  expect(await log()).toEqual(['d', 'e', 'a', 'canceled']);
});

test.each(['pad', 'keys'])('by %s, every other form control is worked and left', async (by) => {
  const cases = [
    ['<input type="range" min="0" max="4" value="2"', ['ArrowRight', 'ArrowRight', 'ArrowRight'], ['3', '4']],
    ['<input type="range" max="1" step="any" value="0.5"', ['ArrowLeft'], ['0.45']],
    ['<input type="number" value="7"', ['ArrowLeft'], ['6']],
    ['<input type="number" value="7" readonly', ['ArrowRight'], []],
    ['<input type="date" value="2026-12-31"', ['ArrowRight'], ['2027-01-01']],
    ['<input type="time" value="09:59"', ['ArrowRight'], ['10:00']],
    ['<input type="color" value="#ffffff"', ['ArrowRight'], ['#ff0000']],
    ['<input type="checkbox"', ['Enter'], [true]],
    ['<input type="radio" name="r" value="one"', [], []],
    ['<input type="radio" name="r" value="two"', ['Enter'], ['two']],
    ['<input value="name"', ['Escape'], ['canceled']],
    ['<textarea', [], [], '</textarea>'],
    ['<select multiple', ['ArrowRight', 'Enter'], ['y'], '<option>x<option>y</select>'],
  ];
  const html = cases.map(([tag, , , rest = ''], i) => `${tag} id="c${i}">${rest}`).join('');
  const { press, log } = await openMenu(`${html}<button id="c${cases.length}">OK</button>`, by);
  for (const [i, [tag, keys, expected]] of cases.entries()) {
    expect([tag, await press(...keys, 'ArrowDown'), await log()]).toEqual([tag, `c${i + 1}`, expected]);
  }
});

test('in a text field the caret moves first, and letters are typed', async () => {
  const { page, press } = await openMenu(
    '<p style="display:flex"><input id="name"><button id="ok">OK</button>',
    'keys',
  );
  expect(await press('a', 'c', 'ArrowLeft', 'b', 'ArrowRight')).toBe('name');
  expect([await press('ArrowRight'), await page.inputValue('#name')]).toEqual(['ok', 'abc']);
});

test('a row of lists can be left by up and down', async () => {
  const list = (id) => `<select id="${id}"><option>a<option>b</select>`;
  const { press } = await openMenu(`<p>${list('one')}${list('two')}`, 'pad');
  expect([await press('ArrowDown'), await press('ArrowUp')]).toEqual(['two', 'one']);
});

test('what is hidden, folded away, inert or disabled is passed over', async () => {
  const { press } = await openMenu(
    `<button id="first">1</button><button hidden></button><button style="visibility:hidden">x</button>
    <fieldset disabled><button>x</button></fieldset><div inert><button>x</button></div>
    <details><summary id="more">More</summary><button id="inner">x</button></details><button id="last">2</button>`,
    'pad',
  );
  expect([await press('ArrowDown'), await press('ArrowDown')]).toEqual(['more', 'last']);
  expect(await press('ArrowUp', 'Enter', 'ArrowDown')).toBe('inner');
});

test.each(['pad', 'keys'])(
  'by %s, nothing behind a modal dialog is reached, even by the press that closes it',
  async (by) => {
    const { page, press, log } = await openMenu(
      '<button id="open">Open</button><button id="other">Other</button>',
      by,
    );
    await page.evaluate((by) => {
      document.body.insertAdjacentHTML(
        'beforeend',
        '<dialog id="box"><button id="close">Close</button></dialog>',
      );
      $('open').onclick = () => $('box').showModal();
      $('close').onclick = () => $('box').close();
      if (by === 'pad') rx.createMenu($('box'), play);
    }, by);
    expect(await press('Enter', 'ArrowDown', 'Enter')).toBe('open');
    expect([await log(), await page.evaluate("$('box').open")]).toEqual([['open', 'close'], false]);
    await press('Enter', 'Escape');
    expect(await log()).toEqual(['open']);
  },
);

test('a modal dialog inside the menu is all that is on offer', async () => {
  const { page, press, log } = await openMenu(
    '<button id="behind">1</button><dialog id="box"><button id="yes">Yes</button><button id="no">No</button></dialog>',
    'pad',
  );
  await page.evaluate("$('box').showModal()");
  expect([await press('ArrowUp', 'ArrowRight', 'Enter'), await log()]).toEqual(['no', ['no']]);
});

/** Buttons, each of whose id is a letter. */
const buttons = (ids, style = '') =>
  [...ids].map((id) => `<button id="${id}" style="${style}">${id}</button>`).join('');
const line = (html, style = '') => `<div style="display:flex;${style}">${html}</div>`;
const slider = (id) => `<input id="${id}" type="range" style="width:100px">`;
const ARROWS = { U: 'ArrowUp', D: 'ArrowDown', L: 'ArrowLeft', R: 'ArrowRight' };

const ROUTES = [
  [
    'down takes the next row, though a later one is in line',
    line(buttons('ab', 'flex:1')) + line(buttons('c')) + line(buttons('d'), 'justify-content:end'),
    'RDDUU',
    'bcdcb',
  ],
  [
    'the column is kept across a wide row and a short one',
    [buttons('abc', 'flex:1'), buttons('d', 'flex:1'), buttons('e'), buttons('fgh', 'flex:1')]
      .map((html) => line(html))
      .join(''),
    'RRDDDLUU',
    'bcdehged',
  ],
  [
    'left and right stop at the ends of a row',
    line(buttons('ab')) + line(buttons('cdef')),
    'RRDRRRULL',
    'bbdeffbaa',
  ],
  [
    'a list that scrolls is gone through before the bar below it',
    `${buttons('a')}<div style="display:grid;height:50px;overflow:auto">${buttons('bcde', 'height:40px')}</div>${buttons('f')}`,
    'DDDDDUUUUU',
    'bcdefedcba',
  ],
  [
    'panels that stand side by side each have their own rows',
    line(
      `<div style="display:grid;gap:60px">${buttons('abc')}</div>` +
        `<div style="display:grid;align-content:start">${buttons('defg')}</div>`,
    ) + buttons('h'),
    'DDRUUULDDD',
    'bcgfedabch',
  ],
  [
    'a grid of sliders keeps its columns',
    line(slider('a') + slider('b')) + line(slider('c') + slider('d')),
    'DD',
    'cd',
  ],
  [
    'a button that only a slider is next to can be reached',
    line(buttons('a')) + line(slider('b') + buttons('c')) + line(buttons('d')),
    'DDDUUU',
    'bcdcba',
  ],
];

test('up and down go to the next row and keep the column, and left and right stay in the row', async () => {
  const page = await openPage();
  for (const [rule, html, steps, expected] of ROUTES) {
    const { press } = await openMenu(html, 'pad', page);
    let visited = '';
    for (const step of steps) visited += await press(ARROWS[step]);
    expect(visited, rule).toBe(expected);
  }
});

test("from right to left, a slider's thumb and the caret go the way that is pressed", async () => {
  const { page, press, log } = await openMenu(
    `<div dir="rtl">${line(slider('a'))}${line(`<input id="b" value="אב">${buttons('c')}`)}</div>`,
    'keys',
  );
  await press('ArrowRight', 'ArrowDown');
  await page.evaluate("$('b').setSelectionRange(1, 1)");
  expect([await log(), await press('ArrowLeft'), await press('ArrowLeft')]).toEqual([['49'], 'b', 'c']);
});

test('the key that opens a menu does nothing in it', async () => {
  const page = await openPage();
  const openOn = (type) => {
    const opener = document.body.appendChild(document.createElement('a'));
    const openAnew = () => {
      menu = rx.createMenu($('root'), play);
      menu.canceled$.subscribe(() => log.push('canceled'));
    };
    menu.dispose();
    opener.href = '#';
    opener.addEventListener(type, openAnew);
    opener.focus();
  };
  for (const opener of ['Enter click', 'Enter keydown', 'Escape keydown', 'ArrowDown keydown']) {
    const [key, type] = opener.split(' ');
    const { press, log } = await openMenu(buttons('ab'), 'keys', page);
    await page.evaluate(openOn, type);
    expect([await press(key), await log()], opener).toEqual(['a', []]);
    expect([await press('ArrowDown', 'Enter'), await log()], opener).toEqual(['b', ['b']]);
  }
});

test('a press that is held while a menu opens does not submit when it is let go', async () => {
  const { page, log } = await openMenu(buttons('a'), 'pad');
  await page.evaluate(() => {
    const submit = rx.createAction(input, rx.button('<Gamepad>/a', { interactions: [rx.quickTap(9000)] }));
    menu.dispose();
    pad.press('a');
    tick();
    rx.createMenu($('root'), { navigate: play.navigate, submit });
    for (const value of [0, 1, 0]) pad.set('a', value);
    tick();
  });
  expect(await log()).toEqual(['a']);
});
