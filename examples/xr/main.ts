import * as THREE from 'three';
import { button, createActions, createInput, defineControls, rumble, vector2, wasd } from 'rx-input';
import { xrControllers, xrLayouts } from 'rx-input/xr';
import { byId, clicks, show } from '../shared/page';

const input = createInput();
const controls = defineControls({
  maps: {
    play: {
      move: vector2([wasd, '<XRController>{LeftHand}/thumbstick']),
      drop: button(['<Keyboard>/space', '<XRController>{RightHand}/trigger']),
    },
  },
  layouts: xrLayouts,
});
const { move, drop } = createActions(input, controls).actions.play;

const renderer = new THREE.WebGLRenderer({ canvas: byId<HTMLCanvasElement>('game') });
const camera = new THREE.PerspectiveCamera(60, 2);
const body = new THREE.Group().add(camera);
const balls = new THREE.Group();
const scene = new THREE.Scene().add(body, balls, new THREE.GridHelper(30, 30, 0x5eead4, 0x46527f));
for (let i = 0; i < 8; i++) {
  const cone = new THREE.Mesh(new THREE.ConeGeometry(0.5, 1.5), new THREE.MeshNormalMaterial());
  cone.position.set(i % 2 ? 2.5 : -2.5, 0.75, -5 - i);
  scene.add(cone);
}
camera.position.y = 1.6;
renderer.xr.enabled = true;

drop.performed$.subscribe(({ control }) => {
  const ball = new THREE.Mesh(new THREE.SphereGeometry(0.2), new THREE.MeshNormalMaterial());
  // Poses are the engine's: three.js knows where the head is.
  camera.localToWorld(ball.position.set(0, -0.3, -2));
  balls.add(ball);
  rumble(control.device, { duration: 60 }).subscribe();
});

input.scheduler.frames$.subscribe(({ delta }) => {
  const { x, y } = move.value;
  const step = new THREE.Vector3(x, 0, -y).applyQuaternion(camera.quaternion).setY(0);
  body.position.addScaledVector(step, Math.min(delta, 50) * 0.002);
  renderer.render(scene, camera);
  show('status')(`Balls: ${balls.children.length}. ${body.position.length().toFixed(1)} m out.`);
});
// three.js calls this from the window's frames, and in a session from the session's.
renderer.setAnimationLoop(() => input.update());

if (await navigator.xr?.isSessionSupported('immersive-vr')) byId('enter').hidden = false;
clicks('enter').subscribe(async () => {
  const session = await navigator.xr!.requestSession('immersive-vr', { optionalFeatures: ['local-floor'] });
  input.addSource(xrControllers(session));
  await renderer.xr.setSession(session);
});
