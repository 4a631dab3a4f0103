import type { Options, Signature } from './problems';

/** `rx-input/ui`. */
export function widgetSignatures(): Readonly<Record<string, Signature>> {
  const icon: Options = { label: 'string', icons: 'function' };
  return {
    createControlsScreen: {
      parameters: {
        owner: 'set',
        'options?': {
          actions: 'actions',
          options: 'offeredOptions',
          gameOptions: 'gameOptions',
          store: { key: 'string', storage: 'storage', profile: 'any', by: 'string' },
          parent: 'target',
          closable: 'boolean',
          exclusive: 'boolean',
          chords: 'boolean',
          acrossMaps: 'boolean',
          timeout: 'timeoutMs',
          translate: 'function',
          icons: 'function',
          theme: ['dark', 'light', 'auto'],
        },
      },
    },
    createCursor: {
      parameters: {
        owner: 'inputOrSet',
        'options?': {
          move: 'vectorAction',
          click: 'action',
          scroll: 'vectorAction',
          speed: 'pixelsPerSecond',
          target: 'target',
        },
      },
    },
    createInspector: {
      parameters: {
        input: 'input',
        'options?': {
          actions: 'actionOwner',
          users: 'users',
          streams: 'record',
          span: 'timeoutMs',
          parent: 'target',
        },
      },
    },
    createMenu: {
      parameters: {
        root: 'target',
        options: {
          navigate: 'vectorAction',
          submit: 'action',
          cancel: 'action',
          items: 'string',
          focus: 'boolean',
          repeatDelay: 'ms',
          repeatInterval: 'shortMs',
        },
      },
      needs: ['navigate', 'submit'],
    },

    createTouchControls: {
      parameters: { input: 'input', 'options?': { controls: 'touchControlList', parent: 'target' } },
    },
    loadTouchLayout: { parameters: { controls: 'any', text: 'string' } },
    saveTouchLayout: { parameters: { controls: 'any' } },
    storeTouchLayout: { parameters: { controls: 'any', key: 'string', 'options?': { storage: 'storage' } } },

    createIcon: { parameters: { glyph: 'glyph', 'options?': icon } },
    drawIcon: {
      parameters: {
        context: 'context',
        glyph: 'glyph',
        options: { x: 'number', y: 'number', height: 'number', ...icon },
      },
      needs: ['x', 'y', 'height'],
    },
    showPrompt: { parameters: { element: 'target', prompt: 'prompt', 'options?': { icons: 'function' } } },
  };
}
