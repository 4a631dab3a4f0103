import { BUILT_INS } from '../defined/builtIns';
import { make, type Extensions } from '../defined/factories';
import type { InteractionSpec } from '../../interactions/support/types';
import { parseList, type Named } from '../../operators/support/named';
import type { ProcessorSpec } from '../../processors/processor';

/** Makes the interactions and processors that saved overrides and options name: ours and the game's. */
export class Steps {
  readonly #own: Extensions;

  constructor(own: Extensions) {
    this.#own = own;
  }

  readonly interaction = (named: Named): InteractionSpec =>
    make('interaction', named, BUILT_INS.interactions, this.#own.interactions);

  readonly processor = (named: Named): ProcessorSpec =>
    make('processor', named, BUILT_INS.processors, this.#own.processors);

  /** Parses both lists. A missing list stays `undefined`. */
  parse(texts: { readonly interactions?: string; readonly processors?: string }): {
    interactions?: InteractionSpec[];
    processors?: ProcessorSpec[];
  } {
    const { interactions, processors } = texts;
    return {
      interactions: interactions === undefined ? undefined : parseList(interactions).map(this.interaction),
      processors: processors === undefined ? undefined : parseList(processors).map(this.processor),
    };
  }
}
