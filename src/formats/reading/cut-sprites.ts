/** Finds from the pixels whether glyphs are coverage or colour. What descriptors say of channels is often wrong. */
import type { RgbaImage, Sprite } from '../../font/model.js';
import { trimSprite } from '../../font/sprite.js';
import { parseColor } from '../../paint/color.js';
import { checkOneOf } from '../common/option-checks.js';
import { findBackground, isSmoothed, keyOut, removeBackground } from './background.js';
import { type Cell, pixelsOf } from './cell.js';

export interface InkOptions {
  /** A CSS colour that stands for clear. */
  colorKey?: string;
  /** `coverage` makes every glyph take the text's colour, and `color` keeps the image's. By default pixels decide. */
  ink?: 'auto' | 'coverage' | 'color';
}

/** Rounding in tools that premultiply leaves white this far from 255. */
const TOLERANCE = 2;
const WHITE = 1;
const BLACK = 2;
/** White whose RGB repeats its alpha: premultiplied, or the glyph written to all four channels. */
const REPEATED = 4;

/** The plain inks, as bits, that a picture could be made of. A blank one could be any. */
function plainInksOf(pixels: Uint8Array): number {
  let inks = WHITE | BLACK | REPEATED;
  for (let at = 0; inks && at < pixels.length; at += 4) {
    const alpha = pixels[at + 3];
    if (!alpha) continue;
    const darkest = Math.min(pixels[at], pixels[at + 1], pixels[at + 2]);
    const lightest = Math.max(pixels[at], pixels[at + 1], pixels[at + 2]);
    if ((255 - darkest) * alpha > 255 * TOLERANCE) inks &= ~WHITE;
    if (lightest * alpha > 255 * TOLERANCE) inks &= ~BLACK;
    if (lightest - alpha > TOLERANCE || alpha - darkest > TOLERANCE) inks &= ~REPEATED;
  }
  return inks;
}

const isBlank = (pixels: Uint8Array) => pixels.every((value, at) => at % 4 < 3 || !value);

/**
 * The plain ink of most letters and digits, or 0. So a white font keeps its coloured icons as they are,
 * and a coloured font does not have its one white glyph tinted.
 */
function fontInkOf(cells: Cell[], pictures: Uint8Array[], inks: number[]): number {
  const inked = [...cells.keys()].filter((i) => !isBlank(pictures[i]));
  const letters = inked.filter((i) => /^[a-z\d]$/i.test(cells[i].text));
  const voters = letters.length ? letters : inked;
  const votes = (ink: number) => voters.filter((i) => inks[i] & ink).length;
  const [best] = [WHITE, REPEATED, BLACK].sort((a, b) => votes(b) - votes(a));
  return votes(best) * 2 >= voters.length ? best : 0;
}

/** Alpha, times brightness as a fraction of the font's brightest: a dark outline or shadow falls away. */
function brightCoverage(pictures: Uint8Array[]): Uint8Array[] {
  const brightness = (pixels: Uint8Array, at: number) => Math.max(pixels[at], pixels[at + 1], pixels[at + 2]);
  let brightest = 0;
  for (const pixels of pictures) {
    for (let at = 0; at < pixels.length; at += 4) {
      if (pixels[at + 3] > 127) brightest = Math.max(brightest, brightness(pixels, at));
    }
  }
  return pictures.map((pixels) =>
    Uint8Array.from({ length: pixels.length / 4 }, (_, i) => {
      const fraction = brightest > TOLERANCE ? Math.min(1, brightness(pixels, i * 4) / brightest) : 1;
      return Math.round(pixels[i * 4 + 3] * fraction);
    }),
  );
}

/** Whether any alpha is under 255, and whether any is over 0. */
function alphaRange(samples: RgbaImage['data'][]) {
  let [all, any] = [255, 0];
  for (const data of samples) {
    for (let at = 3; at < data.length; at += 4) {
      all &= data[at];
      any |= data[at];
    }
  }
  return { hasClear: all < 255, hasVisible: any > 0 };
}

/** One channel of RGBA: 0 is red and 3 is alpha. */
export function channelOf(pixels: Uint8Array, channel: number): Uint8Array {
  const values = new Uint8Array(pixels.length / 4);
  for (let i = 0; i < values.length; i++) values[i] = pixels[i * 4 + channel];
  return values;
}

/** Each cell's RGBA, with the background made clear. */
function clearPictures(
  cells: Cell[],
  { colorKey, ink }: InkOptions,
  hasBackgroundBetween: boolean,
): Uint8Array[] {
  const pictures = cells.map(pixelsOf);
  const images = [...new Set(cells.map(({ image }) => image.data))];
  const { hasClear, hasVisible } = alphaRange(hasBackgroundBetween ? images : pictures);
  // An alpha of 0 throughout is a channel that the tool never wrote.
  for (const pixels of hasVisible ? [] : pictures)
    for (let at = 3; at < pixels.length; at += 4) pixels[at] = 255;
  if (colorKey !== undefined) {
    const color = parseColor(colorKey, 'colorKey');
    const key = ((color & 255) << 16) | (color & 0xff00) | ((color >> 16) & 255);
    if (!hasClear && ink !== 'color' && isSmoothed(pictures)) removeBackground(pictures, key);
    else keyOut(pictures, key);
  } else if (cells.length && !(hasClear && hasVisible)) {
    const background = findBackground(cells, pictures, hasBackgroundBetween);
    if (background !== undefined) removeBackground(pictures, background);
  }
  return pictures;
}

/** A tight sprite for each cell. `hasBackgroundBetween` is false where separators or margins lie between cells. */
export function cutSprites(cells: Cell[], options: InkOptions, hasBackgroundBetween: boolean): Sprite[] {
  const { ink = 'auto' } = options;
  checkOneOf('ink', ink, ['auto', 'coverage', 'color']);
  const pictures = clearPictures(cells, options, hasBackgroundBetween);
  const inks = pictures.map(plainInksOf);
  const fontInk = ink === 'color' ? 0 : fontInkOf(cells, pictures, inks);
  const forced = ink === 'coverage' ? brightCoverage(pictures) : undefined;
  return cells.map(({ left, top, width, height }, i) => {
    const coverage = inks[i] & fontInk ? channelOf(pictures[i], 3) : forced?.[i];
    const pixels = coverage ?? pictures[i];
    // What lies under alpha 0 is never seen, and twins that differ only there should give the same bytes.
    for (let at = 0; !coverage && at < pixels.length; at += 4)
      if (!pixels[at + 3]) pixels.fill(0, at, at + 3);
    return trimSprite({ left, top, width, height, isColor: !coverage, pixels });
  });
}
