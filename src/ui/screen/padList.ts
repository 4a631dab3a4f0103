import { Subject, Subscription } from 'rxjs';
import type { Device } from '../../devices/Device';
import { labelOfGlyph } from '../../rebinding/controlLabels';
import { loadPadMappings, savePadMappings } from '../../teaching/savedMappings';
import { padOf, teachPad, type TeachEvent } from '../../teaching/teachPad';
import { add, addButton } from '../dom';
import { createIcon } from '../icons/icons';
import type { ScreenContext } from './context';

/** A pad that is being taught cannot call it off, so waiting for this long does. */
const PATIENCE = 15_000;

/** Lists the player's pads, and any that is unknown, to be taught. Gives a function that brings it up to date. */
export function addPadList(parent: HTMLElement, context: ScreenContext): () => void {
  const { set, words } = context;
  const section = add(parent, 'div');
  const rows = new Map<Device, HTMLElement>();
  add(section, 'h3', '', words.say('pads'));
  const list = add(section, 'ul');

  const addRow = (device: Device): HTMLElement => {
    const row = add(list, 'li', 'rx-controls-row rx-controls-pad');
    // Browsers put the ids of vendor and product before or after the name.
    const name = device.product.replace(/^\w{1,4}-\w{1,4}-| \([^(]*\)$/g, '') || device.name;
    add(row, 'span', 'rx-controls-name', name);
    const button = addButton(row, 'rx-controls-teach', words.say('teach'), () => teach(context, device));
    button.setAttribute('aria-label', words.say('teachPad', name));
    return row;
  };
  return () => {
    const isOffered = (device: Device): boolean =>
      set.devices.includes(device) || device.layout === 'Joystick';
    const pads = set.input.devices.filter((device) => isOffered(device) && padOf(device));
    for (const [device, row] of rows) {
      if (pads.includes(device)) continue;
      rows.delete(device);
      row.remove();
    }
    for (const device of pads) if (!rows.has(device)) rows.set(device, addRow(device));
    section.hidden = !pads.length;
  };
}

/** A wrong lesson could leave the pad useless, so it is taken back unless the player confirms it. */
function teach(context: ScreenContext, device: Device): void {
  const { set, words, question, icons, subscriptions } = context;
  const { input } = set;
  const before = savePadMappings(input);
  const skip = new Subject<void>();
  const lesson = new Subscription();
  let waiting: Subscription | undefined;
  let unconfirmed = false;

  const finish = (text: string): void => {
    lesson.unsubscribe();
    question.close();
    context.tell(text);
  };
  const giveUp = (): void => finish(words.say('unchanged'));
  const keep = (): void => {
    unconfirmed = false;
    finish(words.say('taught'));
  };
  const ask = (text: string, label: string, choose: () => void, picture?: Element): void => {
    const answers = [
      { label, choose },
      { label: words.say('cancel'), choose: giveUp },
    ];
    waiting?.unsubscribe();
    waiting = input.scheduler.schedule(giveUp, PATIENCE);
    question.ask({ text, picture, answers, time: PATIENCE });
  };
  const hear = (event: TeachEvent): void => {
    if (event.type === 'canceled') return giveUp();
    if (event.type === 'taught') {
      unconfirmed = true;
      return ask(words.say('taughtQuestion'), words.say('keep'), keep);
    }
    const glyph = `gamepad/${event.control}`;
    const label = words.of(glyph, labelOfGlyph(glyph));
    const text = words.say('teachStep', label, event.index + 1, event.count);
    ask(text, words.say('skip'), () => skip.next(), createIcon(glyph, { label, icons }));
  };

  subscriptions.add(lesson);
  lesson.add(() => {
    waiting?.unsubscribe();
    if (unconfirmed) loadPadMappings(input, before);
  });
  lesson.add(teachPad(device, { skip$: skip }).subscribe({ next: hear, error: giveUp }));
}
