import * as v from 'valibot';
import type { Device } from '../devices/state/Device';
import { builtInLayouts, findLayout } from '../devices/layouts/layouts';
import type { ControlType, Layout } from '../devices/layouts/layoutTypes';
import { checkLayout } from '../devices/layouts/shape';

import { listOf } from '../formats/schema';
import type { ResumeToken } from './resumeTokens';

export const MAX_DESCRIPTION = 32768;

/** What a replay or a host needs to recreate a device. */
export interface Description {
  readonly layout: Layout;
  readonly name: string;
  readonly product: string;
  readonly usages: string[];
  readonly labels: [string, string][];
  /** Whether the device has an `origin`, so that another gamepad of the same product can replace it. */
  readonly alike: boolean;
  /** The resume token. Only packets have one. */
  readonly ticket?: ResumeToken;
}

function createSchema() {
  const word = v.pipe(v.string(), v.maxLength(256));
  const type = v.custom<ControlType>((value) => typeof value === 'string');
  const names = v.optional(listOf(word, 256));
  const spec = v.object({
    type,
    aliases: names,
    usages: names,
    from: names,
    displayName: v.optional(word),
    noisy: v.optional(v.boolean()),
  });
  const layout = v.object({ name: word, controls: listOf(v.tuple([word, v.union([type, spec])]), 256) });
  return v.object({
    base: v.optional(word),
    layouts: v.optional(listOf(layout, 4), []),
    name: word,
    product: v.optional(word, ''),
    usages: v.optional(listOf(word, 32), []),
    labels: v.optional(listOf(v.tuple([word, word]), 256), []),
    alike: v.optional(v.boolean(), false),
    ticket: v.optional(v.object({ secret: word, visit: word })),
  });
}

let schema: ReturnType<typeof createSchema> | undefined;

/** Describes a device as JSON. Custom layouts are included, base first, so that a recording is self-contained. */
export function writeDescription(
  { shape, name, product, usages, labels, origin }: Device,
  ticket?: ResumeToken,
): string {
  const layouts = [];
  let base: Layout | undefined = shape.layout;
  for (; base && !builtInLayouts().includes(base); base = base.extends && findLayout(base.extends)) {
    layouts.unshift({ name: base.name, controls: Object.entries(base.controls ?? {}) });
  }
  const fields = {
    base: base?.name,
    layouts,
    name,
    product: product.slice(0, 256),
    usages,
    labels: [...labels],
    alike: !!origin,
    ticket,
  };
  // A recording leaves out what is empty. A host of 0.1.0, which reads the same packets, expects every field.
  const written = Object.entries(fields).filter(([, value]) => ticket || !isEmpty(value));
  const text = JSON.stringify(Object.fromEntries(written));
  // Refuse to write what could not be read back.
  if (new TextEncoder().encode(text).length > MAX_DESCRIPTION)
    throw new Error(`The description of ${name} is over ${MAX_DESCRIPTION} bytes long`);
  readDescription(text);
  return text;
}

function isEmpty(value: unknown): boolean {
  return Array.isArray(value) ? !value.length : !value;
}

export function readDescription(text: string): Description {
  schema ??= createSchema();
  const result = v.safeParse(schema, JSON.parse(text), { abortEarly: true });
  if (!result.success)
    throw new Error(
      `the description of a device is wrong at "${v.getDotPath(result.issues[0]) ?? ''}": ${result.issues[0].message.slice(0, 120)}`,
    );
  const { base, layouts, ...rest } = result.output;
  let layout = base === undefined ? undefined : findLayout(base);
  for (const { name, controls } of layouts) {
    layout = { name, extends: layout, controls: Object.fromEntries(controls) };
    checkLayout(layout);
  }
  if (!layout) throw new Error('a device has no layout');
  return { ...rest, layout };
}
