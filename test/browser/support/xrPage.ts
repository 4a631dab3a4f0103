// Runs in the page: a WebXR session on Meta's emulator.
import * as iwer from 'iwer';
import * as rx from 'rx-input';
import { fromInputActions } from 'rx-input/unity';
import { xrControllers, xrLayouts } from 'rx-input/xr';

async function enter(model) {
  const headset = new iwer.XRDevice(iwer[model]);
  headset.installRuntime({ forceInstall: true });
  const session = await navigator.xr.requestSession('immersive-vr', { optionalFeatures: ['hand-tracking'] });
  const gl = document.createElement('canvas').getContext('webgl2', { xrCompatible: true });
  session.updateRenderState({ baseLayer: new XRWebGLLayer(session, gl) });
  const input = rx.createInput({ sources: [xrControllers(session)] });
  Object.assign(window, { headset, session, input });
  await settle();
}

async function settle() {
  for (let i = 0; i < 4; i++) await new Promise(requestAnimationFrame);
}

Object.assign(window, { iwer, rx, fromInputActions, xrLayouts, enter, settle });
