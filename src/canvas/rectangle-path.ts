import { LINE, MOVE, type Path } from '../font/path.js';

export const rectanglePath = (x: number, y: number, width: number, height: number): Path => ({
  verbs: [MOVE, LINE, LINE, LINE],
  points: [x, y, x + width, y, x + width, y + height, x, y + height],
});
