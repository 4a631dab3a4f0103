import Phaser from 'phaser';
import { button, createAction, createInput, pulse, vector2, wasd } from 'rx-input';
import { show } from '../shared/page';

class Field extends Phaser.Scene {
  create(): void {
    const input = createInput();
    const move = createAction(input, vector2([wasd, '<Gamepad>/leftStick']));
    const flash = createAction(input, button(['<Keyboard>/space', '<Gamepad>/buttonSouth']).pipe(pulse(200)));
    this.add.grid(480, 200, 960, 400, 40, 40, 0x222b4d).setAltFillStyle(0x1a2240).setOutlineStyle();
    const box = this.add.rectangle(480, 200, 40, 40);
    flash.subscribe((on) => box.setFillStyle(on ? 0xffffff : 0xfb923c));

    this.events.on('preupdate', () => input.update());
    this.events.on('update', (_time: number, delta: number) => {
      box.x += move.value.x * delta * 0.3;
      box.y -= move.value.y * delta * 0.3;
      show('status')(`x ${Math.round(box.x)}`);
    });
    this.events.once('shutdown', () => input.dispose());
  }
}

new Phaser.Game({
  type: Phaser.CANVAS,
  parent: 'game',
  width: 960,
  height: 400,
  transparent: true,
  banner: false,
  input: { keyboard: false },
  scene: Field,
});
