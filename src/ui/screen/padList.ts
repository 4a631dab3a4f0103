import { Subject, Subscription } from 'rxjs';
import type { GamepadMapping } from '../../browser/pads/mappings';
import type { Device } from '../../devices/state/Device';
import { labelOfGlyph } from '../../rebinding/controlLabels';
import {
  addTaughtMapping,
  forgetMappings,
  isTaught,
  needsTeaching,
  tryMapping,
} from '../../teaching/taughtMappings';
import { askForMapping, padOf, type TeachEvent } from '../../teaching/teachPad';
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
  const rows = new Map<Device, { readonly row: HTMLElement; readonly forget: HTMLElement }>();

  const addRow = (device: Device): void => {
    const row = add(list, 'li', 'rx-controls-row rx-controls-pad');
    // Browsers put the ids of vendor and product before or after the name.
    const name = device.product.replace(/^\w{1,4}-\w{1,4}-| \([^(]*\)$/g, '') || device.name;
    addText(row, 'span', 'name', name);
    const buttons = add(row, 'div', 'rx-controls-pad-buttons');
    const button = addTextButton(buttons, 'teach', messages.get('teach'), () => teach(context, device));
    const forget = addTextButton(buttons, 'forget', messages.get('forget'), () =>
      askToForget(context, device, name),
    );
    button.setAttribute('aria-label', messages.get('teachPad', name));
    forget.setAttribute('aria-label', messages.get('forgetPad', name));
    rows.set(device, { row, forget });
  };
  return () => {
    const isOffered = (device: Device): boolean =>
      set.devices.includes(device) || device.layout === 'Joystick';
    const pads = set.input.devices.filter((device) => isOffered(device) && padOf(device));
    for (const [device, { row }] of rows) {
      if (pads.includes(device)) continue;
      rows.delete(device);
      row.remove();
    }
    for (const device of pads) if (!rows.has(device)) addRow(device);
    for (const [device, { forget }] of rows) {
      const pad = padOf(device);
      const wasSelected = context.menu.selected === forget;
      forget.hidden = !pad || !isTaught(set.input, pad);
      if (wasSelected && forget.hidden) context.menu.select(forget.previousElementSibling as HTMLElement);
    }
    section.hidden = !pads.length;
  };
}

/** Forgets how the player's pads were taught, unless a pad would be dead without it. */
export function resetPads({ set: { input, devices } }: ScreenContext): void {
  const pads = devices.flatMap((device) => padOf(device) ?? []);
  forgetMappings(
    input,
    pads.filter((pad) => !needsTeaching(input, pad)),
  );
}

function askToForget(context: ScreenContext, device: Device, name: string): void {
  const { set, messages, question } = context;
  const pad = padOf(device);
  if (!pad) return;
  const text = messages.get(needsTeaching(set.input, pad) ? 'forgetNeededQuestion' : 'forgetQuestion', name);
  question.confirm(messages, text, messages.get('forget'), () => {
    forgetMappings(set.input, [pad]);
    context.showStatus(messages.get('wasReset'));
  });
}

/** A wrong mapping could leave the pad useless, so it is only tried until the player confirms it. */
function teach(context: ScreenContext, device: Device): void {
  const { set, messages, question, icons, subscriptions } = context;
  const { input } = set;
  // Only for an unknown gamepad is Keep the safe answer. A known one would lose its working mapping.
  const wasUnknown = device.layout === 'Joystick';
  const skip = new Subject<void>();
  const teaching = new Subscription();
  let timeout: Subscription | undefined;

  const finish = (text: string): void => {
    teaching.unsubscribe();
    question.close();
    context.showStatus(text);
  };
  const cancel = (): void => finish(messages.get('unchanged'));
  const keep = (mapping: GamepadMapping): void => {
    addTaughtMapping(input, mapping);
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
      return ask(
        { label: messages.get('keep'), choose: () => keep(event.mapping), isSafe: wasUnknown },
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
  teaching.add(() => timeout?.unsubscribe());
  const events$ = askForMapping(device, { skip$: skip }, (_, mapping) =>
    teaching.add(tryMapping(input, mapping)),
  );
  teaching.add(events$.subscribe({ next: onEvent, error: cancel }));
}
