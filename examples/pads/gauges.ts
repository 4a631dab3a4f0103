export type Gauge = readonly [name: string, value: number, min: number];

/** Shows some values as meters, and reuses the elements. */
export function showGauges(parent: HTMLElement, gauges: readonly Gauge[]): void {
  while (parent.children.length > gauges.length) parent.lastElementChild?.remove();
  for (const [i, [name, value, min]] of gauges.entries()) {
    const label = parent.children[i] ?? addGauge(parent);
    const [text, meter] = label.children;
    text.textContent = `${name} ${value ? value.toFixed(2) : ''}`;
    Object.assign(meter, { min, value });
  }
}

function addGauge(parent: HTMLElement): HTMLElement {
  const label = parent.appendChild(document.createElement('label'));
  label.append(document.createElement('span'), document.createElement('meter'));
  return label;
}
