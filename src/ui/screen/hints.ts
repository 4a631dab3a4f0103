import { labelOf, type Label } from '../../rebinding/controlLabels';
import { add } from '../dom';
import { createIcon } from '../icons/icons';
import type { ScreenContext } from './context';
import { BUTTONS, type ScreenButton } from './screenActions';
import { addText } from './text';

/** The name of one of the screen's own buttons on the device in use, if that has it. */
export function labelOfButton({ inUse, messages }: ScreenContext, name: ScreenButton): Label | undefined {
  const device = inUse.menuDevice;
  const path = BUTTONS[name].find((each) => device?.find(each).length);
  if (!device || !path) return undefined;
  const { glyph, text } = labelOf(path, [device]);
  return { glyph, text: messages.lookUp(glyph, text) };
}

/** Adds that button's icon, with or without a text. Gives a function that brings it up to date. */
export function addHint(
  parent: Element,
  context: ScreenContext,
  name: ScreenButton,
  text?: string,
): () => void {
  const hint = add(parent, 'span', 'rx-controls-hint');
  const picture = add(hint, 'span', 'rx-controls-picture');
  let shown: string | undefined;
  hint.dataset.hint = name;
  if (text) addText(hint, 'span', 'label', text);
  return () => {
    const label = labelOfButton(context, name);
    const isIdle = (name === 'remove' || name === 'reset') && !context.shortcuts.find(name);
    hint.toggleAttribute('data-idle', isIdle);
    hint.hidden = !label;
    if (!label || label.glyph + label.text === shown) return;
    shown = label.glyph + label.text;
    picture.replaceChildren(createIcon(label.glyph, { label: label.text, icons: context.icons }));
  };
}

/** Shows what selects, goes back, removes and resets. Gives a function that brings that up to date. */
export function addFooterHints(parent: Element, context: ScreenContext, closable: boolean): () => void {
  const { messages } = context;
  const updates = [
    addHint(parent, context, 'submit', messages.get('hintSelect')),
    ...(closable ? [addHint(parent, context, 'cancel', messages.get('hintBack'))] : []),
    addHint(parent, context, 'remove', messages.get('hintRemove')),
    addHint(parent, context, 'reset', messages.get('hintReset')),
  ];
  return () => updates.forEach((update) => update());
}
