import type { Binding } from '../actions/defined/binding';
import { SIDES } from '../actions/defined/composites/axisComposite';
import { chordOptionsOf } from '../actions/defined/composites/chord';
import type { CompositeSpec } from '../actions/defined/composites/types';
import { MODES_2D, MODES_3D } from '../actions/defined/composites/vectorComposite';
import type { Controls, Warning } from '../actions/defined/controls';
import type { ActionPlan } from '../actions/defined/plans';
import { typeOfAction, type ActionOptions } from '../actions/defined/definition';
import { BEHAVIORS } from '../interactions/press';
import type { Named } from '../operators/support/named';
import type { Scheme } from '../actions/defined/schemes';
import { sameName } from '../devices/layouts/layouts';
import { motionLayouts } from '../devices/layouts/motionLayouts';
import { xrLayouts } from '../devices/layouts/xrLayouts';
import { secondsToMs } from '../math/units';
import { call, list, object, quote } from '../formats/code';
import { needsLayouts } from './layouts';

type Entries = Parameters<typeof object>[0];

/** A TypeScript module that defines the same controls as one would by hand. */
export function generate(controls: Controls, warnings: readonly Warning[]): string {
  const writer = new Writer(controls.schemes);
  const { plans, schemes } = controls;
  const needsXr = needsLayouts(controls, xrLayouts);
  const layouts = needsXr ? ['...xrLayouts'] : [];
  if (needsLayouts(controls, motionLayouts)) {
    writer.imports.add('motionLayouts');
    layouts.push('...motionLayouts');
  }
  const definition = writer.use(
    'defineControls',
    object([
      ['name', quote(controls.name)],
      [
        'maps',
        object(
          plans.map(({ name, actions }) => [
            name,
            object(actions.map((plan) => [plan.name, writer.action(plan)])),
          ]),
        ),
      ],
      ['mapIds', object(plans.map(({ name, id }) => [name, quote(id)]))],
      [
        'schemes',
        schemes.length ? object([...new Map(schemes.map((each) => [each.name, scheme(each)]))]) : undefined,
      ],
      ['layouts', layouts.length ? list(layouts) : undefined],
      ['onWarning', warnings.length ? '() => {}' : undefined],
    ]),
  );
  const notes = warnings.map(({ message }) => `// - ${quote(message).slice(1, -1)}\n`).join('');
  return `// Written by \`rx-input generate\`.
import { ${[...writer.imports].sort().join(', ')} } from 'rx-input';
${needsXr ? "import { xrLayouts } from 'rx-input/xr';\n" : ''}
${notes && `// These do nothing on the web; \`onWarning\` lets the bindings stay.\n${notes}`}export const controls = ${definition};
`;
}

function scheme({ name, group, requirements }: Scheme): string {
  const devices = list(
    requirements.map(({ paths, optional }) => {
      const path = paths.length > 1 ? list(paths.map(quote)) : quote(paths[0]);
      return optional || paths.length > 1
        ? object([
            ['path', path],
            ['optional', optional || undefined],
          ])
        : path;
    }),
  );
  return group === name
    ? devices
    : object([
        ['devices', devices],
        ['group', quote(group)],
      ]);
}

/** Writes the calls, and notes which names they need imported. */
class Writer {
  readonly imports = new Set<string>();
  readonly #schemes: readonly Scheme[];

  constructor(schemes: readonly Scheme[]) {
    this.#schemes = schemes;
  }

  use(...[name, ...values]: Parameters<typeof call>): string {
    this.imports.add(name);
    return call(name, ...values);
  }

  action({ id, definition, bindings }: ActionPlan): string {
    const { options, valueType } = definition;
    const { expectedControlType = valueType } = options;
    const type = typeOfAction(definition);
    return this.use(
      valueType,
      list(bindings.flatMap((binding) => this.#binding(binding) ?? [])),
      object([
        ['id', quote(id)],
        ['type', type === 'passThrough' ? quote(type) : undefined],
        [
          'expectedControlType',
          sameName(expectedControlType, valueType) ? undefined : quote(expectedControlType),
        ],
        ['initialStateCheck', (type !== 'value' && options.initialStateCheck) || undefined],
        ['priority', options.priority],
        ...this.#steps(options),
      ]),
    );
  }

  #binding(binding: Binding): string | undefined {
    const { path, id, schemes, composite } = binding;
    const options: Entries = [
      ['schemes', schemes.length ? list(schemes.map((group) => this.#group(group))) : undefined],
      ...this.#steps(binding),
      ['id', quote(id)],
    ];
    if (!composite) return object([['path', quote(path)], ...options]);
    return composite.parts.length ? object(options, this.#composite(composite, binding.parts)) : undefined;
  }

  /** A file may name a group that no scheme has, or name one in another letter case. */
  #group(written: string): string {
    const found = this.#schemes.find(({ group }) => sameName(group, written));
    return found ? quote(found.group) : `${quote(written)} as never`;
  }

  #composite(composite: CompositeSpec, parts: readonly Binding[]): string {
    const { name, parameters = {}, chord, parts: names } = composite;
    const feeds = names.map((part) => {
      const written = parts.filter((each) => each.name === part).flatMap((each) => this.#binding(each) ?? []);
      return [part, written.length === 1 ? written[0] : list(written)] as const;
    });
    const { mode, minValue, maxValue, whichSideWins } = parameters;
    if (chord)
      return this.use(
        'chord',
        list(feeds.map(([, code]) => code)),
        object(Object.entries(chordOptionsOf(composite)).filter(([, isOn]) => isOn)),
      );
    const choice = (names: readonly string[], index: unknown): string | undefined =>
      index ? quote(names[Number(index)]) : undefined;
    if (name === '1DAxis') {
      const range: Entries =
        minValue === -1 && maxValue === 1
          ? []
          : [
              ['minValue', minValue],
              ['maxValue', maxValue],
            ];
      return this.use(
        'axisComposite',
        object(feeds),
        object([...range, ['whichSideWins', choice(SIDES, whichSideWins)]]),
      );
    }
    const [factory, modes] =
      name === '2DVector' ? ['vector2Composite', MODES_2D] : ['vector3Composite', MODES_3D];
    return this.use(factory, object(feeds), object([['mode', choice(modes, mode)]]));
  }

  #steps({ interactions = [], processors = [] }: ActionOptions): Entries {
    const processor = ({ name, parameters = {} }: Named): string =>
      this.use(name, ...Object.values(parameters));
    return [
      [
        'interactions',
        interactions.length ? list(interactions.map((each) => this.#interaction(each))) : undefined,
      ],
      ['processors', processors.length ? list(processors.map(processor)) : undefined],
    ];
  }

  #interaction({ name, parameters = {} }: Named): string {
    const { duration, behavior, tapCount, tapTime, tapDelay, pressPoint } = parameters;
    const ms = (seconds: unknown): number | undefined => (seconds ? secondsToMs(Number(seconds)) : undefined);
    const options = object([
      ['tapTime', ms(tapTime)],
      ['tapDelay', ms(tapDelay)],
      ['pressPoint', pressPoint],
    ]);
    const first = name === 'press' ? quote(BEHAVIORS[Number(behavior)]) : (tapCount ?? ms(duration));
    return this.use(name === 'tap' ? 'quickTap' : name, first, options);
  }
}
