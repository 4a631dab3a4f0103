import { playRollback } from './playRollback';
import { playServer } from './playServer';

export { rollbackScenario, serverScenario } from './scenarios';

/** Plays a scenario, and gives the rules that it breaks, each with its first details. */
export function brokenRules(scenario) {
  const broken = {};
  const play = scenario.kind === 'server' ? playServer : playRollback;
  play(scenario, (rule, details = '') => void (broken[rule] ??= details));
  return broken;
}
