// A game that imports no interaction, processor, composite or option, and loads what a player has saved.
import {
  FrameScheduler,
  axis,
  button,
  createActions,
  createBareInput,
  defineControls,
  vector2,
  vector3,
} from 'rx-input';

const layouts = [{ name: 'Wand', controls: { swing: 'vector3' } }];

const controls = defineControls({
  layouts,
  maps: {
    play: {
      jump: button('<Keyboard>/space'),
      fire: button('<Gamepad>/leftTrigger'),
      gas: axis('<Gamepad>/rightTrigger'),
      look: vector2('<Mouse>/position'),
      aim: vector2('<Gamepad>/rightStick'),
      fly: vector3('<Wand>/swing'),
    },
  },
});

export function start() {
  const input = createBareInput({ sources: [], scheduler: new FrameScheduler() });
  for (const layout of ['Keyboard', 'Gamepad', 'Mouse', ...layouts]) input.addDevice(layout);
  return createActions(input, controls);
}
