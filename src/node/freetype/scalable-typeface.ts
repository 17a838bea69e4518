export type { OpenFace } from '../../builder/sfnt/face-rasterizer.js';
