import type { Options, Signature } from './problems';

/** `rx-input/net`, and the link for its tests. Their times are in steps, and not in ms. */
export function netSignatures(): Readonly<Record<string, Signature>> {
  const link: Options = { timeout: 'timeoutSteps', match: 'number' };
  return {
    defineWire: {
      parameters: {
        controls: 'controls',
        map: 'string',
        'options?': { precision: 'byAction', limit: 'byAction', maxLength: 'byAction', relative: 'byAction' },
      },
    },
    dataChannelLink: { parameters: { source: 'any', 'options?': { id: 'number' } } },
    createBadLink: {
      parameters: {
        'options?': { delay: 'steps', jitter: 'steps', loss: 'number', repeats: 'number', seed: 'number' },
      },
    },

    createRollback: {
      parameters: {
        wire: 'wire',
        options: {
          player: 'any',
          peers: 'any',
          game: 'game',
          inputDelay: 'steps',
          maxPrediction: 'number',
          ...link,
        },
      },
      needs: ['player', 'peers', 'game'],
    },
    createRollbackCheck: {
      parameters: { wire: 'wire', options: { game: 'game', depth: 'number' } },
      needs: ['game'],
    },
    createJitterBuffer: {
      parameters: { wire: 'wire', link: 'link', 'options?': { delay: 'steps', ...link } },
    },
    createSampleSender: { parameters: { wire: 'wire', link: 'link', 'options?': link } },

    addSpectator: {
      parameters: { session: 'any', link: 'link', 'options?': { serialize: 'function', ...link } },
    },
    createSpectator: {
      parameters: {
        wire: 'wire',
        options: {
          link: 'link',
          game: 'game',
          delay: 'number',
          maxCatchUp: 'number',
          deserialize: 'function',
          ...link,
        },
      },
      needs: ['link', 'game'],
    },
    recordMatch: { parameters: { wire: 'wire', frames$: 'stream' } },
    readMatch: { parameters: { 'wire?': 'any', 'saved?': 'any' } },
  };
}
