import { wrong } from '../font/checks.js';
import { hexOfName } from './color-names.js';

/** The four bytes R, G, B, A as one little-endian 32-bit integer, so that one write sets a pixel. */
export type Color = number;

export const rgba = (red: number, green: number, blue: number, alpha = 255): Color =>
  red | (green << 8) | (blue << 16) | (alpha << 24);

const MAX_KEPT = 1024;
const parsed = new Map<string, Color>();

const HEX = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;
const FUNCTION = /^(rgb|hsl)a?\((.*)\)$/s;
const ARGUMENT = /^([+-]?(?:\d+|\d*\.\d+)(?:e[+-]?\d+)?)(%|deg|grad|rad|turn)?$/;
const DEGREES: Record<string, number> = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };

const clamp = (value: number, most: number) => Math.min(most, Math.max(0, value));

function hslToRgb(hue: number, saturation: number, lightness: number): number[] {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((offset) => {
    const twelfth = (((offset + hue / 30) % 12) + 12) % 12;
    return 255 * (lightness - reach * Math.max(-1, Math.min(twelfth - 3, 9 - twelfth, 1)));
  });
}

/** Red, green, blue and alpha from 0 to 255. A NaN among them, or too few, means that it is no colour. */
function channelsOf(css: string): readonly number[] {
  css = hexOfName(css) ?? css;
  if (HEX.test(css)) {
    const pairs = (css.length < 6 ? css.replace(/\w/g, '$&$&') : css).match(/\w\w/g) as string[];
    return pairs.map((pair) => +`0x${pair}`);
  }
  const [, name, list = ''] = FUNCTION.exec(css) ?? [];
  const values = list
    .trim()
    .split(/\s*[,/]\s*|\s+/)
    .map((argument, i) => {
      const [, number, unit] = ARGUMENT.exec(argument) ?? [];
      const isShare = name === 'hsl' && i < 3;
      if (isShare && !i) return +number * DEGREES[unit ?? 'deg'];
      if (unit && unit !== '%') return Number.NaN;
      if (isShare) return clamp(+number / 100, 1);
      return unit ? (+number * 255) / 100 : +number * (i > 2 ? 255 : 1);
    });
  return name === 'hsl' ? [...hslToRgb(values[0], values[1], values[2]), ...values.slice(3)] : values;
}

/** Reads a CSS colour with our own arithmetic, as engines round differently. `name` is for the error. */
export function parseColor(css: string, name: string): Color {
  let color = parsed.get(css);
  if (color === undefined) {
    const channels = typeof css === 'string' && css.length < 200 ? channelsOf(css.trim().toLowerCase()) : [];
    if (channels.length < 3 || channels.length > 4 || channels.some(Number.isNaN)) {
      wrong(name, css, 'a hex, rgb(), hsl() or named CSS colour');
    }
    color = rgba(...(channels.map((channel) => Math.round(clamp(channel, 255))) as [number, number, number]));
    if (parsed.size > MAX_KEPT) parsed.clear();
    parsed.set(css, color);
  }
  return color;
}

/** `floor((source·a + behind·(255 − a) + 127) / 255)` a channel, where `a` is alpha scaled by coverage. */
export function blend(behind: Color, source: Color, coverage: number): Color {
  const alpha = (((source >>> 24) * coverage + 127) / 255) | 0;
  if (!alpha) return behind;
  // On an opaque pixel the weights are 255·a and 255·(255 − a), which is the rule above.
  const sourceWeight = alpha * 255;
  const behindWeight = (behind >>> 24) * (255 - alpha);
  const total = sourceWeight + behindWeight;
  let result = ((total + 127) / 255) << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const sum = ((source >> shift) & 255) * sourceWeight + ((behind >> shift) & 255) * behindWeight;
    result |= ((sum + (total >> 1)) / total) << shift;
  }
  return result;
}
