import { readFileSync, readdirSync } from 'node:fs';
import { button, createActions, createPlayers, defineControls } from 'rx-input';
import { xrLayouts } from 'rx-input/xr';
import { expect, test } from 'vitest';
import { collect } from '../support';
import { withSession, xrSource } from '../support/fakeXr';

const REGISTRY = 'node_modules/@webxr-input-profiles/registry/dist/profiles';

/** By the registry's name for a component, the controls that it is. */
const CONTROLS = {
  'xr-standard-trigger': ['trigger', 'triggerTouched'],
  'xr-standard-squeeze': ['grip'],
  'xr-standard-touchpad': ['touchpadClicked', 'touchpadTouched'],
  'xr-standard-thumbstick': ['thumbstickClicked', 'thumbstickTouched'],
  'a-button': ['primaryButton', 'primaryTouched'],
  'x-button': ['primaryButton', 'primaryTouched'],
  'b-button': ['secondaryButton', 'secondaryTouched'],
  'y-button': ['secondaryButton', 'secondaryTouched'],
  'face-button': ['trigger', 'triggerTouched'],
  'touch-pad': ['touchpadClicked', 'touchpadTouched'],
  touchpad: ['touchpadClicked', 'touchpadTouched'],
  touchscreen: ['touchscreenPressed'],
  thumbrest: ['thumbrestTouched'],
  grasp: ['grip'],
  menu: ['menu'],
  bumper: ['bumper'],
  docked: ['docked'],
  'tip-force': ['tipForce'],
  'swipe-left': ['swipeLeft'],
  'swipe-right': ['swipeRight'],
  'swipe-forward': ['swipeForward'],
  'swipe-backward': ['swipeBackward'],
  'tap-thumb': ['thumbTap'],
};

const HANDS = readdirSync(REGISTRY, { recursive: true })
  .filter((file) => file.endsWith('.json'))
  .map((file) => JSON.parse(readFileSync(`${REGISTRY}/${file}`, 'utf8')))
  .flatMap(({ profileId, fallbackProfileIds, layouts }) =>
    Object.entries(layouts).flatMap(([hands, { gamepad }]) =>
      hands
        .split('-')
        .map((hand) => ({ profileId, hand, gamepad, profiles: [profileId, ...fallbackProfileIds] })),
    ),
  );

const buttonAt = (value) => ({ value, pressed: value > 0, touched: value > 0 });

function sourceOf({ hand, profiles, gamepad: { mapping, buttons, axes } }) {
  const gamepad = { mapping, buttons: buttons.map(() => buttonAt(0)), axes: axes.map(() => 0) };
  return xrSource(hand, { profiles, gamepad });
}
const handOf = (profile, hand) => HANDS.find((each) => each.profileId === profile && each.hand === hand);

test('the registry has been read', () => {
  expect(HANDS.length).toBeGreaterThan(100);
});

test.each(HANDS)('$profileId, $hand: each button and axis can be bound, and is no other control', (hand) => {
  const source = sourceOf(hand);
  const { buttons, axes } = source.gamepad;
  const { input, advance } = withSession(source);
  advance();
  const events = collect(input.events$);
  const changedBy = (change) => {
    events.length = 0;
    change();
    advance();
    return events.map(({ control }) => control.name).sort();
  };
  const bound = (name) => collect(input.control(`<XRController>/${name}`))[0];

  hand.gamepad.buttons.forEach((component, index) => {
    if (!component) return;
    expect(changedBy(() => (buttons[index] = buttonAt(1)))).toEqual([...CONTROLS[component]].sort());
    expect(bound(CONTROLS[component][0])).toBe(1);
    changedBy(() => (buttons[index] = buttonAt(0)));
  });
  hand.gamepad.axes.forEach((entry, index) => {
    if (!entry) return;
    const stick = entry.componentId.replace('xr-standard-', '');
    expect(changedBy(() => (axes[index] = 1))).toEqual([stick]);
    expect(bound(stick)).toEqual(entry.axis === 'x-axis' ? { x: 1, y: 0 } : { x: 0, y: -1 });
    changedBy(() => (axes[index] = 0));
  });
});

test('a hand that puts its controller down is read by its new profile', () => {
  const [controller, hand] = ['meta-quest-touch-plus', 'oculus-hand'].map((id) =>
    sourceOf(handOf(id, 'left')),
  );
  const { input, session, advance } = withSession(controller);
  const play = { menu: button('<XRController>{LeftHand}/menu'), x: button('<XRController>/primaryButton') };
  const set = createActions(input, defineControls({ maps: { play }, layouts: xrLayouts }));
  const performed = collect(set.events$, ({ action, phase }) => `${action.name} ${phase}`);
  session.change([hand], [controller]);
  advance();
  hand.gamepad.buttons[4] = buttonAt(1);
  advance();
  expect(performed).toEqual(['menu started', 'menu performed']);
});

test.each([
  ['names each hand', ['<XRController>{LeftHand}', '<XRController>{RightHand}']],
  ['names two controllers', ['<XRController>', '<XRController>']],
  [
    'names a control of each hand',
    ['<XRController>{LeftHand}/thumbstick', '<XRController>{RightHand}/trigger'],
  ],
])('a scheme that %s gives a player both hands', (_, xr) => {
  const hands = [xrSource('left'), xrSource('right')];
  const { input, advance } = withSession(...hands);
  const maps = { play: { fire: button('<XRController>{RightHand}/trigger') } };
  const players = createPlayers(input, defineControls({ maps, schemes: { xr }, layouts: xrLayouts }), {
    join: 'button',
  });
  advance();
  hands[1].gamepad.buttons[0] = buttonAt(1);
  advance();
  expect(players.all.map(({ devices, actions }) => [devices.length, actions.play.fire.pressed])).toEqual([
    [2, true],
  ]);
});
