/**
 * A font at another size: a scalable face at the size asked for, or under 9 px the metrics of a fixed font.
 * Glyphs are scaled as they are looked up, so a new size costs little however large the font.
 */
import type { FontProperties } from '../font/font-properties.js';
import { FULL_LEVELS, LINE_METRIC_NAMES, type LineMetrics } from '../font/model.js';
import { outlineRadius } from '../font/outline.js';
import { type ReadyFont, type ReadyGlyph, readyGlyph } from './ready-font.js';

export interface ScaledFont extends ReadyFont {
  source: ReadyFont;
  /** A glyph of `source`, at this size. It is the same object each time. */
  scaled(glyph: ReadyGlyph): ReadyGlyph;
}

/** Whether a font's glyphs are drawings, to be rasterized at any size. */
export const isScalable = (font: ReadyFont): font is ScaledFont => font.unitsPerEm !== undefined;

/** In device px, or 0 for a scalable font without outlines. */
export const outlineWidthOf = ({ outlineWidth = 0, properties }: ReadyFont) =>
  outlineWidth * properties.pixelDensity;

function scaleLine(source: ReadyFont, scale: number): LineMetrics {
  const line = { ...source.line };
  for (const name of LINE_METRIC_NAMES) line[name] *= scale;
  if (!isScalable(source)) return line;
  // Underlines and strikethroughs lie on whole pixels at any size, so that they are sharp.
  line.underlineTop = Math.max(1, Math.round(line.underlineTop));
  line.underlineThickness = Math.max(1, Math.round(line.underlineThickness));
  line.strikethroughTop = Math.round(line.strikethroughTop);
  line.strikethroughThickness = Math.max(1, Math.round(line.strikethroughThickness));
  return line;
}

function scaleGlyph(source: ReadyGlyph, font: ScaledFont): ReadyGlyph {
  const glyph = readyGlyph(source, font, source.page, 0, font.scale);
  glyph.kernOffset = source.kernOffset;
  glyph.forms = source.forms?.map(font.scaled);
  if (!isScalable(source.font)) return glyph;
  // A font file's clusters that differ only in their advance share a design, and so their bitmaps.
  glyph.design = source.design ?? source;
  if (font.outlineWidth && glyph.width) {
    const radius = outlineRadius(outlineWidthOf(font), font.levels ?? FULL_LEVELS);
    const { left, top, width, height } = glyph;
    glyph.outline = {
      left: left - radius,
      top: top - radius,
      width: width + 2 * radius,
      height: height + 2 * radius,
    };
  }
  return glyph;
}

/** `source` at the size of `properties`. A scalable face's own size is its em, in font units. */
export function scaleFont(source: ReadyFont, properties: FontProperties): ScaledFont {
  const scale = source.unitsPerEm
    ? (properties.fontSize * properties.pixelDensity) / source.unitsPerEm
    : (properties.fontSize / source.properties.fontSize) *
      (properties.pixelDensity / source.properties.pixelDensity);
  const copies = new WeakMap<ReadyGlyph, ReadyGlyph>();
  const font: ScaledFont = {
    ...source,
    source,
    properties,
    line: scaleLine(source, scale),
    isScaled: true,
    scale,
    // A fixed font's pixels are of no use at another size.
    atlas: isScalable(source) ? source.atlas : new Map(),
    byText: {
      has: (key) => source.byText.has(key),
      get(key) {
        const glyph = source.byText.get(key);
        return glyph && font.scaled(glyph);
      },
    },
    scaled(glyph) {
      const copy = copies.get(glyph) ?? scaleGlyph(glyph, font);
      copies.set(glyph, copy);
      return copy;
    },
  };
  return font;
}
