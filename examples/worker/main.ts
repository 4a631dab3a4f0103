import { createInput, forwardInput } from 'rx-input';
import { byId, show } from '../shared/page';

const worker = new Worker(new URL('./game.ts', import.meta.url), { type: 'module' });
const canvas = byId<HTMLCanvasElement>('game').transferControlToOffscreen();
const port = forwardInput(createInput());
worker.postMessage({ canvas, port }, [canvas, port]);
worker.onmessage = ({ data }) => show('jumps')(data);
