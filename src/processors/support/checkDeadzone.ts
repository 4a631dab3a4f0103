import { checkNumber } from '../../checks/check';
import { checkShare } from '../../checks/units';

/** With a `max` of its own, a dead zone may be in pixels. */
export function checkDeadzone(name: string, min = 0, max?: number): void {
  if (max === undefined) checkShare(`${name}: min`, min);
  else checkNumber(`${name}: max`, max, checkNumber(`${name}: min`, min));
}
