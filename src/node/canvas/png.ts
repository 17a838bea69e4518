import { deflateSync } from 'node:zlib';
import { writePng } from '../../canvas/built-in/png.js';
import type { RgbaImage } from '../../font/model.js';

/** Compresses with Node's zlib, which is quicker than any written in JavaScript. */
export const encodePng = (image: RgbaImage) => writePng(image, (rows) => deflateSync(rows, { level: 3 }));
