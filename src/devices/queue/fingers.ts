import type { Change } from './Change';

/** Whether two changes are of fingers that move together. A browser sends an event for each, with one timestamp. */
export function areOneGesture(first: Change, second: Change): boolean {
  return (
    first.time === second.time &&
    first.device === second.device &&
    first.device.shape.lineage.includes('touchscreen') &&
    first.summed === second.summed &&
    isMove(first) &&
    isMove(second) &&
    first.slots.slice(0, first.count).every((slot) => second.indexOf(slot) < 0)
  );
}

function isMove(change: Change): boolean {
  const { kind, canceled, slots, count, device } = change;
  const pressesNothing = (slot: number, i: number): boolean =>
    device.shape.slots[slot].owner.noisy || !change.alters(i);
  return kind === 'set' && !canceled && slots.slice(0, count).every(pressesNothing);
}
