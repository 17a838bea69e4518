import { matrixOf } from '../../font/matrix.js';
import { type Path, transformPath } from '../../font/path.js';
import { emboldenPath, slantPath } from '../../raster/synthetic-style.js';
import type { HarfBuzzFont } from '../../shaping/harfbuzz.js';
import type { StrikeShape } from './glyph-renderer.js';

/** From font units to a strike's: scaled and slanted. */
export function matrixFor({ unitsPerEm }: HarfBuzzFont, { em, style }: StrikeShape) {
  const scaleY = em.y / unitsPerEm;
  return matrixOf(em.x / unitsPerEm, 0, -style.shear * scaleY, scaleY);
}

/** A glyph's contours in a strike's units. They are made bold while upright, so that stems grow evenly. */
export function styledPath(font: HarfBuzzFont, glyph: number, { em, style }: StrikeShape): Path {
  const { boldness, shear } = style;
  const scale = matrixOf(em.x / font.unitsPerEm, 0, 0, em.y / font.unitsPerEm);
  const path = transformPath(font.pathOf(glyph), scale);
  return slantPath(boldness ? emboldenPath(path, boldness, boldness / 2) : path, shear);
}
