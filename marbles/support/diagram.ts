import { TestScheduler } from 'rxjs/testing';

const ARROWS = { u: '↑', d: '↓', l: '←', r: '→', e: '↗', o: '0', t: 'T', f: 'F' };
const STEP = 30;
const LEFT = 90;
const ROW = 44;

export function parse(marbles, values) {
  return TestScheduler.parseMarbles(marbles, undefined, undefined, false, true).map(
    ({ frame, notification: { kind, value } }) => ({
      frame: frame / TestScheduler.frameTimeFactor,
      kind,
      letter: value,
      value: values[value],
    }),
  );
}

const escape = (text) => String(text).replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
const short = (value) =>
  JSON.stringify(value, (_, each) => (typeof each === 'number' ? +each.toFixed(2) : each))
    .replace(/"/g, '')
    .replace(/([,:])/g, '$1 ');

/** It brings its own background, so it reads the same on light and dark pages. */
export function drawDiagram(title, { result, ...inputs }, values) {
  const rows = Object.entries({ ...inputs, result }).map(([name, marbles]) => [name, parse(marbles, values)]);
  const messages = rows.flatMap(([, each]) => each);
  const spelt = ({ letter, value }) =>
    typeof value === 'number' ? String(+value.toFixed(2)) : (ARROWS[letter] ?? letter);
  const legend = [
    ...new Map(
      messages
        .filter((each) => each.value !== undefined && spelt(each) === each.letter)
        .map((each) => [each.letter, `${each.letter} = ${short(each.value)}`]),
    ).values(),
  ];
  const width = Math.max(
    LEFT + (Math.max(...messages.map(({ frame }) => frame)) + 2) * STEP,
    ...[title, ...legend].map(({ length }) => length * 8 + 40),
  );
  const height = (rows.length + 1) * ROW + 16 + legend.length * 18;
  const text = (x, y, content, more = '') => `<text x="${x}" y="${y + 4}"${more}>${escape(content)}</text>`;

  const shapes = rows.flatMap(([name, each], row) => {
    const y = 30 + (name === 'result' ? row + 1 : row) * ROW;
    const ticks = Array.from(
      { length: Math.floor((width - LEFT) / STEP) - 1 },
      (_, i) => `M${LEFT + i * STEP} ${y - 3}v6`,
    ).join('');
    return [
      text(12, y, name),
      `<path d="M${LEFT - 16} ${y}H${width - 12}m-7 -4l7 4l-7 4${ticks}" fill="none" stroke="#64748b"/>`,
      ...each.map((message, i) => {
        const x =
          LEFT +
          message.frame * STEP +
          each.slice(0, i).filter(({ frame }) => frame === message.frame).length * 20;
        if (message.kind !== 'N') return `<path d="M${x} ${y - 13}v26" stroke="#0f172a" stroke-width="2"/>`;
        const label = spelt(message);
        const fill = /^[F0]$/.test(label) ? '#fff' : name === 'result' ? '#5eead4' : '#c7d2fe';
        return `<circle cx="${x}" cy="${y}" r="13" fill="${fill}" stroke="#0f172a"/>${text(x, y, label, ` text-anchor="middle"${label.length > 2 ? ' font-size="9"' : ''}`)}`;
      }),
    ];
  });
  const titleY = 30 + (rows.length - 1) * ROW;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="monospace" font-size="13" fill="#0f172a">`,
    `<title>${escape(title)}</title>`,
    `<rect width="${width}" height="${height}" rx="8" fill="#f1f5f9"/>`,
    `<rect x="12" y="${titleY - 15}" width="${width - 24}" height="30" rx="6" fill="#fff" stroke="#64748b"/>`,
    text(width / 2, titleY, title, ' text-anchor="middle"'),
    ...shapes,
    ...legend.map((line, i) => text(12, (rows.length + 1) * ROW + 18 + i * 18, line)),
    '</svg>\n',
  ].join('\n');
}
