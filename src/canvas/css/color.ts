import { type Color, tryParseColor } from '../../paint/color.js';
import { remembered } from '../remembered.js';

/** How browsers give back `color-mix()` and relative colours. */
const SRGB = /^color\(srgb ([\d.]+) ([\d.]+) ([\d.]+)( \/ [\d.]+)?\)$/;

function inRgbNotation(css: string): string {
  const [, red, green, blue, alpha = ''] = SRGB.exec(css) ?? [];
  const channels = [red, green, blue].map(Number);
  return channels.every((value) => value <= 1)
    ? `rgb(${channels.map((value) => value * 255).join(' ')}${alpha})`
    : css;
}

/** Undefined for all but a colour in sRGB. */
export const readColor = remembered((css): Color | undefined => tryParseColor(inRgbNotation(css)));
