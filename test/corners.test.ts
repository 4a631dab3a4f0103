import * as rx from 'rx-input';
import { createRollback } from 'rx-input/net';
import { createTestInput } from 'rx-input/testing';
import { fromInputActions } from 'rx-input/unity';
import { Subject, map } from 'rxjs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { isReactive, reactive } from 'vue';
import { createGame, wire } from './net/support';
import { collect, pathsOf, unhandledErrors, withActions } from './support';
import { memoryStorage } from './support/fakePage';

const KEY = '<Keyboard>/a';

describe('in a zone', () => {
  /** As much of zone.js as we use. */
  function imitateZones() {
    const entered = [];
    const createZone = (name) => ({
      name,
      run(work) {
        const outer = Zone.current;
        entered.push(name);
        Zone.current = this;
        try {
          return work();
        } finally {
          Zone.current = outer;
        }
      },
    });
    const root = createZone('root');
    vi.stubGlobal('Zone', { root, current: root });
    onTestFinished(() => void vi.unstubAllGlobals());
    return { app: createZone('app'), entered };
  }

  test("a change enters its input's zone only if the program could notice it", () => {
    const { app, entered } = imitateZones();
    const { input, plug, advance } = app.run(() => createTestInput());
    const mouse = plug('Mouse');
    const enters = (work) => {
      entered.length = 0;
      work();
      advance();
      return entered.includes('app');
    };
    expect(enters(() => mouse.set({ position: { x: 1, y: 1 }, leftButton: 1 }))).toBe(true);
    expect(enters(() => mouse.set('position', { x: 2, y: 2 }))).toBe(false);
    const positions = collect(input.control('<Mouse>/position/x'));
    expect(enters(() => mouse.set('position', { x: 3, y: 3 }))).toBe(true);
    expect(enters(() => mouse.disconnect())).toBe(true);
    expect(positions).toEqual([2, 3, 0]);
  });

  test('subscribers and timers are called in the zone in which they were set up', () => {
    const { app } = imitateZones();
    const failing = rx.button(KEY).pipe(map((down) => (down ? JSON.parse('{') : down)));
    const { jump, broken, keyboard, step, set, scheduler } = withActions({
      jump: rx.button(KEY),
      broken: failing,
    });
    const clock = rx.createClock(scheduler);
    const heard = [];
    const note = (what) => () => heard.push(`${what} in ${Zone.current.name}`);
    app.run(() => {
      jump.performed$.subscribe({ next: note('event'), complete: note('end') });
      broken.subscribe({ error: note('error') });
      scheduler.frames$.subscribe(note('frame'));
      scheduler.schedule(note('timer'), 5);
      clock.schedule(note('alarm'), 6);
    });
    step(keyboard, { a: 1 });
    set.dispose();
    expect(heard).toEqual(
      ['event', 'error', 'timer', 'alarm', 'frame', 'end'].map((what) => `${what} in app`),
    );
  });
});

describe('an error stops nothing else', () => {
  test('in a pipe, it puts the action at rest, and is reported only if nobody subscribes', async () => {
    const errors = unhandledErrors();
    const failAt = (message) =>
      map((value) => {
        if (value === 1) throw new Error(message);
        return value + 10;
      });
    const { heard, unheard, pad, step } = withActions({
      heard: rx.axis('<Gamepad>/leftTrigger').pipe(failAt('heard')),
      unheard: rx.axis('<Gamepad>/leftTrigger').pipe(failAt('unheard')),
    });
    const error = vi.fn();
    heard.subscribe({ error });
    step(pad, { leftTrigger: 0.5 });
    step(pad, { leftTrigger: 1 });
    expect([heard.value, unheard.value]).toEqual([10, 10]);
    expect(error).toHaveBeenCalledOnce();
    await expect.poll(() => errors).toEqual(['unheard']);
  });

  test('in a poll, the next is still called', async () => {
    const errors = unhandledErrors();
    const { input, advance } = createTestInput();
    const next = vi.fn();
    input.onPoll(() => input.scheduler.tick(0));
    input.onPoll(next);
    advance();
    expect(next).toHaveBeenCalledOnce();
    await expect.poll(() => errors).toEqual(['tick: already ticking']);
  });

  test('with onWarning, what is no binding leaves its action unbound', () => {
    const controls = rx.defineControls({ maps: { play: { jump: rx.button([null]) } }, onWarning() {} });
    expect(rx.createActions(createTestInput().input, controls).actions.play.jump.bindings).toEqual([]);
  });

  test('a rebind whose binding is removed meanwhile ends with an error', () => {
    const { jump, keyboard, step } = withActions({ jump: rx.button(KEY) });
    const error = vi.fn();
    const added = rx.addBinding(jump, '<Keyboard>/b');
    rx.rebind(jump, { binding: added }).subscribe({ error });
    rx.removeBinding(jump, added);
    step(keyboard, { c: 1 });
    expect(error.mock.calls[0][0].message).toContain('has no binding');
  });
});

