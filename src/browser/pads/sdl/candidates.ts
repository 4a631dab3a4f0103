import type { MappedControls } from '../mappings';
import type { FindNumbering } from './numbering';
import type { SdlRow } from './parseRow';
import { countOf, disagree, mayDescribe, needsNoMore, sharesInputs } from './rows';
import { translateRow } from './translateRow';

/** A row, with what it gives. */
export interface Candidate {
  readonly row: SdlRow;
  /** Whether another row for the same ids has the same inputs, and stands for this one. */
  readonly isRepeat: boolean;
  /** The controls for this gamepad, or why it cannot have them. Without a gamepad, the most likely ones. */
  readonly controlsFor: (pad?: Gamepad) => MappedControls | string;
}

/** Rows are compared in pairs. An id with more different rows than this is left unknown. */
const MAX_ROWS_FOR_ID = 32;

/** Browsers hide a gamepad's bus and version, so each row is weighed against the others for its vendor and product. */
export function candidatesOf(rows: readonly SdlRow[], findNumbering: FindNumbering): Candidate[] {
  const distinctById = new Map<string | undefined, Map<string, SdlRow>>();
  for (const row of rows.filter((each) => !obstacleOf(each))) {
    const distinct = distinctById.get(row.guid.usbIds) ?? new Map<string, SdlRow>();
    distinctById.set(row.guid.usbIds, distinct.set(inputsText(row), row));
  }
  return rows.map((row) => {
    const distinct = distinctById.get(row.guid.usbIds) ?? new Map<string, SdlRow>();
    const controlsFor = (pad?: Gamepad): MappedControls | string => {
      const obstacle = obstacleOf(row) ?? doubtAbout(row, distinct, pad);
      if (obstacle) return obstacle;
      const numbering = findNumbering(row, pad);
      return numbering ? translateRow(row, numbering) : "this browser's numbers cannot be told from SDL's";
    };
    return { row, isRepeat: distinct.get(inputsText(row)) !== row, controlsFor };
  });
}

function inputsText({ inputs }: SdlRow): string {
  return JSON.stringify([...inputs]);
}

function obstacleOf({ enabled, guid }: SdlRow): string | undefined {
  return enabled ? guid.obstacle : 'its hint turns it off';
}

function doubtAbout(row: SdlRow, distinct: ReadonlyMap<string, SdlRow>, pad?: Gamepad): string | undefined {
  if (distinct.size > MAX_ROWS_FOR_ID)
    return `its vendor and product have over ${MAX_ROWS_FOR_ID} different rows`;
  if (sharesInputs(row)) return 'it gives one input to two controls';
  if (pad && !fitsCounts(row, pad))
    return `it does not fit a gamepad with ${pad.buttons.length} buttons and ${pad.axes.length} axes`;
  const rival = [...distinct.values()].find(
    (other) =>
      other !== row && disagree(row, other) && (pad ? mayDescribe(other, pad) : needsNoMore(other, row)),
  );
  return rival && `it disagrees with line ${rival.line}, and browsers hide what tells their GUIDs apart`;
}

/** Many gamepads declare 16 buttons whatever they have, and a DualShock 3 on Windows declares 24 for its 13. */
function fitsCounts(row: SdlRow, pad: Gamepad): boolean {
  return mayDescribe(row, pad) && pad.buttons.length <= Math.max(16, 2 * countOf(row, 'button'));
}
