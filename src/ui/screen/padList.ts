import { Subject, Subscription } from 'rxjs';
import type { Device } from '../../devices/state/Device';
import { labelOfGlyph } from '../../rebinding/controlLabels';
import { loadPadMappings, savePadMappings } from '../../teaching/savedMappings';
import { padOf, teachPad, type TeachEvent } from '../../teaching/teachPad';
import { add } from '../dom';
import { createIcon } from '../icons/icons';
import type { ScreenContext } from './context';
import type { Answer, QuestionOptions } from './Question';
import { addSection, addText, addTextButton } from './text';

/** The ms after which a step cancels the teaching. The gamepad that is being taught has no cancel button yet. */
const STEP_TIMEOUT = 15_000;

/** Lists the player's pads, and any that is unknown, to be taught. Gives a function that brings it up to date. */
export function addPadList(parent: HTMLElement, context: ScreenContext): () => void {
  const { set, messages } = context;
  const { section, list } = addSection(parent, messages.get('pads'));
  const rows = new Map<Device, HTMLElement>();

  const addRow = (device: Device): HTMLElement => {
    const row = add(list, 'li', 'rx-controls-row rx-controls-pad');
    // Browsers put the ids of vendor and product before or after the name.
    const name = device.product.replace(/^\w{1,4}-\w{1,4}-| \([^(]*\)$/g, '') || device.name;
    addText(row, 'span', 'name', name);
    const button = addTextButton(row, 'teach', messages.get('teach'), () => teach(context, device));
    button.setAttribute('aria-label', messages.get('teachPad', name));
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

/** A wrong mapping could leave the pad useless, so it is taken back unless the player confirms it. */
function teach(context: ScreenContext, device: Device): void {
  const { set, messages, question, icons, subscriptions } = context;
  const { input } = set;
  const before = savePadMappings(input);
  // Only for an unknown gamepad is Keep the safe answer. A known one would lose its working mapping.
  const wasUnknown = device.layout === 'Joystick';
  const skip = new Subject<void>();
  const teaching = new Subscription();
  let timeout: Subscription | undefined;
  let unconfirmed = false;

  const finish = (text: string): void => {
    teaching.unsubscribe();
    question.close();
    context.showStatus(text);
  };
  const cancel = (): void => finish(messages.get('unchanged'));
  const keep = (): void => {
    unconfirmed = false;
    finish(messages.get('taught'));
  };
  const ask = (answer: Answer, options: Omit<QuestionOptions, 'answers'>): void => {
    const answers = [answer, { label: messages.get('cancel'), choose: cancel }];
    timeout?.unsubscribe();
    timeout = input.scheduler.schedule(cancel, STEP_TIMEOUT);
    question.ask({ ...options, answers, time: STEP_TIMEOUT });
  };
  const onEvent = (event: TeachEvent): void => {
    if (event.type === 'canceled') return cancel();
    if (event.type === 'taught') {
      unconfirmed = true;
      return ask(
        { label: messages.get('keep'), choose: keep, isSafe: wasUnknown },
        { text: messages.get('taughtQuestion') },
      );
    }
    const glyph = `gamepad/${event.control}`;
    const label = messages.lookUp(glyph, labelOfGlyph(glyph));
    const text = messages.get('teachStep', label, event.index + 1, event.count);
    const picture = createIcon(glyph, { label, icons });
    ask(
      { label: messages.get('skip'), choose: () => skip.next(), isSafe: true },
      { text, picture, note: messages.get('skipByPad') },
    );
  };

  subscriptions.add(teaching);
  teaching.add(() => {
    timeout?.unsubscribe();
    if (unconfirmed) loadPadMappings(input, before);
  });
  teaching.add(teachPad(device, { skip$: skip }).subscribe({ next: onEvent, error: cancel }));
}
