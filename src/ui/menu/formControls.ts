import { takesText } from '../../browser/owners/typing';
import { limit } from '../../math/vector';
import { isRightToLeft } from '../dom';

const STEPPED = /^(range|number|date|time|month|week|datetime-local)$/;
/** What a colour field steps through, since a pad cannot open the browser's picker. */
const PALETTE = [
  '#000000',
  '#808080',
  '#ffffff',
  '#ff0000',
  '#ff8000',
  '#ffff00',
  '#00c000',
  '#00ffff',
  '#0000ff',
  '#8000ff',
  '#ff00ff',
];

/** Whether left and right change an element's value, and do not move the selection. */
export function isAdjustable(element: Element): boolean {
  if (element.localName === 'select') return true;
  const { type, readOnly } = element as HTMLInputElement;
  const hasSteps = element.localName === 'input' && (STEPPED.test(type) || type === 'color');
  return hasSteps && (type === 'range' || !readOnly);
}

/** Changes an adjustable element by one step, for left (-1) or right (1). A slider's thumb goes that way. */
export function adjust(element: Element, side: number): void {
  const sign = element.matches('[type=range]') && isRightToLeft(element) ? -side : side;
  if (element.localName === 'select') return moveInList(element as HTMLSelectElement, sign, false);
  const input = element as HTMLInputElement;
  const before = input.value;
  if (input.type === 'color') setValue(input, PALETTE.at((PALETTE.indexOf(before) + sign) % PALETTE.length));
  else if (input.step === 'any') stepFreely(input, sign);
  else if (sign > 0) input.stepUp();
  else input.stepDown();
  if (input.value !== before) dispatchChange(input);
}

/** Puts a slider's thumb at a share of its width, from the left. */
export function slideTo(slider: HTMLInputElement, fromLeft: number): void {
  const share = isRightToLeft(slider) ? 1 - fromLeft : fromLeft;
  const before = slider.value;
  const min = Number(slider.min || 0);
  setValue(slider, String(min + share * (Number(slider.max || 100) - min)));
  if (slider.value !== before) dispatchChange(slider);
}

/** What `submit` does: a click, or on a list, whose popup no script can work, the next option. */
export function activate(element: HTMLElement): void {
  if (element.localName !== 'select') return element.click();
  const list = element as HTMLSelectElement;
  if (!list.multiple) return moveInList(list, 1, true);
  const option = markedOption(list) ?? choicesOf(list).at(0);
  if (!option) return;
  option.selected = !option.selected;
  dispatchChange(list);
}

/** Whether a key pressed in a form field goes to the menu, because the field has no use for it. */
export function leavesField(field: Partial<HTMLElement>, { key }: KeyboardEvent): boolean {
  if (!takesText(field) || field.localName === 'select' || key === 'Escape') return true;
  if (!/^Arrow/.test(key) || !field.matches?.('input,textarea')) return false;
  const isSideways = /Left|Right/.test(key);
  if (field.localName === 'input' && (!isSideways || isAdjustable(field as Element))) return true;
  // The caret moves first. From the end of the text, the selection does.
  const { selectionStart, selectionEnd, value } = field as HTMLInputElement;
  const backward = isRightToLeft(field as Element) ? /Right|Up/ : /Left|Up/;
  const edge = backward.test(key) ? 0 : value.length;
  return !value || (selectionStart === edge && selectionEnd === edge);
}

/** In a list of several choices, the arrows move a mark and `submit` ticks the option under it. */
function moveInList(list: HTMLSelectElement, sign: number, wraps: boolean): void {
  const choices = choicesOf(list);
  const from = list.multiple ? (markedOption(list) ?? choices.at(0)) : list.selectedOptions[0];
  const ahead = choices.filter(({ index }) => (index - (from?.index ?? -1)) * sign > 0);
  const next = ahead.at(sign > 0 ? 0 : -1) ?? (wraps ? choices.at(0) : undefined);
  if (!next || next === from) return;
  if (list.multiple) {
    from?.removeAttribute('data-marked');
    next.setAttribute('data-marked', '');
    next.scrollIntoView({ block: 'nearest' });
  } else {
    next.selected = true;
    dispatchChange(list);
  }
}

function choicesOf(list: HTMLSelectElement): HTMLOptionElement[] {
  return [...list.options].filter((option) => !option.hidden && !option.matches(':disabled'));
}

function markedOption(list: HTMLSelectElement): HTMLOptionElement | null {
  return list.querySelector('[data-marked]');
}

/** `stepUp` throws where any value is allowed. A slider then moves by a twentieth, and a number by one. */
function stepFreely(input: HTMLInputElement, sign: number): void {
  const isSlider = input.type === 'range';
  if (!isSlider && input.type !== 'number') return;
  const min = Number(input.min || (isSlider ? 0 : -Infinity));
  const max = Number(input.max || (isSlider ? 100 : Infinity));
  const step = isSlider ? (max - min) / 20 : 1;
  input.valueAsNumber = limit((input.valueAsNumber || 0) + sign * step, min, max);
}

/** React watches the element's own `value`, and would take a change made through it for no change. */
function setValue(input: HTMLInputElement, value: string | undefined): void {
  Reflect.set(Object.getPrototypeOf(input) as object, 'value', value, input);
}

function dispatchChange(element: Element): void {
  element.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  element.dispatchEvent(new Event('change', { bubbles: true }));
}
