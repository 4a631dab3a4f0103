import { expect, test } from 'vitest';
import { CONTROLS, pathOf } from './randomPlayer/controls';
import { PagePlayer, randomPageSteps } from './randomPlayer/PagePlayer';
import { Disagreement, RandomPlayer } from './randomPlayer/RandomPlayer';
import { randomSteps, shrink } from './randomPlayer/steps';
import { onEachDesktop } from './support';
import { describeEvent, useGamePage, useOrdinaryPage } from './support/game';

/** For a long run: `STEPS=5000 npm run test:desktop -- randomPlayer`. `SEED` is that of the first round. */
const STEPS = Number(process.env.STEPS ?? 120);
const SEED = Number(process.env.SEED ?? 1);
/** How many failures a run collects before it stops. */
const FAILURES = Number(process.env.FAILURES ?? 1);
/** `SHRINK=no` reports each failure as it was found, which is much quicker. */
const SHRINKS = process.env.SHRINK !== 'no';
const STEPS_A_ROUND = 40;

const openGame = useGamePage();
const openOrdinaryPage = useOrdinaryPage();
const paths = [...Object.keys(CONTROLS).map(pathOf), '<Mouse>/scroll'];

onEachDesktop((desktop) => {
  /** Plays on a new page. Gives how many steps counted, and the failure if there was one. */
  async function playRound(begin, steps) {
    await desktop.resetKeyboard();
    const player = await begin();
    let step = 0;
    try {
      for (; step < steps.length; step++) await player.play(steps[step]);
      await player.finish();
      return { played: player.played };
    } catch (error) {
      if (!(error instanceof Disagreement))
        throw new Error(`At ${print(steps.slice(0, step + 1))}`, { cause: error });
      const events = (await desktop.evaluate('window.raw ?? []')).map(describeEvent);
      const distinct = events.filter((event, i) => event !== events[i - 1]);
      return {
        played: player.played,
        failure: { step, message: error.message, events: distinct.slice(-25) },
      };
    }
  }

  /** `begin` opens the page for a seed, and gives its player. Gives a line for each failure. */
  async function search(stepsOf, begin) {
    const reports = [];
    for (let seed = SEED, total = 0; total < STEPS && reports.length < FAILURES; seed++) {
      const steps = stepsOf(seed, STEPS_A_ROUND);
      const play = (some) => playRound(() => begin(seed), some);
      const { played, failure } = await play(steps);
      total += played;
      if (!failure) continue;
      // Shrinking can fail in its turn, which must not lose what was found.
      if (SHRINKS) console.log(`${desktop.engine}, SEED=${seed}: ${failure.message}. Shrinking it.`);
      const least = await shrink(steps, failure, async (fewer) => SHRINKS && (await play(fewer)).failure);
      const { message, events } = least.failure;
      reports.push(`SEED=${seed}: ${message}`);
      console.log(`${desktop.engine}, ${reports.at(-1)}\n${print(least.steps)}\n  ${events.join('\n  ')}`);
    }
    return reports;
  }

  test(
    'a random player never finds a control stuck, or a press lost or doubled',
    { timeout: 0 },
    async () => {
      const begin = async () => {
        await openGame(desktop, `start(${JSON.stringify(paths)})`);
        return new RandomPlayer(desktop);
      };
      expect(await search(randomSteps, begin)).toEqual([]);
    },
  );

  test('on an ordinary page, each of its presses has one owner', { timeout: 0 }, async () => {
    const begin = async (seed) => {
      const game = ['plain', 'shortcut', 'crouch'][seed % 3];
      await openOrdinaryPage(desktop, game);
      return new PagePlayer(desktop, game);
    };
    expect(await search(randomPageSteps, begin)).toEqual([]);
  });
});

function print(steps) {
  return steps.map((step) => step.join(' ')).join('; ');
}
