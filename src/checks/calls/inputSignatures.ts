import type { Options, Signature } from './problems';

/** Inputs, sources, loops, recordings and the testing tools. */
export function inputSignatures(): Readonly<Record<string, Signature>> {
  const settings: Options = {
    pressPoint: 'share',
    releaseRatio: 'share',
    deadzoneMin: 'share',
    deadzoneMax: 'share',
    tapTime: 'ms',
    slowTapTime: 'ms',
    holdTime: 'ms',
    tapDelay: 'ms',
    holdScale: 'number',
    tapScale: 'number',
    shortcuts: 'boolean',
  };
  const input: Signature = {
    parameters: { 'options?': { sources: 'sources', scheduler: 'scheduler', settings } },
  };
  // One object of options may serve all three sources.
  const source: Signature = {
    parameters: {
      'options?': {
        target: 'target',
        preventDefault: 'boolean',
        units: ['css', 'canvas'],
        dropSpikes: 'boolean',
      },
    },
  };
  return {
    createInput: input,
    createBareInput: input,
    addDevice: {
      parameters: {
        layout: 'any',
        'options?': {
          name: 'string',
          usages: 'strings',
          product: 'string',
          labels: 'any',
          connected: 'boolean',
          origin: 'any',
          haptics: 'function',
          sumsMovement: 'boolean',
        },
      },
    },
    addSourceQueue: { parameters: { host: 'input', queue: 'sourceQueue' } },
    createClock: { parameters: { 'scheduler?': 'scheduler' } },
    hitStop: { parameters: { ms: 'ms' } },
    fixedSteps: {
      parameters: {
        scheduler: 'scheduler',
        'options?': { hz: 'hertz', maxCatchUp: 'ms', driver$: 'stream' },
      },
    },

    keyboard: source,
    mouse: source,
    touch: source,
    gamepads: {
      parameters: { 'options?': { mappings: 'array', ignore: 'function', background: 'boolean' } },
    },
    motion: { parameters: { 'options?': { sensors: 'strings', tiltRange: 'number' } } },
    keyboardLock: { parameters: { 'options?': { keys: 'strings' } } },
    pointerLock: { parameters: { element: 'target', 'options?': { unadjustedMovement: 'boolean' } } },
    rumble: {
      parameters: {
        target: 'deviceOwner',
        'options?': {
          duration: 'msOrEndless',
          strong: 'share',
          weak: 'share',
          leftTrigger: 'share',
          rightTrigger: 'share',
        },
      },
    },
    xrControllers: { parameters: { session: 'any' } },
    sdlMappings: { parameters: { text: 'string', 'options?': { onBadLine: 'function' } } },
    teachPad: { parameters: { device: 'device', 'options?': { steps: 'strings', skip$: 'stream' } } },
    savePadMappings: { parameters: { input: 'input' } },
    loadPadMappings: { parameters: { input: 'input', text: 'string' } },
    storePadMappings: { parameters: { input: 'input', key: 'string', 'options?': { storage: 'storage' } } },

    forwardInput: { parameters: { input: 'input' } },
    forwardedInput: { parameters: { port: 'any' } },
    record: { parameters: { input: 'input' } },
    replay: { parameters: { recording: 'any' } },
    sendInput: { parameters: { input: 'input', 'options?': { devices: 'devices', key: 'string' } } },
    remoteInput: {
      parameters: {
        packets$: 'stream',
        'options?': { delay: 'shortMs', timeout: 'timeoutMs', maxDevices: 'limit' },
      },
    },

    createTestInput: { parameters: { 'options?': { frameTime: 'shortMs', settings } } },
    marbleTest: {
      parameters: {
        test: 'any',
        'options?': { unit: ['frames', 'ms'], tail: 'number', frameTime: 'any', settings: 'any' },
      },
    },
  };
}
