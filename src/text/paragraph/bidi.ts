export { mirrorsOf as mirrorOf } from '../bidi/mirrors.js';
