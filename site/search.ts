import type { Options, SearchOptions } from 'minisearch';

// VitePress sends these functions to the browser as text, so each must use nothing from outside itself.

function tokenize(text: string): string[] {
  return text.replace(/&#?\w+;/g, ' ').split(/[^\p{L}\p{N}_]+/u);
}

/** Lets a question find its answer: drops filler words, splits camelCase, and unifies endings and synonyms. */
function processTerm(term: string): string[] {
  const filler =
    /^(|an?|and|are|as|at|be|by|can|do|does|for|from|how|i|if|in|is|it|its|make|me|my|of|on|or|s|t|that|the|this|to|want|what|when|where|which|why|with|you|your)$/;
  const synonyms = new Map([
    ['pad', 'gamepad'],
    ['controller', 'gamepad'],
    ['joypad', 'gamepad'],
    ['thumbstick', 'stick'],
    ['unplug', 'disconnect'],
    ['remap', 'rebind'],
    ['keybind', 'rebind'],
    ['vibration', 'rumbl'],
    ['vibrat', 'rumbl'],
    ['haptic', 'rumbl'],
    ['mobil', 'phon'],
    ['vr', 'xr'],
    ['webxr', 'xr'],
  ]);
  const parts = term.split(/(?<=\p{Ll})(?=\p{Lu})/u);
  return [...new Set([term, ...parts])]
    .map((word) => word.toLowerCase())
    .filter((word) => !filler.test(word))
    .map((word) =>
      word
        .replace(/(?<=..[^s])s$/, '')
        .replace(/(?<=...)(ing|ed|e)$/, '')
        .replace(/(?<=..)([gpt])\1$/, '$1'),
    )
    .map((stem) => synonyms.get(stem) ?? stem);
}

export const indexOptions: Pick<Options, 'tokenize' | 'processTerm'> = { tokenize, processTerm };

export const searchOptions: SearchOptions = {
  boost: { title: 4, titles: 1.5, text: 1 },
  prefix: (term, index, terms) => index === terms.length - 1 && term.length > 2,
  fuzzy: (term) => term.length > 5 && 0.2,
  // The manual explains. The list of names, the examples and the pages for contributors come after it.
  boostDocument: (id: string) => (/\/(api|example-.*|architecture|formats)\.html/.test(id) ? 0.5 : 1),
};
