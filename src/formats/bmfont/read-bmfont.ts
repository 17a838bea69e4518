import type { KerningPair } from '../../font/kerning.js';
import { completeLineMetrics } from '../../font/line-metrics.js';
import type { Glyph, LineMetrics } from '../../font/model.js';
import { detectEncoding } from '../../font/text-decoding.js';
import { FormatError } from '../common/format-error.js';
import { fieldTypeOfComment, parseLineComment } from '../common/image-comments.js';
import { isJson } from '../common/json-objects.js';
import { MAX_LENGTH } from '../common/limits.js';
import { decodeDescriptor } from '../common/text-files.js';
import type { Bitmap } from '../images/bitmap.js';
import { isImage, otherKindOf } from '../images/decode-image.js';
import { blankGlyph, finishImport, type ImportedFont, type ImportOptions } from '../reading/imported-font.js';
import { type PageName, type ReadBeside, readPages } from '../reading/page-files.js';
import { isBinary, parseBinary } from './binary-syntax.js';
import { cellsOf, hasPixels, picturesOf } from './char-sprites.js';
import { characterDecoder } from './charsets.js';
import { distanceFieldFault, type Gathered, gatherRecords } from './gather-records.js';
import { parseJson } from './json-syntax.js';
import type { ReadRecord } from './records.js';
import { isText, parseText } from './text-syntax.js';
import { isXml, parseXml } from './xml-syntax.js';

export interface ReadOptions extends ImportOptions {
  /** The file's path or address, for messages, and for the family where the file names none. */
  file: string;
  readBeside: ReadBeside;
}

/** The records of whichever encoding the content shows. */
function recordsOf(bytes: Uint8Array, file: string): Iterable<ReadRecord> {
  if (isBinary(bytes)) return parseBinary(bytes, file);
  const kind = isImage(bytes) ? 'an image' : otherKindOf(bytes);
  const text = kind ? '' : decodeDescriptor(bytes);
  if (isXml(text)) return parseXml(text, file);
  if (isJson(text)) return parseJson(text, file);
  if (isText(text)) return parseText(text, file);
  throw new FormatError(file, { offset: 0 }, `it is ${kind ? `${kind}, ` : ''}not a BMFont descriptor`);
}

/** The pages that characters use. A descriptor that names none has one of its own name, as Starling's do. */
async function usedPages(
  { chars, pages }: Gathered,
  { file, readBeside }: ReadOptions,
): Promise<Map<number, Bitmap>> {
  const used = new Map<number, PageName>();
  for (const { id, page, place } of [...chars.values()].filter(hasPixels)) {
    const namesake =
      pages.size || page
        ? undefined
        : { name: `${file.split('?')[0].replace(/^.*[/\\]|\.\w+$/gs, '')}.png`, place };
    const named = used.get(page) ?? pages.get(page) ?? namesake;
    if (!named) throw new FormatError(file, place, `character ${id} is on page ${page}, which is not listed`);
    used.set(page, named);
  }
  const images = await readPages([...used.values()], file, readBeside);
  return new Map(Array.from(used.keys(), (page, i) => [page, images[i]]));
}

function checkPages({ common, notices }: Gathered, pages: Bitmap[], file: string): void {
  const fieldType = fieldTypeOfComment(pages[0]?.comment);
  if (fieldType) throw new FormatError(file, common.place, distanceFieldFault(fieldType));
  // Tools crop pages and leave the sizes, so only a page that looks enlarged is doubted.
  const [width, height] = [+common.text('scaleW'), +common.text('scaleH')];
  const enlarged = pages.find((page) => page.width > width && page.width * height === page.height * width);
  if (enlarged && width > 1) {
    notices.push(
      `${file} is for pages of ${width}×${height} px, and has one of ${enlarged.width}×${enlarged.height}; it may be the wrong image.`,
    );
  }
}

/** Where the descriptor is silent, the line holds every glyph and the baseline lies under the capitals. */
function lineBoxOf({ common, chars }: Gathered): [base: number, lineHeight: number] {
  const inked = [...chars.values()].filter(hasPixels);
  const lowest = inked.reduce((most, { yoffset, height }) => Math.max(most, yoffset + height), 1);
  const lineHeight = common.whole('lineHeight', 0, MAX_LENGTH, 0) || lowest;
  const flat = Array.from('HEITLZMNAx1', (letter) => chars.get(letter.charCodeAt(0))).find(
    (char) => char && hasPixels(char),
  );
  return [
    common.whole('base', -MAX_LENGTH, MAX_LENGTH, flat ? flat.yoffset + flat.height : lineHeight),
    lineHeight,
  ];
}

/** Our own note, unless the descriptor was edited since. Else the line box, which `yoffset` counts from. */
function lineMetricsOf(base: number, lineHeight: number, page: Bitmap | undefined): LineMetrics {
  const noted = parseLineComment(page?.comment);
  if (noted?.ascent === base && base + noted.descent + noted.lineGap === lineHeight) return noted;
  return completeLineMetrics({ ascent: base, descent: lineHeight - base });
}

/**
 * Reads a BMFont in any of its four encodings, with its pages. Rejects with a `FormatError` on a bad file.
 *
 * @example
 * const { font, properties } = await readBMFont(files['ui.fnt'], { file: 'ui.fnt', readBeside: (path) => files[path] });
 */
export async function readBMFont(bytes: Uint8Array, options: ReadOptions): Promise<ImportedFont> {
  const { file } = options;
  const gathered = gatherRecords(recordsOf(bytes, file), file);
  const { info, chars, kernings, notices } = gathered;
  const [base, lineHeight] = lineBoxOf(gathered);
  const size = Math.abs(info.optional('size') ?? 0) || lineHeight;
  const textOf = characterDecoder(info.text('charset'), info.isSet('unicode'), [...chars.keys()]);
  const pages = await usedPages(gathered, options);
  checkPages(gathered, [...pages.values()], file);
  const pictures = picturesOf(gathered, cellsOf(gathered, pages, base, textOf, file), options);

  const glyphs: Glyph[] = [];
  const indexOfText = new Map<string, number>();
  for (const char of chars.values()) {
    const text = textOf(char.id);
    if (indexOfText.has(text)) continue;
    indexOfText.set(text, glyphs.length);
    glyphs.push({ ...blankGlyph(text, char.xadvance), ...pictures.get(char) });
  }
  const indexOf = (id: number) => (chars.has(id) ? indexOfText.get(textOf(id)) : undefined);
  const pairs = kernings.flatMap(([first, second, amount]): KerningPair[] => {
    const [left, right] = [indexOf(first), indexOf(second)];
    return left === undefined || right === undefined ? [] : [[left, right, amount]];
  });

  const isGuessed =
    !isBinary(bytes) && /[^ -~]/.test(info.text('face')) && detectEncoding(bytes) === 'windows-1252';
  if (isGuessed && !options.family) {
    notices.push(
      `${file} is not UTF-8, so its face was read as Windows-1252; give a family if that is wrong.`,
    );
  }
  const line = lineMetricsOf(base, lineHeight, [...pages.values()][0]);
  const style = info.isSet('italic') ? 'italic' : 'normal';
  const weight = info.isSet('bold') ? 'bold' : 'normal';
  return finishImport(
    {
      file,
      family: info.text('face'),
      size,
      style,
      weight,
      line,
      linePlace: gathered.common.place,
      glyphs,
      pairs,
      notices,
    },
    options,
  );
}
