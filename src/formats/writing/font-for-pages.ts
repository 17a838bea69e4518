import type { Font } from '../../font/model.js';
import { bakeColors } from './bake-colors.js';
import { fontOfFields, fullPadding } from './distance-field.js';
import type { ExportOptions } from './export-options.js';
import { noteLostColors } from './plain-glyphs.js';

/** The font as its pages will show it: coverage, baked colours or distances. */
export function fontForPages(font: Font, options: ExportOptions): Font {
  const { sdf, radius = 8, cutoff = 0.5, oversampling = 1, onNotice } = options;
  if (!sdf) return bakeColors(font, options);
  noteLostColors(font, onNotice);
  if (cutoff !== 0.5)
    onNotice?.('PixiJS puts the edge at a cutoff of 0.5; another needs a shader of your own.');
  return fontOfFields(font, { radius, cutoff, oversampling, padding: fullPadding(radius, cutoff) });
}

/** What tells PixiJS, and our own readers, that pages hold distances. */
export const distanceFieldMark = ({ sdf, radius = 8 }: ExportOptions) =>
  sdf ? ({ fieldType: 'sdf', distanceRange: radius } as const) : undefined;
