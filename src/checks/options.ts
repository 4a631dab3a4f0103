import { describeValue, hasMember } from './describeValue';
import { isDev, warnOfCall } from './dev';
import { suggest } from './suggest';

/** A stream, a scheduler, a source, a device and an element, each by one of its members. */
const NOT_OPTIONS = ['subscribe', 'schedule', 'connect', 'layout', 'addEventListener'];

/** Makes it a compile error to leave one of the options out of the list. */
type Complete<Options, Listed> = [keyof Options] extends [Listed] ? unknown : never;

/**
 * For plain JavaScript: warns of a misspelt option, and of something else in the place of the options. That warning
 * shows the first of the `known` options as its example.
 */
export function checkOptions<Options extends object, Listed extends string>(
  caller: string,
  options: Options,
  known: readonly Listed[] & Complete<Options, Listed>,
): void {
  if (isDev() && process.env.NODE_ENV !== 'production') {
    const problem = findProblem(options, known);
    if (problem) warnOfCall(`${caller}: ${problem}`);
  }
}

function findProblem(options: unknown, known: readonly string[]): string | undefined {
  const isObject = typeof options === 'object' && options !== null && !Array.isArray(options);
  if (!isObject || NOT_OPTIONS.some((member) => hasMember(options, member)))
    return `options must be an object such as { ${known[0]}: … }, not ${describeValue(options)}.`;
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return undefined;
  return `there is no option "${unknown}".${suggest(unknown, known) || ` It takes { ${known.join(', ')} }.`}`;
}
