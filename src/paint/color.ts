import { wrong } from '../font/checks.js';
import { hexOfName } from './color-names.js';

/** The four bytes R, G, B, A as one little-endian 32-bit integer, so that one write sets a pixel. */
export type Color = number;

export const rgba = (red: number, green: number, blue: number, alpha = 255): Color =>
  red | (green << 8) | (blue << 16) | (alpha << 24);

export const alphaOf = (color: Color) => color >>> 24;

export const withAlpha = (color: Color, alpha: number): Color => (color & 0xffffff) | (alpha << 24);

const MAX_COLOR_LENGTH = 200;
const MAX_PARSED_COLORS = 1024;
const parsed = new Map<string, Color>();

const HEX = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;
const FUNCTION = /^(rgb|hsl)a?\((.*)\)$/s;
const ARGUMENT = /^([+-]?(?:\d+|\d*\.\d+)(?:e[+-]?\d+)?)(%|deg|grad|rad|turn)?$/;
const DEGREES: Record<string, number> = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };

const clamp = (value: number, max: number) => Math.min(max, Math.max(0, value));

function hslToRgb(hue: number, saturation: number, lightness: number): number[] {
  const halfChroma = saturation * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((offset) => {
    const twelfth = (((offset + hue / 30) % 12) + 12) % 12;
    return 255 * (lightness - halfChroma * Math.max(-1, Math.min(twelfth - 3, 9 - twelfth, 1)));
  });
}

/** Red, green, blue and alpha from 0 to 255. A NaN among them, or too few, means that it is no colour. */
function channelsOf(css: string): readonly number[] {
  css = hexOfName(css) ?? css;
  if (HEX.test(css)) {
    const pairs = (css.length < 6 ? css.replace(/\w/g, '$&$&') : css).match(/\w\w/g) as string[];
    return pairs.map((pair) => Number.parseInt(pair, 16));
  }
  const [, name, list = ''] = FUNCTION.exec(css) ?? [];
  const values = list
    .trim()
    .split(/\s*[,/]\s*|\s+/)
    .map((argument, i) => {
      const [, digits, unit] = ARGUMENT.exec(argument) ?? [];
      const value = Number(digits);
      const isAlpha = i === 3;
      if (name === 'hsl' && i === 0) return value * DEGREES[unit ?? 'deg'];
      if (unit && unit !== '%') return Number.NaN;
      if (name === 'hsl' && !isAlpha) return clamp(value / 100, 1);
      if (unit) return (value * 255) / 100;
      return isAlpha ? value * 255 : value;
    });
  return name === 'hsl' ? [...hslToRgb(values[0], values[1], values[2]), ...values.slice(3)] : values;
}

/** Reads a CSS colour with our own arithmetic, as engines round differently. Undefined if it is none. */
export function tryParseColor(css: string): Color | undefined {
  let color = parsed.get(css);
  if (color === undefined && typeof css === 'string' && css.length < MAX_COLOR_LENGTH) {
    const channels = channelsOf(css.trim().toLowerCase());
    if (channels.length < 3 || channels.length > 4 || channels.some(Number.isNaN)) return undefined;
    const [red, green, blue, alpha] = channels.map((channel) => Math.round(clamp(channel, 255)));
    color = rgba(red, green, blue, alpha);
    if (parsed.size > MAX_PARSED_COLORS) parsed.clear();
    parsed.set(css, color);
  }
  return color;
}

/** The same, but it throws an error that names the option. */
export const parseColor = (css: string, name: string): Color =>
  tryParseColor(css) ?? wrong(name, css, 'a hex, rgb(), hsl() or named CSS colour');

/**
 * `source` over `behind`, neither premultiplied. With `a` the source's alpha scaled by coverage, a channel
 * over an opaque pixel becomes `floor((source·a + behind·(255 − a) + 127) / 255)`.
 */
export function blend(behind: Color, source: Color, coverage: number): Color {
  const alpha = ((alphaOf(source) * coverage + 127) / 255) | 0;
  if (!alpha) return behind;
  if (alpha === 255 || !alphaOf(behind)) return withAlpha(source, alpha);
  const sourceWeight = alpha * 255;
  const behindWeight = alphaOf(behind) * (255 - alpha);
  const total = sourceWeight + behindWeight;
  let result = ((total + 127) / 255) << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const sum = ((source >> shift) & 255) * sourceWeight + ((behind >> shift) & 255) * behindWeight;
    result |= ((sum + (total >> 1)) / total) << shift;
  }
  return result;
}
