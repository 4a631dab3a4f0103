export { record, type Recorder } from './record';
export { remoteInput, type RemoteInput, type RemoteInputOptions } from './remoteInput';
export { replay, type Replay } from './replay';
export { sendInput, type SendOptions } from './sendInput';
