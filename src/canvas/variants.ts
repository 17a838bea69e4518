/** Glyphs as the text calls reshape them: emboldened or slanted where the face is not, and stroked. */

import { type Box, heightOf, widthOf } from '../font/box.js';
import { IDENTITY, type Matrix, matrixOf, multiply, transformBox } from '../font/matrix.js';
import type { Drawing, Glyph } from '../font/model.js';
import { boundsOf, type Path, transformPath } from '../font/path.js';
import { boxOfSprite } from '../font/sprite.js';
import type { Variant } from '../paint/rasterize-run.js';
import { TOLERANCE } from '../raster/fill.js';
import { renderDrawing } from '../raster/render-drawing.js';
import { type Stroke, strokePath } from '../raster/stroke.js';
import { emboldenPath, SYNTHETIC_BOLD_EMS, SYNTHETIC_ITALIC_SHEAR } from '../raster/synthetic-style.js';
import type { ReadyFont, ReadyGlyph } from '../text/ready-font.js';
import type { ScaledFont } from '../text/scaled-font.js';
import { resampledDrawing, strokePixels } from './bitmap-face.js';
import type { MatchedFace } from './match-face.js';
import type { Selection } from './select-fonts.js';

const SLANT = matrixOf(1, 0, -SYNTHETIC_ITALIC_SHEAR, 1);

const withDrawing = ({ text, isColor }: Glyph, drawing: Drawing, box: Box): Glyph => ({
  text,
  isColor,
  drawing,
  advance: 0,
  left: box.left,
  top: box.top,
  width: widthOf(box),
  height: heightOf(box),
});

const withPath = (glyph: Glyph, path: Path) => withDrawing(glyph, { path }, boundsOf(path.points));

const pathOf = ({ drawing }: Glyph) => (drawing && 'path' in drawing ? drawing.path : undefined);

/** For a drawing that is no path: it grows by being drawn twice, `growth` apart. */
function reshapeDrawing(glyph: Glyph, drawing: Drawing, growth: number, slant: Matrix): Glyph {
  const box = boxOfSprite(glyph);
  const renderAt = (x: number, matrix: Matrix, area: Box) =>
    renderDrawing(drawing, box, multiply(matrix, { ...slant, e: x }), area);
  function render(matrix: Matrix, area: Box): Uint8Array {
    const pixels = renderAt(0, matrix, area);
    return growth ? renderAt(growth, matrix, area).map((value, at) => Math.max(value, pixels[at])) : pixels;
  }
  return withDrawing(glyph, { render }, transformBox({ ...box, right: box.right + growth }, slant));
}

/** The face that a font was scaled from, which small capitals share with the other letters. */
const sourceOf = (font: ReadyFont) => (font as Partial<ScaledFont>).source ?? font;

/** `stroke` is in the design's units, and so is `tolerance`. As in Chromium, advances stay the face's. */
function reshape(glyph: ReadyGlyph, face: MatchedFace | undefined, stroke?: Stroke, tolerance = 0): Glyph {
  const design = glyph.design ?? glyph;
  const drawing = design.drawing ?? resampledDrawing(design);
  if (!drawing) return design;
  const { fontSize, pixelDensity } = glyph.font.properties;
  const em = glyph.font.unitsPerEm ?? fontSize * pixelDensity;
  const growth = face?.syntheticBold && !design.isColor ? em * SYNTHETIC_BOLD_EMS : 0;
  const slant = face?.syntheticItalic ? SLANT : IDENTITY;

  let path = pathOf(design);
  if (path) {
    if (growth) path = emboldenPath(path, growth, growth);
    path = transformPath(path, { ...slant, e: -growth / 2 });
    return withPath(design, stroke ? strokePath(path, stroke, tolerance) : path);
  }
  if (stroke && design.pixels && !design.isColor) {
    return withPath(design, transformPath(strokePixels(design, stroke.lineWidth), slant));
  }
  // Bitmaps grow by whole pixels, which keeps them sharp.
  return reshapeDrawing(design, drawing, Math.ceil(growth), slant);
}

const faceOf = ({ faces }: Selection, glyph: ReadyGlyph) =>
  faces.find(({ font }) => sourceOf(font) === sourceOf(glyph.font));

/** The style that is wanted tells what is made up, for any one face. */
const styleKey = ({ css }: Selection) => `${css.style} ${css.weight}`;

const fillVariants = new WeakMap<Selection, Variant | undefined>();

/** Undefined where each face is as bold and as slanted as wanted. */
export function fillVariant(selection: Selection): Variant | undefined {
  if (!selection.faces.some((face) => face.syntheticBold || face.syntheticItalic)) return undefined;
  if (!fillVariants.has(selection)) {
    // Measuring asks for the same glyphs again and again.
    const designs = new WeakMap<ReadyGlyph, Glyph>();
    const designOf = (glyph: ReadyGlyph) => {
      const key = glyph.design ?? glyph;
      if (!designs.has(key)) designs.set(key, reshape(glyph, faceOf(selection, glyph)));
      return designs.get(key) as Glyph;
    };
    fillVariants.set(selection, { key: styleKey(selection), designOf });
  }
  return fillVariants.get(selection);
}

function convertStroke(stroke: Stroke, convert: (length: number) => number): Stroke {
  const { lineWidth, dash } = stroke;
  return {
    ...stroke,
    lineWidth: convert(lineWidth),
    dash: dash && { ...dash, lengths: dash.lengths.map(convert), offset: convert(dash.offset) },
  };
}

/** `stroke` is in CSS px, and `matrix` takes the chain's px to the device's. */
export function strokeVariant(selection: Selection, stroke: Stroke, { a, b, c, d }: Matrix): Variant {
  const magnification = Math.max(Math.abs(a) + Math.abs(c), Math.abs(b) + Math.abs(d));
  const { lineWidth, lineJoin, miterLimit, dash } = stroke;
  return {
    key: `${styleKey(selection)} ${lineWidth} ${lineJoin} ${miterLimit} ${dash ? Object.values(dash) : ''}`,
    designOf(glyph) {
      const { scale } = glyph.font;
      const inDesignUnits = convertStroke(stroke, (length) => (length * selection.density) / scale);
      return reshape(glyph, faceOf(selection, glyph), inDesignUnits, TOLERANCE / (scale * magnification));
    },
  };
}
