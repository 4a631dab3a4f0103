import { checkNumber } from '../checks/check';
import { suggest } from '../checks/suggest';
import { checkMs, checkShare } from '../checks/units';
import { DEFAULT_SETTINGS, type InputSettings } from '../math/settings';

export function completeSettings(
  given: Partial<InputSettings> = {},
  defaults = DEFAULT_SETTINGS,
): InputSettings {
  const settings = { ...defaults };
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(settings, name))
      throw new Error(`There is no setting "${name}".${suggest(name, Object.keys(settings))}`);
    if (value === undefined) continue;
    Object.assign(settings, { [name]: checkSetting(name, value) });
  }
  checkNumber('pressPoint', settings.pressPoint, 0.001);
  checkNumber('deadzoneMax', settings.deadzoneMax, settings.deadzoneMin);
  if (settings.releaseRatio >= 1) throw new RangeError('releaseRatio must be under 1');
  return Object.freeze(settings);
}

function checkSetting(name: string, value: number | boolean): number | boolean {
  if (name === 'shortcuts') return value;
  if (/Time|Delay/.test(name)) return checkMs(name, value as number);
  return /Scale/.test(name) ? checkNumber(name, value as number) : checkShare(name, value as number);
}
