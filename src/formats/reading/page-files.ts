/** Finds and decodes the images that a descriptor names. */
import { binaryToBytes, decodeBase64 } from '../../font/asset-file.js';
import { pathBeside, stemOf } from '../common/file-names.js';
import { FormatError, type Place, quoted } from '../common/format-error.js';
import { MAX_FONT_PIXELS, MAX_PIXEL_REUSE } from '../common/limits.js';
import type { Bitmap } from '../images/bitmap.js';
import { decodeImage } from '../images/decode-image.js';

/**
 * Gives a file in the descriptor's folder or below it, or undefined if there is none.
 * The path has forward slashes, and is never absolute or upward.
 */
export type ReadBeside = (path: string) => Uint8Array | undefined | Promise<Uint8Array | undefined>;

export interface PageName {
  name: string;
  place: Place;
  /** Whether the font has other pages too. */
  isOneOfSeveral?: boolean;
}

/**
 * Where a page may be if it is not under its own name. People rename a descriptor and its pages together, which
 * leaves the old names inside it: beside `hero.fnt`, the page `export_1.tga` may now be `hero_1.tga`, and an only
 * page `hero.png`. They also convert a page to PNG.
 */
export function renamedPathsFor({ name, isOneOfSeveral }: Omit<PageName, 'place'>, file: string): string[] {
  const [, number = '', extension = '.png'] = /([_.-]\d{1,4})?(\.\w{1,4})$/.exec(name.slice(-10)) ?? [];
  const numbered = number ? [number + extension, `${number}.png`] : [];
  const endings = isOneOfSeveral ? numbered : [...numbered, extension, '.png'];
  return [`${stemOf(name)}.png`, ...endings.map((ending) => stemOf(file) + ending)].flatMap(pathsFor);
}

/** Where to look for a page: at its path, if that stays within the folder, and then under its bare name. */
export function pathsFor(name: string): string[] {
  const parts = name.split(/[/\\]/).filter((part, i) => part !== '.' && (part || !i));
  const isPlain = (part: string) => /^[^:\0]*[^:\0.\s][^:\0]*$/.test(part);
  const last = parts[parts.length - 1]?.replace(/^[a-z]:/i, '') ?? '';
  if (name.length > 1024 || !isPlain(last)) return [];
  return parts.length > 1 && parts.every(isPlain) ? [parts.join('/'), last] : [last];
}

async function readPage(page: PageName, file: string, read: ReadBeside, notices: string[]): Promise<Bitmap> {
  const { name, place } = page;
  const embedded = /^data:[^,]*;base64,/.exec(name);
  if (embedded)
    return decodeImage(embeddedBytes(name.slice(embedded[0].length), file, place), `${file}'s page`);
  const paths = pathsFor(name);
  for (const path of new Set([...paths, ...renamedPathsFor(page, file)])) {
    const bytes = await read(path);
    if (!bytes) continue;
    if (!paths.includes(path)) {
      notices.push(`${file} names the page ${quoted(name)}, which is not beside it, so ${path} is used.`);
    }
    return decodeImage(bytes, pathBeside(file, path));
  }
  throw new FormatError(file, place, `its page ${quoted(name)} was not found beside it`);
}

function embeddedBytes(base64: string, file: string, place: Place): Uint8Array {
  try {
    return binaryToBytes(decodeBase64(base64));
  } catch {
    throw new FormatError(file, place, 'its embedded page is not base64');
  }
}

/** One at a time, so that many large pages are refused before all are in memory. */
export async function readPages(
  pages: PageName[],
  file: string,
  read: ReadBeside,
  notices: string[],
): Promise<Bitmap[]> {
  const images: Bitmap[] = [];
  const byName = new Map<string, Bitmap>();
  let pixels = 0;
  for (const page of pages) {
    let image = byName.get(page.name);
    if (!image) {
      image = await readPage(page, file, read, notices);
      pixels += image.width * image.height;
    }
    if (pixels > MAX_FONT_PIXELS) {
      throw new FormatError(
        file,
        page.place,
        `its pages have over ${MAX_FONT_PIXELS} pixels, which is the limit`,
      );
    }
    byName.set(page.name, image);
    images.push(image);
  }
  return images;
}

/** Gives a function that adds up the glyphs' areas, and throws when they pass what the pages could hold. */
export function glyphAreaCounter(images: Bitmap[], file: string) {
  const area = [...new Set(images)].reduce((sum, { width, height }) => sum + width * height, 0);
  const limit = Math.min(MAX_FONT_PIXELS, Math.max(2 ** 20, area * MAX_PIXEL_REUSE));
  let total = 0;
  return (pixels: number, place: Place) => {
    total += pixels;
    if (total > limit)
      throw new FormatError(file, place, `its glyphs add up to over ${limit} pixels, which is the limit`);
  };
}
