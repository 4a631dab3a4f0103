import { add } from '../dom';
import type { ScreenContext } from './context';
import { addSection, addText, addTextButton } from './text';
import { TouchEditor } from './TouchEditor';

/** The row that opens the editor of the on-screen controls, while there are any. */
export class TouchList {
  readonly #context: ScreenContext;
  readonly #section: HTMLElement;
  #editor: TouchEditor | undefined;

  constructor(screen: HTMLElement, body: HTMLElement, context: ScreenContext) {
    const { messages, subscriptions } = context;
    const { section, list } = addSection(body, messages.get('touch'));
    const row = add(list, 'li', 'rx-controls-row rx-controls-pad');
    const edit = (): void => {
      const pad = context.findOnScreenPad();
      if (!pad || this.editor) return;
      this.#editor = new TouchEditor(screen, context, pad);
      subscriptions.add(this.#editor.subscriptions);
    };
    this.#context = context;
    this.#section = section;
    addText(row, 'span', 'name', messages.get('touchLayout'));
    addTextButton(row, 'arrange', messages.get('arrange'), edit);
  }

  /** Undefined unless the editor is open. */
  get editor(): TouchEditor | undefined {
    return this.#editor?.subscriptions.closed ? undefined : this.#editor;
  }

  update(): void {
    this.#section.hidden = !this.#context.findOnScreenPad();
  }
}
