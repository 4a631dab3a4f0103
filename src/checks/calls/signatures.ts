import { isObservable } from '../describeValue';
import { actionSignatures } from './actionSignatures';
import { inputSignatures } from './inputSignatures';
import { netSignatures } from './netSignatures';
import { operatorSignatures } from './operatorSignatures';
import type { Signature } from './problems';
import { widgetSignatures } from './widgetSignatures';

let signatures: Record<string, Signature> | undefined;

/** The tables are made on first use, so that a bundle for production holds none of them. */
export function allSignatures(): Record<string, Signature> {
  signatures ??= {
    ...operatorSignatures(),
    ...actionSignatures(),
    ...inputSignatures(),
    ...widgetSignatures(),
    ...netSignatures(),
  };
  return signatures;
}

export function signatureOf(name: string, args: readonly unknown[]): Signature {
  const signature = allSignatures()[name];
  if (name === 'combos' && hasOnlyNames(args[0])) return { ...signature, values: 'name' };
  if (name !== 'toTwinAxes' || !isObservable(args[0])) return signature;
  return { parameters: { y$: 'stream', ...signature.parameters }, values: 'axis', others: 'axis' };
}

function hasOnlyNames(sequences: unknown): boolean {
  return Object.values(sequences ?? {})
    .flat()
    .every((step) => typeof step === 'string');
}
