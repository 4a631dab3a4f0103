import type { Options, Signature } from './problems';
import { shortMs } from './units';

/** Definitions, sets, players and rebinding. `defineControls` checks the options of actions and bindings itself. */
export function actionSignatures(): Readonly<Record<string, Signature>> {
  const definition: Signature = { parameters: { bindings: 'any', 'options?': 'actionOptions' } };
  const vector: Signature = { parameters: { parts: 'directions', 'options?': { mode: 'string' } } };
  const set: Options = { devices: 'devices', enabled: 'boolean', clock: 'record' };
  const display: Options = { scheme: 'string', translate: 'function' };
  const extensions: Options = { interactions: 'record', processors: 'record', layouts: 'array' };
  return {
    button: definition,
    axis: definition,
    vector2: definition,
    vector3: definition,
    axisComposite: {
      parameters: {
        parts: 'record',
        'options?': { minValue: 'number', maxValue: 'number', whichSideWins: 'string' },
      },
    },
    vector2Composite: vector,
    vector3Composite: vector,
    chord: { parameters: { controls: 'array', 'options?': { anyOrder: 'boolean' } } },
    composite: { parameters: { spec: 'compositeSpec', parts: 'record' } },
    defineInteraction: { parameters: { spec: 'interactionSpec', 'options?': { scheduler: 'scheduler' } } },
    defineProcessor: { parameters: { spec: 'processorSpec' } },
    defineControls: {
      parameters: {
        config: {
          maps: 'maps',
          schemes: 'schemes',
          name: 'string',
          mapIds: 'record',
          onWarning: 'function',
          ...extensions,
        },
      },
      needs: ['maps'],
    },

    createAction: {
      parameters: { input: 'input', definition: 'definition', 'options?': { name: 'string', ...set } },
    },
    createActions: {
      parameters: { input: 'input', controls: 'controls', 'options?': { scheme: 'string', ...set } },
    },
    pushMap: { parameters: { map: 'any', 'options?': { exclusive: 'boolean' } } },
    setOption: {
      parameters: { owner: 'any', name: 'any', value: 'any', 'binding?': 'any' },
      together: optionInSeconds,
    },
    setOverride: { parameters: { binding: 'any', override: 'override' } },
    getOption: { parameters: { owner: 'any', name: 'any', 'binding?': 'any' } },
    addBinding: { parameters: { action: 'action', binding: 'any' } },
    removeBinding: { parameters: { action: 'action', binding: 'any' } },
    logActions: { parameters: { source: 'eventOwner', 'write?': 'function' } },

    createUsers: { parameters: { input: 'input', 'options?': { pickAccount: 'function' } } },
    pair: { parameters: { devices: 'any', 'options?': { replace: 'boolean' } } },
    activateScheme: { parameters: { 'name?': 'any', 'options?': { pairMissing: 'boolean' } } },
    createPlayers: {
      parameters: {
        input: 'input',
        controls: 'controls',
        'options?': {
          join: 'join',
          max: 'limit',
          map: 'any',
          scheme: 'string',
          autoSwitch: 'boolean',
          switchOnMouseMove: 'boolean',
          clock: 'record',
          splitScreen: { count: 'number', keepAspect: 'boolean' },
          camera: 'function',
          pickAccount: 'function',
        },
      },
    },
    'players.add': {
      parameters: { 'options?': { devices: 'devices', scheme: 'string', index: 'any', screenIndex: 'any' } },
    },

    displayText: { parameters: { action: 'action', 'options?': display } },
    prompts: { parameters: { action: 'action', 'options?': { binding: 'any', ...display } } },
    rebind: {
      parameters: {
        action: 'action',
        'options?': {
          binding: 'any',
          add: 'boolean',
          chords: 'boolean',
          scheme: 'string',
          cancel: 'controlPaths',
          timeout: 'timeoutMs',
          exclude: 'strings',
          expectedControlType: 'string',
          conflicts: 'string',
          acrossMaps: 'boolean',
        },
      },
    },
    storeOverrides: {
      parameters: {
        owner: 'set',
        key: 'string',
        'options?': { storage: 'storage', profile: 'any', by: 'string' },
      },
    },

    fromInputActions: { parameters: { file: 'any', 'options?': { composites: 'record', ...extensions } } },
    toInputActions: { parameters: { controls: 'controls', 'options?': { onWarning: 'function' } } },
  };
}

function optionInSeconds(_owner: unknown, name: unknown, value: unknown): string | undefined {
  const isTime = typeof name === 'string' && /(:duration|Time|Delay)$/.test(name);
  const problem = isTime && typeof value === 'number' ? shortMs(value) : undefined;
  return problem && `${name as string} ${problem}`;
}
