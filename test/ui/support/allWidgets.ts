/** Runs in the page. Shows every widget, with a question open. */
export function showAll() {
  startGame({ touch: true });
  set.find('jump').setOverride(0, '<Keyboard>/w');
  rx.createCursor(input);
  rx.createInspector(input, { actions: set, streams: { jump: set.find('jump') } });
  const prompt = document.body.appendChild(document.createElement('div'));
  prompt.id = 'prompt';
  prompt.style.cssText = 'position: fixed; top: 0; left: 0; font: 16px/24px serif; color: red';
  rx.prompts(set.find('move')).subscribe((each) => rx.showPrompt(prompt, each));
  openScreen();
  all('.rx-controls-reset-all')[0].click();
}

/** Runs in the page. The place and the colours of every element of the widgets. */
export function looks() {
  const roots = ':is(.rx-controls, .rx-touch, .rx-cursor, .rx-inspector, #prompt > *)';
  const names = [
    'color',
    'background',
    'border-radius',
    'box-shadow',
    'font',
    'opacity',
    'outline-style',
    'color-scheme',
  ];
  return all(`${roots}, ${roots} :not(svg *)`).map((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const style = getComputedStyle(element);
    const isLoose = element.parentElement.id === 'prompt';
    const values = (isLoose ? ['color'] : names).map((name) => style.getPropertyValue(name));
    // Tailwind says `no-repeat` of all, and a picture with no background shows none of it.
    const shown = element.localName === 'svg' ? values.slice(0, 1) : values;
    return [element.getAttribute('class'), ...[x, y, width, height].map(Math.round), ...shown].join(' ');
  });
}

/** Runs in the page. Replaces the page's own styles. */
export function setStyles(css) {
  window.styles ??= document.head.appendChild(document.createElement('style'));
  styles.textContent = css;
}
