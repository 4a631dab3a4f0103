import { FLOOR, LEDGES, SIZE, type Hero } from './Hero';

export function draw(canvas: HTMLCanvasElement, hero: Hero, ghost?: Hero): void {
  const pen = canvas.getContext('2d')!;
  const fill = (style: string | CanvasGradient, trace: () => void): void => {
    pen.fillStyle = style;
    pen.beginPath();
    trace();
    pen.fill();
  };
  const sky = pen.createLinearGradient(0, 0, 0, FLOOR);
  ['#161b45', '#4a2f73', '#d9667a'].forEach((colour, i) => sky.addColorStop(i / 2, colour));
  fill(sky, () => pen.rect(0, 0, 960, 340));
  fill('#ffe3b8', () => pen.arc(140, 80, 30, 0, 7));
  ['#46306b', '#2c2352'].forEach((colour, layer) =>
    fill(colour, () => {
      pen.moveTo(0, 340);
      for (let x = 0; x <= 960; x += 8)
        pen.lineTo(
          x,
          215 + layer * 40 + Math.sin(x / (90 - layer * 25) + layer * 2) * 24 + Math.sin(x / 37) * 5,
        );
      pen.lineTo(960, 340);
    }),
  );
  for (const [left, top, width] of LEDGES) {
    fill('#10152e', () => pen.roundRect(left, top, width, top === FLOOR ? 40 : 16, top === FLOOR ? 0 : 5));
    fill('#5eead4', () => pen.roundRect(left, top, width, 4, 2));
  }
  for (const [x, y] of hero.stars) {
    fill('#fcd34d', () => {
      for (let i = 0; i < 10; i++)
        pen.lineTo(
          x + Math.sin((i * Math.PI) / 5) * (i % 2 ? 5 : 11),
          y - Math.cos((i * Math.PI) / 5) * (i % 2 ? 5 : 11),
        );
    });
  }
  for (const each of ghost ? [ghost, hero] : [hero]) {
    const { x, y, facing, flashing, trail } = each;
    pen.globalAlpha = each === ghost ? 0.45 : 1;
    trail.forEach(([tx, ty], i) => fill('#ffffff40', () => pen.arc(tx, ty - SIZE / 2, i / 12, 0, 7)));
    if (flashing) fill('#ffffff40', () => pen.arc(x, y - SIZE / 2, SIZE, 0, 7));
    fill(flashing || each === ghost ? '#fff' : '#fb923c', () =>
      pen.roundRect(x - SIZE / 2, y - SIZE, SIZE, SIZE, 7),
    );
    fill('#10152e', () => [-6, 2].forEach((eye) => pen.rect(x + eye + facing * 4, y - 19, 4, 7)));
  }
  canvas.dataset.hero = `${hero.x.toFixed(2)},${hero.y.toFixed(2)}`;
  canvas.dataset.ghost = ghost ? `${ghost.x.toFixed(2)},${ghost.y.toFixed(2)}` : '';
}