test('Vue leaves alone all that has private fields', () => {
  const { set, pad, input, jump, scheduler } = withActions({ jump: rx.button(KEY) });
  const session = createRollback(wire, { player: 0, peers: {}, game: createGame(1) });
  const players = rx.createPlayers(input, set.controls);
  const player = players.add();
  const [{ since }] = collect(jump.pipe(rx.toButton()));
  const all = {
    ActionSet: set,
    ControlWriter: pad.writer('start'),
    RollbackSession: session,
    Users: players.users,
  };
  Object.assign(all, { Players: players, Player: player, User: player.user, Input: input, Since: since });
  Object.assign(all, { FrameScheduler: scheduler, Device: pad, Control: pad.control('start'), Action: jump });
  for (const [name, thing] of Object.entries(all)) {
    expect(isReactive(reactive({ thing }).thing)).toBe(false);
    expect(Object.prototype.toString.call(thing)).toBe(`[object ${name}]`);
  }
});

test('logActions names the interaction, and writes to the console by default', () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const { set, keyboard, step } = withActions({ use: rx.button(KEY, { interactions: [rx.hold()] }) });
  rx.logActions(set);
  step(keyboard, { a: 1 });
  expect(log.mock.calls).toEqual([['%s', '0.0 play/use started (hold) true /Keyboard/a']]);
});

test('an unknown option that is near no known one gets the list', () => {
  const onWarning = vi.fn();
  rx.defineControls({ maps: { play: { jump: rx.button({ path: KEY, whatever: 1 }) } }, onWarning });
  expect(onWarning.mock.calls[0][0].message).toBe(
    'play/jump: a binding has no option "whatever". It has id, name, path, schemes, interactions, processors, composite, parts.',
  );
});

