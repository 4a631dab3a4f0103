import { alwaysInside } from '../../browser/Page';
import { add, addWidget } from '../dom';
import { screenCss } from './style';
import { addText } from './text';

/** The fixed parts of the screen. Only `body` scrolls. */
export type Frame = Readonly<
  Record<'element' | 'page' | 'header' | 'body' | 'status' | 'warning' | 'hints', HTMLElement>
>;

/** Without a parent it is a dialog, which is not shown yet. */
export function addFrame(parent: Element | undefined, title: string, theme: string): Frame {
  const element = addWidget(parent ?? document.body, 'rx-controls', screenCss(), parent ? 'div' : 'dialog');
  const page = add(element, 'div', 'rx-controls-page');
  const header = add(page, 'div', 'rx-controls-bar rx-controls-header');
  const body = add(page, 'div', 'rx-controls-body');
  const footer = add(page, 'div', 'rx-controls-bar rx-controls-footer');
  const warning = addText(footer, 'p', 'warning');
  const status = addText(footer, 'p', 'status');
  const hints = add(footer, 'div', 'rx-controls-hints');
  addText(header, 'h2', 'title', title);
  status.setAttribute('role', 'status');
  warning.setAttribute('role', 'alert');
  element.setAttribute('aria-label', title);
  // CSS frameworks take `data-theme` for their own.
  element.dataset.rxTheme = theme;
  if (parent) element.setAttribute('role', 'region');
  alwaysInside.add(element);
  return { element, page, header, body, status, warning, hints };
}
