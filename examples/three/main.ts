import * as THREE from 'three';
import {
  createActions,
  createInput,
  defineControls,
  gamepads,
  keyboard,
  mouse,
  pointerLock,
  vector2,
  wasd,
} from 'rx-input';
import { byId, show } from '../shared/page';

const canvas = byId<HTMLCanvasElement>('game');
const input = createInput({ sources: [keyboard(), mouse({ target: canvas }), gamepads()] });
const controls = defineControls({
  maps: {
    walk: { move: vector2([wasd, '<Gamepad>/leftStick']), turn: vector2('<Gamepad>/rightStick') },
    locked: { look: vector2('<Mouse>/delta') },
  },
});
const set = createActions(input, controls);
const { walk, locked } = set.actions;
pointerLock(canvas).subscribe((isLocked) => (isLocked ? set.enable('locked') : set.disable('locked')));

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
  // The mouse gives a distance for this frame, and the stick a speed.
  const turn = new THREE.Vector2()
    .copy(locked.look.value)
    .addScaledVector(new THREE.Vector2().copy(walk.turn.value), delta)
    .multiplyScalar(0.003);
  rotation.y -= turn.x;
  rotation.x = THREE.MathUtils.clamp(rotation.x + turn.y, -1.5, 1.5);
  const { x, y } = walk.move.value;
  position.addScaledVector(
    new THREE.Vector3(x, 0, -y).applyAxisAngle(camera.up, rotation.y),
    Math.min(delta, 50) * 0.006,
  );
  renderer.render(scene, camera);
  show('status')(
    `Heading ${Math.round(THREE.MathUtils.radToDeg(-rotation.y))}°, ${Math.hypot(position.x, position.z).toFixed(1)} m out.`,
  );
});
