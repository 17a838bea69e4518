import { type Matrix, multiply } from '../../font/matrix.js';
import type { Drawing } from '../../font/model.js';
import { transformPath } from '../../font/path.js';

/** A picture has no points to move: it follows its glyph's box. */
export function transformDrawing(drawing: Drawing, matrix: Matrix): Drawing {
  if ('path' in drawing) return { path: transformPath(drawing.path, matrix) };
  if ('picture' in drawing) return drawing;
  if ('render' in drawing) return { render: (outer, area) => drawing.render(multiply(outer, matrix), area) };
  return { layers: drawing.layers.map(({ path, color }) => ({ path: transformPath(path, matrix), color })) };
}
