import * as THREE from 'three';
import {
  createActions,
  createInput,
  defineControls,
  gamepads,
  keyboard,
  mouse,
  perSecond,
  pointerLock,
  stickCurve,
  vector2,
  wasd,
} from 'rx-input';
import { byId, show } from '../shared/page';

const canvas = byId<HTMLCanvasElement>('game');
const input = createInput({ sources: [keyboard(), mouse({ target: canvas }), gamepads()] });
const controls = defineControls({
  maps: {
    play: {
      move: vector2([wasd, '<Gamepad>/leftStick']),
      look: vector2([
        '<Mouse>/delta',
        { path: '<Gamepad>/rightStick', processors: [stickCurve(2), perSecond(1000)] },
      ]),
    },
  },
});
const { move, look } = createActions(input, controls).actions.play;
// The mouse looks around only while it is locked.
pointerLock(canvas, { unadjustedMovement: true }).subscribe((locked) =>
  look.setBindingMask(({ path }) => locked || path !== '<Mouse>/delta'),
);

const renderer = new THREE.WebGLRenderer({ canvas });
const camera = new THREE.PerspectiveCamera(60, 2);
const scene = new THREE.Scene().add(new THREE.GridHelper(60, 30, 0x5eead4, 0x46527f));
for (let i = 0; i < 12; i++) {
  const pillar = new THREE.Mesh(new THREE.BoxGeometry(1, 4, 1), new THREE.MeshNormalMaterial());
  pillar.position.set(Math.sin((i * Math.PI) / 6) * 12, 2, Math.cos((i * Math.PI) / 6) * 12);
  scene.add(pillar);
}
camera.position.y = 1.7;
camera.rotation.order = 'YXZ';

input.scheduler.frames$.subscribe(({ delta }) => {
  const { rotation, position } = camera;
  rotation.y -= look.value.x * 0.003;
  rotation.x = THREE.MathUtils.clamp(rotation.x + look.value.y * 0.003, -1.5, 1.5);
  const { x, y } = move.value;
  position.addScaledVector(
    new THREE.Vector3(x, 0, -y).applyAxisAngle(camera.up, rotation.y),
    Math.min(delta, 50) * 0.006,
  );
  renderer.render(scene, camera);
  show('status')(
    `Heading ${Math.round(THREE.MathUtils.radToDeg(-rotation.y))}°, ${Math.hypot(position.x, position.z).toFixed(1)} m out.`,
  );
});
