import { builtInLayouts, findLayout } from '../../devices/layouts/layouts';
import type { Layout } from '../../devices/layouts/layoutTypes';
import { call } from '../../formats/code';
import type { Line } from './layOutLines';
import { Code, literal } from './literal';
import type { Scene } from './readScene';
import type { Track } from './Track';

const ORIGIN = 'hub';

/** The statements that plug a scene's devices in, and the variables of those that a line has to name. */
export function writeDevices(
  scene: Scene,
  lines: readonly Line[],
): { code: string[]; variables: Map<Track, Code> } {
  const { tracks, presentAtStart } = scene;
  const variables = new Map<Track, Code>();
  const counts = new Map<string, number>();
  const unnamed = new Map<string, number>();
  const withLines = [...new Set(lines.map(({ target }) => target.track))];
  const hasOrigin = tracks.filter(({ description }) => description.alike).length > 1;
  let needsPlug = tracks.some((track, i) => track !== withLines[i]);

  const code = tracks.map((track) => {
    const options = literal({
      ...optionsOf(track, unnamed),
      origin: hasOrigin && track.description.alike ? new Code(ORIGIN) : undefined,
      connected: presentAtStart.has(track) ? undefined : false,
    });
    const { layout, lineage } = track.shape;
    const plug = `${call('plug', literal(plainLayout(layout)), options)};`;
    const isAmbiguous = tracks.some((other) => other !== track && other.shape.lineage.includes(lineage[0]));
    const isNamed = lines.some(({ target }) => target.track === track && (isAmbiguous || !target.control));
    needsPlug ||= isNamed || options !== '{}' || !isBuiltIn(layout);
    if (!isNamed) return plug;

    const kind = isBuiltIn(layout) ? (lineage.find((name) => name === 'gamepad') ?? lineage[0]) : 'device';
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    const variable = `${kind}${counts.get(kind)}`;
    variables.set(track, new Code(variable));
    return `const ${variable} = ${plug}`;
  });
  // `play` plugs in a plain device by itself.
  return { code: needsPlug ? [...(hasOrigin ? [`const ${ORIGIN} = {};`] : []), ...code] : [], variables };
}

/** Those that differ from a new device's. `unnamed` counts, by layout, the devices that get their names by themselves. */
function optionsOf({ description, shape }: Track, unnamed: Map<string, number>): object {
  const { name, product, usages, labels } = description;
  const count = unnamed.get(shape.layout.name) ?? 0;
  const getsItsName = name === shape.layout.name + (count || '');
  if (getsItsName) unnamed.set(shape.layout.name, count + 1);
  return {
    name: getsItsName ? undefined : name,
    product: product || undefined,
    usages: usages.length ? usages : undefined,
    labels: labels.length ? new Map(labels) : undefined,
  };
}

function isBuiltIn(layout: Layout): boolean {
  return builtInLayouts().includes(layout);
}

function plainLayout(layout: Layout): string | object {
  if (isBuiltIn(layout)) return layout.name;
  return { ...layout, extends: layout.extends && plainLayout(findLayout(layout.extends)) };
}
