// Injected into dist/cjs/, since Jest's jsdom environment hides these globals of Node's.
export { Blob, Buffer } from 'node:buffer';
export { setImmediate } from 'node:timers';
export { TextDecoder, TextEncoder } from 'node:util';
