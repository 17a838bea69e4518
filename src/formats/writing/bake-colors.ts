import { areaOf, indexIn, shift, union, widthOf } from '../../font/box.js';
import type { Font, Glyph, Sprite } from '../../font/model.js';
import { boxOfSprite, coverageOf, trimSprite } from '../../font/sprite.js';
import { blend, type Color, parseColor } from '../../paint/color.js';
import { blur } from '../../paint/mask.js';
import type { ExportOptions } from './export-options.js';
import { spriteOver } from './rasterize-font.js';

interface Paints {
  fill: Color;
  outline?: Color;
  shadow?: { x: number; y: number; radius: number; color: Color };
}

/** Paints as the runtime does: the shadow of all, then the outline, then the fill. */
function paintGlyph(glyph: Glyph, { fill, outline, shadow }: Paints): Sprite {
  const layers: [Sprite, Color][] = [[glyph, fill]];
  if (outline !== undefined && glyph.outline) layers.unshift([glyph.outline, outline]);
  const margin = shadow ? Math.max(Math.abs(shadow.x), Math.abs(shadow.y)) + 3 * shadow.radius : 0;
  const area = shift(layers.map(([sprite]) => boxOfSprite(sprite)).reduce(union), 0, 0, margin);
  const indexOf = ({ left, top, width }: Sprite, pixel: number) =>
    indexIn(area, left + (pixel % width), top + Math.floor(pixel / width));

  const colors = new Int32Array(areaOf(area));
  if (shadow) {
    const mask = new Uint8Array(colors.length);
    for (const [sprite] of layers) {
      coverageOf(sprite).forEach((coverage, pixel) => {
        const at = indexOf(sprite, pixel) + shadow.y * widthOf(area) + shadow.x;
        mask[at] = Math.max(mask[at], coverage);
      });
    }
    blur(mask, area, shadow.radius).forEach((coverage, at) => {
      colors[at] = blend(0, shadow.color, coverage);
    });
  }
  for (const [sprite, color] of layers) {
    const own = sprite.isColor ? new Int32Array(Uint8Array.from(sprite.pixels ?? []).buffer) : undefined;
    coverageOf(sprite).forEach((coverage, pixel) => {
      const at = indexOf(sprite, pixel);
      colors[at] = blend(colors[at], own ? own[pixel] | (255 << 24) : color, coverage);
    });
  }
  return trimSprite(spriteOver(area, new Uint8Array(colors.buffer), true));
}

/** A font whose glyphs are pictures in the colours asked for. With no colours it is the font itself. */
export function bakeColors(font: Font, options: ExportOptions): Font {
  const { fillColor, outlineColor, shadow, onNotice } = options;
  const hasOutlines = font.glyphs.some(({ outline }) => outline);
  if (outlineColor !== undefined && !hasOutlines) {
    throw new Error('An outline colour needs a font that is built with an outline');
  }
  if (outlineColor === undefined && hasOutlines)
    onNotice?.('The outlines are left out, as they have no colour.');
  if (fillColor === undefined && outlineColor === undefined && !shadow) return font;

  const paints: Paints = {
    fill: parseColor(fillColor ?? 'white', 'fillColor'),
    outline: outlineColor === undefined ? undefined : parseColor(outlineColor, 'outlineColor'),
    shadow: shadow && {
      ...shadow,
      radius: Math.ceil((shadow.blur ?? 0) / 2),
      color: parseColor(shadow.color, 'shadow.color'),
    },
  };
  const glyphs = font.glyphs.map((glyph) => {
    return glyph.width ? { ...glyph, ...paintGlyph(glyph, paints), outline: undefined } : glyph;
  });
  return { ...font, glyphs };
}