describe("the parameters of Unity's files", () => {
  const written = (list) =>
    list.map(({ name, parameters = {} }) => [name, ...Object.values(parameters)].join(' ').trim());
  const read = (binding, type = 'Value') => {
    const bindings = [{ path: '', ...binding, action: 'it' }];
    const { controls, warnings } = fromInputActions(
      JSON.stringify({ maps: [{ name: 'play', actions: [{ name: 'it', type }], bindings }] }),
    );
    return { ...controls.maps.play.it.bindings[0], warnings };
  };

  test.each([
    ['Press(behavior=PressOnly)', 'press 0'],
    ['press(Behavior = releaseonly, pressPoint=0.25)', 'press 1 0.25'],
    ['Press(behavior=PressAndRelease)', 'press 2'],
    ['Hold(duration=0,pressPoint=0)', 'hold'],
    ['Hold(duration=1.1;pressPoint=0.3) ; Tap(duration=0.1)', 'hold 1.1 0.3,tap 0.1'],
    ['SlowTap(duration=2,,pressPoint=0.9),', 'slowTap 2 0.9'],
    ['MultiTap(tapCount=3,tapTime=0.1,tapDelay=0.2,pressPoint=0.4)', 'multiTap 3 0.1 0.2 0.4'],
  ])('%s', (interactions, expected) =>
    expect(written(read({ interactions }).interactions).join()).toBe(expected),
  );

  test.each([
    ['Invert,NormalizeVector2,NormalizeVector3', 'invert,normalizeVector2,normalizeVector3'],
    ['InvertVector2(invertX=FALSE,invertY)', 'invertVector2 false true'],
    ['InvertVector3(invertY=false,invertZ=False,invertX=TRUE)', 'invertVector3 true false false'],
    [
      'Scale(factor=-2),ScaleVector2(y=3),ScaleVector3(x=2,y=3,z=4)',
      'scale -2,scaleVector2 1 3,scaleVector3 2 3 4',
    ],
    ['Clamp(min=-1,max=2),Clamp,Normalize(min=1,max=3,zero=2)', 'clamp -1 2,clamp 0 0,normalize 1 3 2'],
    [
      'AxisDeadzone(min=0.1,max=0.8),StickDeadzone(min=0.2,max=0.7)',
      'axisDeadzone 0.1 0.8,stickDeadzone 0.2 0.7',
    ],
  ])('%s', (processors, expected) => expect(written(read({ processors }).processors).join()).toBe(expected));

  test.each([
    ['Axis(whichSideWins=Negative,minValue=0,maxValue=4)', '1DAxis 0 4 2', 'negative,positive'],
    ['1DAxis', '1DAxis -1 1 0', 'negative,positive'],
    ['Dpad(normalize=false)', '2DVector 1', 'up,down,left,right'],
    ['2DVector(mode=Analog,normalize=false)', '2DVector 2', 'up,down,left,right'],
    ['2DVector(mode=DigitalNormalized)', '2DVector 0', 'up,down,left,right'],
    ['3DVector(mode=DigitalNormalized)', '3DVector 1', 'up,down,left,right,forward,backward'],
    ['OneModifier(overrideModifiersNeedToBePressedFirst)', 'OneModifier true', 'modifier,binding'],
    ['TwoModifiers', 'TwoModifiers', 'modifier1,modifier2,binding'],
    ['ButtonWithOneModifier', 'ButtonWithOneModifier', 'modifier,button'],
    ['ButtonWithTwoModifiers', 'ButtonWithTwoModifiers', 'modifier1,modifier2,button'],
  ])('%s', (path, expected, parts) => {
    const { composite } = read({ path, isComposite: true });
    expect([...written([composite]), composite.parts.join()]).toEqual([expected, parts]);
  });

  test.each([
    [{ interactions: 'Hold(duration=untrue)' }, 'duration must be a number, not "untrue"'],
    [{ interactions: 'Hold(duration=trueish)' }, 'duration must be a number, not "trueish"'],
    [{ interactions: 'Hold(duration=)' }, 'duration must be a number, not ""'],
    [{ interactions: 'Hlod' }, 'there is no interaction "Hlod". Did you mean "hold"?'],
    [{ processors: 'Scael' }, 'there is no processor "Scael". Did you mean "scale"?'],
    [{ interactions: 'Press(behavior=7)' }, 'press: behavior must be one of press, release, both, not 7'],
    [
      { path: '2DVector(mode=7)', isComposite: true },
      'mode must be one of normalized, digital, analog, not 7',
    ],
  ])('%j gets a warning', (binding, message) =>
    expect(read(binding).warnings[0].message).toBe(`play/it: ${message}`),
  );
});

describe('saved overrides', () => {
  const two = () => ({ jump: rx.button({ path: KEY, id: 'j' }), fire: rx.button({ path: KEY, id: 'f' }) });
  const savedIds = (text) => JSON.parse(text).bindings.map(({ id }) => id);

  test('resetting an action drops its own entries that fit nothing, and keeps those of others', () => {
    const { set, jump, fire } = withActions(two());
    const bindings = [jump, fire].map(({ id, name }) => ({ actionId: id, id: `old ${name}`, path: KEY }));
    set.loadOverrides(JSON.stringify({ bindings }));
    jump.resetOverrides(0);
    expect(savedIds(set.saveOverrides())).toEqual(['old jump', 'old fire']);
    jump.resetOverrides();
    expect(savedIds(set.saveOverrides())).toEqual(['old fire']);
  });

  test('what Unity has stored is replaced by a later change of the same binding', () => {
    const storage = memoryStorage({
      key: JSON.stringify({
        bindings: [
          { id: '{F}', path: '<Keyboard>/b' },
          { id: 'x', path: KEY },
        ],
      }),
    });
    const { set, fire } = withActions(two());
    rx.storeOverrides(set, 'key', { storage }).subscribe();
    expect(pathsOf(fire)).toEqual(['<Keyboard>/b']);
    fire.setOverride(0, '<Keyboard>/c');
    expect(JSON.parse(storage.getItem('key')).bindings).toMatchObject([
      { id: 'f', actionId: fire.id, path: '<Keyboard>/c' },
      { id: 'x' },
    ]);
  });

  test('an owner with a format of its own is stored as it saves', () => {
    const storage = memoryStorage({ key: 'first' });
    let text = '';
    const owner = {
      bindingsChanged$: new Subject(),
      saveOverrides: () => text,
      loadOverrides: (loaded) => ((text = loaded), []),
    };
    expect(() => rx.storeOverrides(owner, 'key', { by: 'scheme' })).toThrow('no schemes');
    rx.storeOverrides(owner, 'key', { storage }).subscribe();
    text += ' second';
    owner.bindingsChanged$.next();
    expect(storage.getItem('key')).toBe('first second');
  });

  test('an option is left out for a later override that it does not fit', () => {
    const { gas, pad, step } = withActions({
      gas: rx.axis({ path: '<Gamepad>/leftTrigger', processors: [rx.clamp(0, 1)] }),
    });
    rx.setOption(gas, 'clamp:min', 0.8);
    gas.setOverride(0, { processors: [rx.clamp(0, 0.5)] });
    step(pad, { leftTrigger: 1 });
    expect(gas.value).toBe(0.5);
  });
});

