// Runs in the browser, one contender to a page. Each gives a function that ends a frame and reads a direction, a
// look delta and a button into `seen`.
const canvas = document.body.appendChild(document.createElement('canvas'));
const seen = { forward: 0, look: 0, fire: 0 };

async function ours(sourcesOf, more = () => ({})) {
  const rx = await import('rx-input');
  const scheduler = new rx.FrameScheduler();
  const input = rx.createInput({ scheduler, sources: sourcesOf(rx) });
  const play = {
    move: rx.vector2(rx.wasd),
    look: rx.vector2('<Mouse>/delta'),
    fire: rx.button('<Mouse>/leftButton'),
    ...more(rx),
  };
  const { move, look, fire } = rx.createActions(input, rx.defineControls({ maps: { play } })).actions.play;
  return (time) => {
    scheduler.tick(time);
    seen.forward += move.value.y;
    seen.look += look.value.x - look.value.y;
    if (fire.pressed) seen.fire++;
  };
}

const onCanvas = (rx) => [rx.keyboard(), rx.mouse({ target: canvas }), rx.touch({ target: canvas })];

const contenders = {
  'rx-input': () => ours(onCanvas),
  'rx-input, position bound too': () => ours(onCanvas, (rx) => ({ aim: rx.vector2('<Mouse>/position') })),

  async PlayCanvas() {
    const pc = await import('playcanvas');
    const keyboard = new pc.Keyboard(window);
    const mouse = new pc.Mouse(canvas);
    let look = 0;
    mouse.on('mousemove', ({ dx, dy }) => (look += dx + dy));
    return () => {
      const x = keyboard.isPressed(pc.KEY_D) - keyboard.isPressed(pc.KEY_A);
      const y = keyboard.isPressed(pc.KEY_W) - keyboard.isPressed(pc.KEY_S);
      seen.forward += y / (Math.hypot(x, y) || 1);
      seen.look += look;
      if (mouse.isPressed(pc.MOUSEBUTTON_LEFT)) seen.fire++;
      look = 0;
      keyboard.update();
      mouse.update();
    };
  },

  async 'game-inputs'() {
    const { GameInputs } = await import('game-inputs');
    const inputs = new GameInputs(canvas);
    const { state, pointerState } = inputs;
    for (const key of 'WASD') inputs.bind(key, `Key${key}`);
    inputs.bind('fire', 'Mouse1');
    return () => {
      const [x, y] = [state.D - state.A, state.W - state.S];
      seen.forward += y / (Math.hypot(x, y) || 1);
      seen.look += pointerState.dx + pointerState.dy;
      if (state.fire) seen.fire++;
      inputs.tick();
    };
  },
};

let endFrame = () => {};
let moveType = 'pointermove';

/** Four moves, to and fro in turn, and in every fourth frame W goes down or up. */
function eventsOf(frame) {
  const sign = frame % 2 ? -1 : 1;
  const events = [1, 2, 3, 4].map((step) => {
    const at = sign > 0 ? step : 4 - step;
    const place = { clientX: 20 + 2 * at, clientY: 20 + at, movementX: 2 * sign, movementY: sign };
    return new PointerEvent(moveType, { bubbles: true, pointerType: 'mouse', ...place });
  });
  const init = { bubbles: true, cancelable: true, code: 'KeyW', key: 'w', keyCode: 87 };
  if (frame % 4 === 0) events.push(new KeyboardEvent(frame % 8 ? 'keyup' : 'keydown', init));
  return events;
}

window.bench = {
  /** Without a name nobody listens, which gives the cost of dispatching alone. */
  async setUp(name) {
    // A browser sends both kinds of move. Each contender gets only the kind that it listens to.
    if (name === 'PlayCanvas') moveType = 'mousemove';
    if (name) endFrame = await contenders[name]();
    canvas.dispatchEvent(eventsOf(1)[3]);
    endFrame(performance.now());
  },

  /** The ns that a frame takes, and how far the contender saw the player walk and look in each. */
  sample(frames) {
    const all = Array.from({ length: frames }, (_, frame) => eventsOf(frame));
    let look = 0;
    seen.forward = 0;
    const start = performance.now();
    for (const events of all) {
      for (const event of events) canvas.dispatchEvent(event);
      seen.look = 0;
      endFrame(start);
      look += Math.abs(seen.look);
    }
    return {
      ns: ((performance.now() - start) * 1e6) / frames,
      forward: seen.forward / frames,
      look: look / frames,
    };
  },

  /** Moves the pointer 200 times, and changes a HUD between the moves, with a frame for every four. */
  playBesideHud() {
    const rows = Array.from({ length: 300 }, () => document.body.appendChild(document.createElement('div')));
    for (let frame = 0; frame < 50; frame++) {
      for (const event of eventsOf(frame)) {
        rows[frame].textContent += '.';
        canvas.dispatchEvent(event);
      }
      endFrame(performance.now());
    }
    for (const row of rows) row.remove();
  },
};
