import { merge } from 'rxjs';
import { pulse, rumble } from 'rx-input';
import { createMenu, type Menu } from 'rx-input/ui';
import { byId } from '../shared/page';
import type { ArenaPlayer } from './controls';

const RADIUS = 300;

/** One player's part of the screen: the view, the pause menu and the notice. It goes when the player leaves. */
export function addSeat(player: ArenaPlayer, everyone: () => readonly ArenaPlayer[]): void {
  const seat = byId<HTMLTemplateElement>('seat').content.firstElementChild!.cloneNode(true) as HTMLElement;
  const [canvas, notice, panel] = seat.children as unknown as [HTMLCanvasElement, HTMLElement, HTMLElement];
  const { play, menu: menuActions } = player.actions;
  const fighter = player.camera;
  let menu: Menu | undefined;
  let speed = 0;
  seat.dataset.player = String(player.index);
  byId('screen').append(seat);

  const resume = (): void => {
    menu?.dispose();
    panel.hidden = true;
    player.switchMap('play');
  };
  play.pause.performed$.subscribe(() => {
    panel.hidden = false;
    player.switchMap('menu');
    menu = createMenu(panel, { ...menuActions, focus: everyone().length === 1 });
    menu.canceled$.subscribe(resume);
  });
  panel.onclick = ({ target }) => {
    const choice = (target as HTMLElement).dataset.do;
    if (choice === 'resume') resume();
    if (choice === 'colour') fighter.hue += 47;
    if (choice === 'leave') player.leave();
  };

  merge(player.deviceLost$, player.deviceRegained$).subscribe(
    () => (notice.hidden = !player.hasMissingDevices),
  );
  play.dash.pipe(pulse(150)).subscribe((dashing) => (speed = dashing ? 0.8 : 0.22));
  play.dash.performed$.subscribe(() => rumble(player, { duration: 80 }).subscribe());

  const frames = player.input.scheduler.frames$.subscribe(({ delta }) => {
    const step = speed * Math.min(delta, 50);
    const [x, y] = [fighter.x + play.move.value.x * step, fighter.y - play.move.value.y * step];
    const inside = Math.min(1, (RADIUS - 16) / Math.hypot(x, y));
    Object.assign(fighter, { x: x * inside, y: y * inside });
    seat.dataset.x = fighter.x.toFixed();
    draw(canvas, player, everyone());
  });
  player.viewport$.subscribe({
    next: ({ x, y, width, height }) =>
      Object.assign(seat.style, {
        left: `${x * 100}%`,
        top: `${y * 100}%`,
        width: `${width * 100}%`,
        height: `${height * 100}%`,
      }),
    complete() {
      frames.unsubscribe();
      seat.remove();
    },
  });
}

function draw(canvas: HTMLCanvasElement, { camera }: ArenaPlayer, players: readonly ArenaPlayer[]): void {
  const pen = canvas.getContext('2d')!;
  const disc = (x: number, y: number, radius: number, colour: string): void => {
    pen.fillStyle = colour;
    pen.beginPath();
    pen.arc(x, y, radius, 0, 7);
    pen.fill();
  };
  [canvas.width, canvas.height] = [canvas.clientWidth, canvas.clientHeight];
  pen.translate(canvas.width / 2 - camera.x, canvas.height / 2 - camera.y);
  for (let ring = 0; ring < 6; ring++)
    disc(0, 0, RADIUS - ring * 50, `hsl(${camera.hue} 30% ${ring % 2 ? 14 : 18}%)`);
  Object.assign(pen, { font: 'bold 16px sans-serif', textAlign: 'center', textBaseline: 'middle' });
  for (const {
    index,
    camera: { x, y, hue },
  } of players) {
    disc(x, y, 16, `hsl(${hue} 85% 65%)`);
    pen.fillStyle = '#000';
    pen.fillText(String(index + 1), x, y + 1);
  }
}
