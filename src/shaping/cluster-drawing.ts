/** The glyphs of a cluster as one drawing, in the units of a scalable face and with its synthetic style. */
import { isEmpty, roundOut } from '../font/box.js';
import { type Matrix, matrixOf, multiply, transformBox } from '../font/matrix.js';
import { boundsOf, type Path, transformPath } from '../font/path.js';
import { emboldenPath, slantPath } from '../raster/synthetic-style.js';
import type { DecodePng } from './color/color-bitmaps.js';
import { type BoxedDrawing, combineDrawings, drawingOf, type PlacedDrawing } from './glyph-drawing.js';
import type { HarfBuzzFont } from './harfbuzz.js';
import type { ShapedGlyph } from './shape-plan.js';

/** How a face's glyphs are scaled, slanted and made bold. */
export interface Styling {
  /** The em's size in the units wanted. */
  em: { x: number; y: number };
  style: {
    /** How far right a point moves for each unit that it is above the baseline. */
    shear: number;
    /** By how much stems and advances grow. Horizontal strokes grow by half of it. */
    boldness: number;
  };
  /** Takes the plain outlines behind colour glyphs. */
  ignoresColors?: boolean;
  /** For the layers of colour glyphs that ask for it. By default it is black. */
  textColor?: number;
}

const isDrawnInColor = (font: HarfBuzzFont, glyph: number, { ignoresColors }: Styling) =>
  !ignoresColors && font.isColored(glyph);

/** From font units to those wanted: scaled and slanted. */
export function matrixFor({ unitsPerEm }: HarfBuzzFont, { em, style }: Styling): Matrix {
  const scaleY = em.y / unitsPerEm;
  return matrixOf(em.x / unitsPerEm, 0, -style.shear * scaleY, scaleY);
}

/** A glyph's contours. They are made bold while upright, so that stems grow evenly. */
export function styledPath(font: HarfBuzzFont, glyph: number, { em, style }: Styling): Path {
  const { boldness, shear } = style;
  const scale = matrixOf(em.x / font.unitsPerEm, 0, 0, em.y / font.unitsPerEm);
  const path = transformPath(font.pathOf(glyph), scale);
  return slantPath(boldness ? emboldenPath(path, boldness, boldness / 2) : path, shear);
}

/** A picture has no points to move: it follows its box, and so stays upright. */
export function transformDrawing({ drawing, box }: BoxedDrawing, matrix: Matrix): BoxedDrawing {
  if ('picture' in drawing) return { drawing, box: roundOut(transformBox(box, { ...matrix, c: 0 })) };
  const moved = roundOut(transformBox(box, matrix));
  if ('path' in drawing) return { drawing: { path: transformPath(drawing.path, matrix) }, box: moved };
  if ('render' in drawing) {
    return {
      drawing: { render: (outer, area) => drawing.render(multiply(outer, matrix), area) },
      box: moved,
    };
  }
  const layers = drawing.layers.map(({ path, color }) => ({ path: transformPath(path, matrix), color }));
  return { drawing: { layers }, box: moved };
}

/** A colour glyph is never made bold. Undefined for a glyph with no ink. Throws as `drawingOf` does. */
export function styledDrawing(
  font: HarfBuzzFont,
  glyph: number,
  styling: Styling,
  decodePng: DecodePng,
): BoxedDrawing | undefined {
  if (isDrawnInColor(font, glyph, styling)) {
    const drawn = drawingOf(font, glyph, decodePng, styling.textColor);
    return drawn && { ...drawn, ...transformDrawing(drawn, matrixFor(font, styling)) };
  }
  const path = styledPath(font, glyph, styling);
  const box = roundOut(boundsOf(path.points));
  return isEmpty(box) ? undefined : { drawing: { path }, box };
}

/** Where a glyph stands from its cluster's pen, with y down. */
export interface GlyphPlace {
  id: number;
  x: number;
  y: number;
}

/** The places of a cluster's glyphs, and how far it advances. */
export function placeCluster(font: HarfBuzzFont, glyphs: readonly ShapedGlyph[], styling: Styling) {
  const { a, c, d } = matrixFor(font, styling);
  const { boldness } = styling.style;
  let pen = 0;
  const places = glyphs.map(({ id, advance, x, y }): GlyphPlace => {
    // Whole units keep a mark's contours the same in every cluster.
    const place = { id, x: Math.round(pen + a * x - c * y), y: Math.round(-d * y) };
    if (advance) pen += a * advance + (boldness && !isDrawnInColor(font, id, styling) ? boldness : 0);
    return place;
  });
  return { places, advance: pen };
}

/** Undefined for a cluster with no ink. */
export function drawCluster(
  font: HarfBuzzFont,
  places: readonly GlyphPlace[],
  styling: Styling,
  decodePng: DecodePng,
): BoxedDrawing | undefined {
  const parts = places.flatMap(({ id, x, y }): PlacedDrawing[] => {
    const part = styledDrawing(font, id, styling, decodePng);
    return part ? [{ ...part, x, y }] : [];
  });
  return combineDrawings(parts, styling.textColor);
}
