import type { Glyph } from '../../font/model.js';
import { trimSprite } from '../../font/sprite.js';
import { FormatError } from '../common/format-error.js';
import type { Bitmap } from '../images/bitmap.js';
import { type Cell, pixelsOf } from '../reading/cell.js';
import { channelOf, cutSprites, type InkOptions } from '../reading/cut-sprites.js';
import { glyphAreaCounter } from '../reading/page-files.js';
import type { Char, Descriptor } from './gather-records.js';

type CharImage = Omit<Glyph, 'text' | 'advance'>;

/** The byte of RGBA that each single bit of `chnl` names. */
const CHANNELS: Record<number, number | undefined> = { 1: 2, 2: 1, 4: 0, 8: 3 };
const GLYPH_AND_OUTLINE = 2;

export const hasPixels = ({ width, height }: Char) => width > 0 && height > 0;

/** Chars with pixels as cells. A rectangle may hang over its page's edge by no more than its clear padding. */
export function cellsOf(
  { chars, info }: Descriptor,
  pages: Map<number, Bitmap>,
  base: number,
  texts: Map<number, string>,
  file: string,
): Map<Char, Cell> {
  const padding = Math.max(
    0,
    ...info
      .text('padding')
      .split(',', 4)
      .map((side) => Math.min(255, +side || 0)),
  );
  const countArea = glyphAreaCounter([...pages.values()], file);
  const cells = new Map<Char, Cell>();
  for (const char of [...chars.values()].filter(hasPixels)) {
    const { id, x, y, width, height, place } = char;
    const image = pages.get(char.page) as Bitmap;
    if (Math.min(x, y, image.width - x - width, image.height - y - height) < -padding) {
      const problem = `character ${id} is ${width}×${height} px at ${x},${y}, outside its page of ${image.width}×${image.height}`;
      throw new FormatError(file, place, problem);
    }
    countArea(width * height, place);
    cells.set(char, {
      text: texts.get(id) ?? '',
      image,
      x,
      y,
      width,
      height,
      left: char.xoffset,
      top: char.yoffset - base,
    });
  }
  return cells;
}

/** One channel can hold both: values up to 127 are the outline's coverage, and the rest the glyph's. */
function splitOutline(sprite: CharImage): CharImage {
  const { pixels = new Uint8Array(0) } = sprite;
  const part = (scale: (value: number) => number) => trimSprite({ ...sprite, pixels: pixels.map(scale) });
  const outline = part((value) => Math.min(255, 2 * value));
  return { ...part((value) => Math.max(0, 2 * value - 255)), outline: outline.width ? outline : undefined };
}

export function imagesOf(
  { info, common }: Descriptor,
  cells: Map<Char, Cell>,
  options: InkOptions,
): Map<Char, CharImage> {
  const channels = new Set([...cells.keys()].map(({ chnl }) => CHANNELS[chnl]));
  channels.delete(undefined);
  const isPacked = common.isSet('packed') || channels.size > 1;
  const isInOneChannel = ({ chnl }: Char) => isPacked && CHANNELS[chnl] !== undefined;

  const whole = [...cells].filter(([char]) => !isInOneChannel(char));
  const sprites = cutSprites(
    whole.map(([, cell]) => cell),
    options,
    true,
  );
  const images = new Map<Char, CharImage>(whole.map(([char], i) => [char, sprites[i]]));
  for (const [char, cell] of cells) {
    if (!isInOneChannel(char)) continue;
    images.set(
      char,
      trimSprite({ ...cell, pixels: channelOf(pixelsOf(cell), CHANNELS[char.chnl] as number) }),
    );
  }

  if (+info.text('outline') > 0 && +common.text('alphaChnl') === GLYPH_AND_OUTLINE) {
    for (const [char, image] of images) if (!image.isColor) images.set(char, splitOutline(image));
  }
  return images;
}
