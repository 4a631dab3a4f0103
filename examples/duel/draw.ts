import { byId, show } from '../shared/page';
import { SIZE, WIDTH, type Fighter } from './Duel';

const COLOURS = ['#5eead4', '#f9a8d4'];
const FLOOR = 290;
const BAR = 3;
const stage = byId<HTMLCanvasElement>('game').getContext('2d')!;
const history = byId<HTMLCanvasElement>('history').getContext('2d')!;

export function drawFighters(fighters: readonly Fighter[], self: number): void {
  stage.reset();
  stage.fillStyle = '#222b4d';
  stage.fillRect(0, FLOOR, WIDTH, 30);
  stage.font = '16px system-ui';
  stage.textAlign = 'center';
  for (const [player, { x, y }] of fighters.entries()) {
    stage.fillStyle = COLOURS[player];
    stage.fillRect(x, FLOOR - SIZE - y, SIZE, SIZE);
    if (player === self) stage.fillText('you', x + SIZE / 2, FLOOR - SIZE - y - 8);
  }
  show('score')(fighters.map(({ score }) => score).join(' : '));
  show('jumps')(fighters.map(({ jumps }) => jumps).join(' : '));
}

/** Moves the chart on by one step. */
export function drawStep(depth: number, waited: boolean): void {
  const height = 2 + depth * 9;
  history.globalCompositeOperation = 'copy';
  history.drawImage(history.canvas, -BAR, 0);
  history.globalCompositeOperation = 'source-over';
  history.fillStyle = waited ? '#fcd34d' : COLOURS[0];
  history.fillRect(WIDTH - BAR, history.canvas.height - height, BAR, height);
}
