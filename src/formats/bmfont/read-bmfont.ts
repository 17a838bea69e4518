import type { KerningPair } from '../../font/kerning.js';
import { completeLineMetrics } from '../../font/line-metrics.js';
import type { Glyph, LineMetrics } from '../../font/model.js';
import { stemOf } from '../common/file-names.js';
import { FormatError } from '../common/format-error.js';
import { parseLineComment } from '../common/image-comments.js';
import { MAX_LENGTH } from '../common/limits.js';
import { checkEncoding } from '../common/text-files.js';
import { refuseFieldPixels, refuseMarkedField } from '../distance-fields/refusal.js';
import type { Bitmap } from '../images/bitmap.js';
import { blankGlyph, finishImport, type ImportedFont, type ReadOptions } from '../reading/imported-font.js';
import { type PageName, readPages } from '../reading/page-files.js';
import { cellsOf, hasPixels, imagesOf } from './char-sprites.js';
import { textsOfIds } from './charsets.js';
import { checkForLostGlyphs, noteWrongPages } from './check-pages.js';
import type { Descriptor } from './gather-records.js';
import { readDescriptor } from './read-descriptor.js';

/** The pages that characters use. A descriptor that names none has one of its own name, as Starling's do. */
async function usedPages(
  { chars, pages, notices }: Descriptor,
  { file, readBeside }: ReadOptions,
): Promise<Map<number, Bitmap>> {
  const used = new Map<number, PageName>();
  for (const { id, page, place } of [...chars.values()].filter(hasPixels)) {
    if (used.has(page)) continue;
    const named = pages.size || page ? pages.get(page) : { name: `${stemOf(file)}.png`, place };
    if (!named) throw new FormatError(file, place, `character ${id} is on page ${page}, which is not listed`);
    used.set(page, { ...named, isOneOfSeveral: pages.size > 1 });
  }
  const images = await readPages([...used.values()], file, readBeside, notices);
  return new Map(Array.from(used.keys(), (page, i) => [page, images[i]]));
}

/** Where the descriptor is silent, the line holds every glyph and the baseline lies under the capitals. */
function lineBoxOf({ common, chars }: Descriptor): [base: number, lineHeight: number] {
  const inked = [...chars.values()].filter(hasPixels);
  const lowest = inked.reduce((max, { yoffset, height }) => Math.max(max, yoffset + height), 1);
  const lineHeight = common.whole('lineHeight', 0, MAX_LENGTH, 0) || lowest;
  const onBaseline = Array.from('HEITLZMNAx1', (letter) => chars.get(letter.charCodeAt(0))).find(
    (char) => char && hasPixels(char),
  );
  return [
    common.whole(
      'base',
      -MAX_LENGTH,
      MAX_LENGTH,
      onBaseline ? onBaseline.yoffset + onBaseline.height : lineHeight,
    ),
    lineHeight,
  ];
}

/** Our own export keeps its line metrics in a page's comment. They count unless the descriptor was edited since. */
function lineMetricsOf(base: number, lineHeight: number, page: Bitmap | undefined): LineMetrics {
  const kept = parseLineComment(page?.comment);
  if (kept?.ascent === base && base + kept.descent + kept.lineGap === lineHeight) return kept;
  return completeLineMetrics({ ascent: base, descent: lineHeight - base });
}

/** Of two ids for one character, the first counts. */
function glyphsAndPairs(
  { chars, kernings }: Descriptor,
  texts: Map<number, string>,
  images: ReturnType<typeof imagesOf>,
) {
  const glyphs: Glyph[] = [];
  const indexOfText = new Map<string | undefined, number>();
  for (const char of chars.values()) {
    const text = texts.get(char.id);
    if (text === undefined || indexOfText.has(text)) continue;
    indexOfText.set(text, glyphs.length);
    glyphs.push({ ...blankGlyph(text, char.xadvance), ...images.get(char) });
  }
  const pairs = kernings.flatMap(([first, second, amount]): KerningPair[] => {
    const [left, right] = [first, second].map((id) => indexOfText.get(texts.get(id)));
    return left === undefined || right === undefined ? [] : [[left, right, amount]];
  });
  return { glyphs, pairs };
}

const PATH = /\\|^([a-z]:|~|\.{0,2})\/|\.([ot]t[fc]|woff2?|fon|bdf|pcf)$/i;

/** Some tools give the font file's path as the face. Our own exports, known by their pages, never do. */
function familyOf(face: string, page: Bitmap | undefined): string {
  if (!PATH.test(face) || parseLineComment(page?.comment)) return face;
  return face.replace(/^.*[/\\]/s, '').replace(/\.[a-z]\w{2,4}$/i, '');
}

const ENCODING_TITLES: Record<string, string | undefined> = {
  'windows-1252': 'Windows-1252',
  shift_jis: 'Shift JIS',
  gbk: 'GBK',
  big5: 'Big5',
};

function noteGuessedFace(
  { info, nameEncoding, notices }: Descriptor,
  { file, family, encoding }: ReadOptions,
): void {
  if (!nameEncoding || family || encoding || !/[^ -~]/.test(info.text('face'))) return;
  const name = ENCODING_TITLES[nameEncoding] ?? nameEncoding;
  notices.push(
    `${file} is not UTF-8, so its face was read as ${name}; give --encoding or --family if that is wrong.`,
  );
}

/**
 * Reads a BMFont as text, XML, JSON or binary, with its pages. Rejects with a `FormatError` on a bad file.
 *
 * @example
 * const { font, properties } = await readBMFont(files['ui.fnt'], { file: 'ui.fnt', readBeside: (path) => files[path] });
 */
export async function readBMFont(bytes: Uint8Array, options: ReadOptions): Promise<ImportedFont> {
  const { file, encoding } = options;
  checkEncoding(encoding);
  const descriptor = readDescriptor(bytes, file, encoding);
  const { info, common, notices } = descriptor;
  noteGuessedFace(descriptor, options);
  const [base, lineHeight] = lineBoxOf(descriptor);
  const texts = textsOfIds(descriptor, encoding, file);

  const pagesById = await usedPages(descriptor, options);
  const pages = [...pagesById.values()];
  for (const page of pages) refuseMarkedField(page, file);
  const cells = cellsOf(descriptor, pagesById, base, texts, file);
  checkForLostGlyphs(descriptor, [...cells.values()], pages, file);
  refuseFieldPixels([...cells.values()], options, file);
  const images = imagesOf(descriptor, cells, options);
  noteWrongPages(descriptor, [...cells.values()], [...images.values()], pages, file);

  return finishImport(
    {
      file,
      family: familyOf(info.text('face'), pages[0]),
      size: Math.abs(info.optional('size') ?? 0) || lineHeight,
      style: info.isSet('italic') ? 'italic' : 'normal',
      weight: info.isSet('bold') ? 'bold' : 'normal',
      line: lineMetricsOf(base, lineHeight, pages[0]),
      linePlace: common.place,
      ...glyphsAndPairs(descriptor, texts, images),
      notices,
    },
    options,
  );
}
