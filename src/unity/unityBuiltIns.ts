import { BUILT_INS } from '../actions/defined/builtIns';
import type { Factories } from '../actions/defined/factories';

/** In a Unity file, one of these names means the game's own C# class. */
const NOT_IN_UNITY = ['cooldown', 'toggle', 'withoutModifiers', 'stickCurve', 'sensitivity', 'perSecond'];

function inUnity<T>(factories: Factories<T>): Factories<T> {
  return Object.fromEntries(Object.entries(factories).filter(([name]) => !NOT_IN_UNITY.includes(name)));
}

export const INTERACTIONS = /* @__PURE__ */ inUnity(BUILT_INS.interactions);
export const PROCESSORS = /* @__PURE__ */ inUnity(BUILT_INS.processors);
