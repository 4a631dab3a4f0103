import { add } from '../dom';
import type { Messages } from './messages';
import { addText } from './text';

export interface Range {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/** A value that a row shows and changes. */
export interface FieldModel {
  readonly label: string;
  /** Given for a slider, and left out for a switch. */
  readonly range?: Range;
  read(): number | boolean | undefined;
  write(value: number | boolean): void;
  /** Default: with two decimals at most. */
  format?(value: number): string;
}

/** A row with a slider or a switch. */
export interface Field {
  readonly row: HTMLElement;
  update(): void;
}

/** Labels refer to their inputs by id, because Pico restyles a label that wraps its input. */
let fieldCount = 0;

export function addField(list: HTMLElement, messages: Messages, model: FieldModel): Field {
  const { label, range } = model;
  const row = add(list, 'li', 'rx-controls-row rx-controls-option');
  const name = addText(row, 'label', 'name', label);
  const value = add(row, 'div', 'rx-controls-value');
  const input = add(value, 'input', range ? 'rx-controls-slider' : 'rx-controls-switch');
  const figure = add(value, 'span', 'rx-controls-figure');
  input.type = range ? 'range' : 'checkbox';
  fieldCount++;
  input.id = `rx-controls-field-${fieldCount}`;
  name.setAttribute('for', input.id);
  figure.setAttribute('aria-hidden', 'true');
  if (range) Object.assign(input, range);
  else input.setAttribute('role', 'switch');

  const showSwitch = (): void => {
    input.checked = model.read() === true;
    figure.textContent = messages.get(input.checked ? 'on' : 'off');
  };
  const showSlider = ({ min, max }: Range): void => {
    const number = model.read();
    input.value = String(number ?? '');
    input.style.setProperty('--_share', String((input.valueAsNumber - min) / (max - min) || 0));
    figure.textContent =
      typeof number === 'number' ? (model.format?.(number) ?? String(Number(number.toFixed(2)))) : '';
  };
  const update = (): void => (range ? showSlider(range) : showSwitch());
  input.addEventListener('input', () => {
    model.write(range ? input.valueAsNumber : input.checked);
    update();
  });
  update();
  return { row, update };
}
