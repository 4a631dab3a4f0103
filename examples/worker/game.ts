import { button, createAction, createBareInput, forwardedInput, rumble, vector2, wasd } from 'rx-input';

const [SIZE, FLOOR] = [36, 300];

onmessage = ({ data }: MessageEvent<{ canvas: OffscreenCanvas; port: MessagePort }>) => {
  const input = createBareInput({ sources: [forwardedInput(data.port)] });
  const move = createAction(input, vector2([wasd, '<Gamepad>/leftStick']));
  const jump = createAction(input, button(['<Keyboard>/space', '<Gamepad>/buttonSouth']));
  const context = data.canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  const hero = { x: 460, height: 0, speed: 0, jumps: 0 };

  jump.performed$.subscribe(({ control }) => {
    hero.speed = 0.8;
    hero.jumps++;
    postMessage(hero.jumps);
    rumble(control.device, { duration: 80 }).subscribe();
  });

  input.scheduler.frames$.subscribe(({ delta }) => {
    const { width, height } = data.canvas;
    const ms = Math.min(delta, 50);
    hero.x = Math.min(Math.max(hero.x + move.value.x * ms * 0.4, 0), width - SIZE);
    hero.speed -= ms * 0.002;
    hero.height = Math.max(0, hero.height + hero.speed * ms);
    context.clearRect(0, 0, width, height);
    context.fillStyle = '#46527f';
    context.fillRect(0, FLOOR, width, height - FLOOR);
    context.fillStyle = '#fb923c';
    context.fillRect(hero.x, FLOOR - SIZE - hero.height, SIZE, SIZE);
  });
};