test('a key that is known to type a letter beats the usual key, and a path that is on no layout is shown as it is', () => {
  const { input, keyboard, quit } = withActions({ quit: rx.button('<Keyboard>/#(q)') });
  keyboard.setLabels(new Map([['a', 'Q']]));
  expect(quit.controls.map(({ name }) => name)).toEqual(['a']);
  const controls = rx.defineControls({ maps: { play: { step: rx.button('<Pedal>/down') } }, onWarning() {} });
  const [prompt] = collect(rx.prompts(rx.createActions(input, controls).actions.play.step));
  expect(prompt).toMatchObject({ text: '<Pedal>/down', glyphs: ['unknown'] });
});

test("a pad's cursor fills only a place that names it", () => {
  const { input, plug } = createTestInput();
  const cursor = plug('VirtualMouse');
  const controls = rx.defineControls({ maps: {}, schemes: { both: ['<Mouse>', '<VirtualMouse>'] } });
  expect(rx.createPlayers(input, controls).add({ scheme: 'both' }).user.match.devices).toEqual([
    undefined,
    cursor,
  ]);
});

test('a player whose user is turned away never joins, and has ended', () => {
  const players = rx.createPlayers(createTestInput().input, rx.defineControls({ maps: {} }));
  const joined = collect(players.joined$);
  players.users.changes$.subscribe(({ type, user }) => type === 'added' && user.remove());
  const player = players.add();
  expect([joined, players.all, collect(player.viewport$)]).toEqual([[], [], ['complete']]);
});

test('a tracker shows the latest state, until it is disposed', () => {
  const button$ = new Subject();
  const tracker = rx.trackButton(button$, { scheduler: new rx.FrameScheduler() });
  expect(tracker.state).toBeUndefined();
  button$.next(true);
  tracker.dispose();
  button$.next(false);
  expect(tracker.state.value).toBe(true);
});

describe('what is left alone', () => {
  test('onFireStarted belongs to the action of that name, and not to the start of fire', () => {
    const { input, plug, press, advance } = createTestInput();
    const maps = { play: { fire: rx.button(KEY), fireStarted: rx.button('<Keyboard>/b') } };
    const player = rx.createPlayers(input, rx.defineControls({ maps })).add({ devices: [plug('Keyboard')] });
    const callers = [];
    player.connect({ onFireStarted: (_, { action }) => callers.push(action.name) });
    press(KEY);
    press('<Keyboard>/b');
    advance();
    expect(callers).toEqual(['fireStarted']);
  });

  test('a map that a player enabled by hand stays on when a push of it is undone', () => {
    const { input, plug } = createTestInput();
    const maps = { play: { fire: rx.button(KEY) }, chat: { send: rx.button('<Keyboard>/b') } };
    const player = rx.createPlayers(input, rx.defineControls({ maps })).add({ devices: [plug('Keyboard')] });
    player.enable('chat');
    player.pushMap('chat').unsubscribe();
    expect(player.actions.chat.send.enabled).toBe(true);
  });
});

test.each([
  ['advance', () => createTestInput().advance(3)],
  ['bufferedPress', () => rx.bufferedPress(new Subject(), 3)],
  ['trackButton', () => rx.trackButton(new Subject()).acceptPress(3)],
])('%s says that a bare number needs its unit', (name, call) => {
  expect(call).toThrow(`${name}: a length of time is { frames } or { ms }, not a bare number`);
});

test('a tracker that has heard nothing has no release to give', () => {
  const tracker = rx.trackButton(new Subject());
  expect([tracker.releasedWithin({ ms: 50 }), tracker.acceptRelease({ ms: 50 })]).toEqual([false, false]);
});
