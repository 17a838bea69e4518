/** Bakes `fill` and `innerShadow` into a font's glyphs, which become colour glyphs. */
import { boxOf } from '../../font/box.js';
import type { Glyph, LineMetrics } from '../../font/model.js';
import { blend, type Color, parseColor } from '../../paint/color.js';
import type { Fill, InnerShadow } from '../font-job.js';
import { deviceShadow } from './device-shadow.js';
import { gradientShader, type Shader } from './gradient.js';
import { parseAngle, parseStops } from './gradient-syntax.js';
import { innerShadowMask } from './inner-shadow.js';
import { patternShader } from './pattern.js';

export interface PaintedLook {
  fill?: Fill;
  innerShadow?: InnerShadow;
  /** The bytes of the file that `fill` names. */
  pattern?: Uint8Array;
}

const TOP_TO_BOTTOM = 180;

/** The line's height by the glyph's advance. A mark has no advance, so its ink gives the width. */
function cellOf({ left, width, advance }: Glyph, { ascent, descent }: LineMetrics) {
  const bottom = Math.max(descent, 1 - ascent);
  return advance ? boxOf(0, -ascent, advance, bottom) : boxOf(left, -ascent, left + width, bottom);
}

function shadersOf(look: PaintedLook, line: LineMetrics, density: number): (glyph: Glyph) => Shader {
  const { fill = 'white' } = look;
  if (typeof fill === 'string') {
    const color = parseColor(fill, 'fill');
    return () => () => color;
  }
  if ('pattern' in fill) {
    if (!look.pattern) throw new Error(`the pattern ${fill.pattern} was not read`);
    const shader = patternShader(look.pattern, fill.pattern, -line.ascent, density);
    return () => shader;
  }
  const stops = parseStops(fill.gradient);
  const direction = parseAngle(fill.angle ?? TOP_TO_BOTTOM);
  return (glyph) => gradientShader(stops, direction, cellOf(glyph, line), density);
}

/** Gives a function that paints one glyph. A glyph that has colours of its own keeps them. */
export function glyphPainter(look: PaintedLook, line: LineMetrics, density: number): (glyph: Glyph) => Glyph {
  if (!look.fill && !look.innerShadow) return (glyph) => glyph;
  const shaderOf = shadersOf(look, line, density);
  const { x, y, radius } = deviceShadow(look.innerShadow ?? {}, density);
  const shadowColor = parseColor(look.innerShadow?.color ?? 'black', 'innerShadow.color');

  return (glyph) => {
    const { left, top, width, height, pixels: coverage } = glyph;
    if (!width || glyph.isColor || !coverage) return glyph;
    const shader = shaderOf(glyph);
    const shadow = look.innerShadow && innerShadowMask(glyph, x, y, radius);
    const colors = new Int32Array(width * height);
    for (let i = 0; i < colors.length; i++) {
      if (!coverage[i]) continue;
      const filled: Color = shader(left + (i % width), top + Math.floor(i / width));
      colors[i] = blend(0, shadow ? blend(filled, shadowColor, shadow[i]) : filled, coverage[i]);
    }
    // The box stays that of the shape, so a glyph whose fill is clear still measures, and shows its outline.
    return { ...glyph, isColor: true, pixels: new Uint8Array(colors.buffer) };
  };
}
