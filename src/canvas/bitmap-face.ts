/** Lets a font of one size stand in for a scalable face, where its family has none. */

import type { Drawing, Glyph } from '../font/model.js';
import { joinPaths, type Path } from '../font/path.js';
import { boxOfSprite } from '../font/sprite.js';
import { renderDrawing } from '../raster/render-drawing.js';
import { decodePage } from '../runtime/pixels.js';
import type { ReadyFont, ReadyGlyph } from '../text/ready-font.js';
import { rectanglePath } from './rectangle-path.js';

/** A drawing that resamples a glyph's pixels, by our own arithmetic. */
export function resampledDrawing(glyph: Glyph): Drawing | undefined {
  const { pixels, width, height, isColor } = glyph;
  if (!pixels) return undefined;
  if (isColor) return { picture: { width, height, data: pixels } };
  const data = new Uint8Array(pixels.length * 4).map((_, at) => pixels[at >> 2]);
  return {
    render(matrix, area) {
      const rgba = renderDrawing({ picture: { width, height, data } }, boxOfSprite(glyph), matrix, area);
      return rgba.filter((_, at) => at % 4 === 3);
    },
  };
}

/** The stroke of the edges between a bitmap's inked and clear pixels, with square corners. */
export function strokePixels({ pixels, left, top, width, height }: Glyph, lineWidth: number): Path {
  const isInked = (x: number, y: number) => x >= 0 && x < width && (pixels?.[y * width + x] ?? 0) > 127;
  const edges: Path[] = [];
  for (let y = 0; y <= height; y++) {
    for (let x = 0; x <= width; x++) {
      const addEdge = (across: number, down: number) =>
        edges.push(
          rectanglePath(
            left + x - lineWidth / 2,
            top + y - lineWidth / 2,
            across + lineWidth,
            down + lineWidth,
          ),
        );
      if (isInked(x, y) !== isInked(x, y - 1)) addEdge(1, 0);
      if (isInked(x, y) !== isInked(x - 1, y)) addEdge(0, 1);
    }
  }
  return joinPaths(edges);
}

/** A face whose font units are the pixels of a fixed font. */
export function bitmapFace(fixed: ReadyFont): ReadyFont {
  const designs = new Map<ReadyGlyph, ReadyGlyph>();
  function designOf(glyph: ReadyGlyph): ReadyGlyph {
    if (!designs.has(glyph)) {
      if (glyph.width && !glyph.pixels) decodePage(fixed, glyph.page);
      const forms = glyph.forms?.map(designOf);
      designs.set(glyph, { ...glyph, font: face, forms, drawing: resampledDrawing(glyph) });
    }
    return designs.get(glyph) as ReadyGlyph;
  }
  const face: ReadyFont = {
    ...fixed,
    unitsPerEm: fixed.properties.fontSize * fixed.properties.pixelDensity,
    levels: undefined,
    outlineWidth: undefined,
    atlas: new Map(),
    byText: {
      has: (key) => fixed.byText.has(key),
      get(key) {
        const glyph = fixed.byText.get(key);
        return glyph && designOf(glyph);
      },
    },
  };
  return face;
}
