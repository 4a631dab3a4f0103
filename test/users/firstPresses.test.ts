import { button, chord, createPlayers, defineControls, vector2 } from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { expect, test } from 'vitest';

const controls = defineControls({
  maps: {
    play: {
      jump: button(['<Keyboard>/space', '<Gamepad>/buttonSouth']),
      aim: button('<Mouse>/rightButton'),
      point: vector2('<Mouse>/position'),
      save: button(chord(['<Keyboard>/ctrl', '<Keyboard>/s'])),
    },
    menu: { back: button('<Keyboard>/escape') },
  },
  schemes: { desk: ['<Keyboard>', '<Mouse>'], pad: ['<Gamepad>'] },
});

function setUp(options) {
  const { input } = createTestInput();
  const [keyboard, mouse, pad] = ['Keyboard', 'Mouse', 'Gamepad'].map((layout) => input.addDevice(layout));
  const claimed = () => [
    ...['space', 'escape', 's', 'leftCtrl', 'j'].filter((name) => keyboard.writer(name).bound),
    ...['rightButton', 'position/x'].filter((name) => mouse.writer(name).bound),
  ];
  return { players: createPlayers(input, controls, options), pad, claimed };
}

test('while a button can join a player, the keys and buttons of the first map lose their default', () => {
  const { players, pad, claimed } = setUp({ join: 'button', max: 1, autoSwitch: false });
  expect(claimed()).toEqual(['space', 'rightButton']);
  players.closeJoining();
  expect(claimed()).toEqual([]);
  players.openJoining();
  const player = players.add({ devices: [pad] });
  expect(claimed()).toEqual([]);
  player.leave();
  expect(claimed()).toEqual(['space', 'rightButton']);
  players.dispose();
  expect(claimed()).toEqual([]);
});

test('so do those that a lone player on a pad would switch with, as they are bound and enabled now', () => {
  const { players, pad, claimed } = setUp();
  expect(claimed()).toEqual([]);
  const player = players.add({ devices: [pad] });
  expect(claimed()).toEqual(['space', 'rightButton']);
  player.actions.play.jump.setOverride(0, '<Keyboard>/j');
  expect(claimed()).toEqual(['j', 'rightButton']);
  player.switchMap('menu');
  expect(claimed()).toEqual(['escape']);
  players.autoSwitch = false;
  expect(claimed()).toEqual([]);
});
