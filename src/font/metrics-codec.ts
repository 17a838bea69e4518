import {
  binaryToBytes,
  decodeBase64,
  encodeBase64,
  FIRST_FORMAT_VERSION,
  FORMAT_VERSION,
  type Sealed,
  seal,
  unseal,
} from './asset-file.js';
import { checkNumber } from './checks.js';
import {
  atMost,
  MAX_ALIASES,
  MAX_CLUSTER_LENGTH,
  MAX_GLYPH_SIDE,
  MAX_GLYPH_TEXT,
  MAX_GLYPH_UNITS,
  MAX_GLYPHS,
  MAX_KERNING_CELLS,
  MAX_OUTLINE_RADIUS,
  MAX_UNITS_PER_EM,
} from './limits.js';
import {
  FULL_LEVELS,
  type Glyph,
  LINE_METRIC_NAMES,
  type LineMetrics,
  type PagedFont,
  type Rendering,
  type Sprite,
  STANDS_ALONE,
  SUBPIXELS,
} from './model.js';
import { FIELD_CONTEXTS, RangeDecoder, RangeEncoder } from './range-coder.js';

/** Format 1 holds only the stream, in base64. Format 2 has the font's `Rendering` beside it. */
export type MetricsData = Sealed<string | (Rendering & { stream: string })>;

// Each field has contexts of its own. A text takes three, and a box four.
const HEADER = 0;
const TEXT = 1;
const ALIAS = 4;
const BOX = 7;
const OUTLINE_BOX = 11;
const FLAGS = 15;
const ALIAS_COUNT = 16;
const ADVANCE = 17;
const KERN_ROW = 18;
const KERN_COLUMN = 19;
const KERN_GAP = 20;
const KERN_VALUE = 21;
const CONTEXTS = 22 * FIELD_CONTEXTS;

// The flags hold `form` in bits 2 and 3, and `traits` from bit 4 up.
const IS_COLOR = 1;
const HAS_OUTLINE = 2;

const NO_SPRITE: Sprite = { left: 0, top: 0, width: 0, height: 0 };

/** `last` holds the code points of the field's last text, from which these differ little. */
function readText(coder: RangeDecoder, field: number, last: number[]): string {
  let text = '';
  const length = atMost(MAX_GLYPH_TEXT, coder.unsigned(field));
  for (let i = 0; i < length; i++) {
    last[i] = atMost(0x10ffff, (last[i] ?? 0) + coder.signed(field + (i ? 2 : 1)));
    text += String.fromCodePoint(last[i]);
  }
  return text;
}

function writeText(coder: RangeEncoder, field: number, last: number[], text: string): void {
  const codePoints = Array.from(text, (character) => character.codePointAt(0) as number);
  coder.unsigned(field, atMost(MAX_GLYPH_TEXT, codePoints.length));
  codePoints.forEach((codePoint, i) => {
    coder.signed(field + (i ? 2 : 1), codePoint - (last[i] ?? 0));
    last[i] = codePoint;
  });
}

function readBox(coder: RangeDecoder, field: number, from: Sprite, maxSide: number): Sprite {
  const width = atMost(maxSide, from.width + coder.signed(field));
  const height = atMost(maxSide, from.height + coder.signed(field + 1));
  const left = from.left + coder.signed(field + 2);
  // The bottom edge is stored and not the top, as most glyphs stand on the baseline.
  return { left, top: from.top + from.height + coder.signed(field + 3) - height, width, height };
}

function writeBox(coder: RangeEncoder, field: number, from: Sprite, box: Sprite, maxSide: number): void {
  coder.signed(field, atMost(maxSide, box.width) - from.width);
  coder.signed(field + 1, atMost(maxSide, box.height) - from.height);
  coder.signed(field + 2, box.left - from.left);
  coder.signed(field + 3, box.top + box.height - from.top - from.height);
}

const maxSideIn = ({ unitsPerEm }: Rendering) => (unitsPerEm ? MAX_GLYPH_UNITS : MAX_GLYPH_SIDE);

function checkRendering({ unitsPerEm, outlineWidth, levels }: Rendering): Rendering {
  const rendering: Rendering = {};
  if (unitsPerEm !== undefined)
    rendering.unitsPerEm = checkNumber('unitsPerEm', unitsPerEm, 1, MAX_UNITS_PER_EM);
  if (outlineWidth) rendering.outlineWidth = checkNumber('outlineWidth', outlineWidth, 0, MAX_OUTLINE_RADIUS);
  if (levels !== undefined) rendering.levels = checkNumber('levels', levels, 2, FULL_LEVELS);
  return rendering;
}

export function decodeMetrics(data: MetricsData): PagedFont {
  const content = unseal(data);
  const { stream, ...header } = typeof content === 'string' ? { stream: content } : content;
  const rendering = checkRendering(header);
  const maxSide = maxSideIn(rendering);
  const coder = new RangeDecoder(binaryToBytes(decodeBase64(stream)), CONTEXTS);
  const line = {} as LineMetrics;
  for (const name of LINE_METRIC_NAMES) line[name] = coder.signed(HEADER);
  const steps = 1 << atMost(10, coder.unsigned(HEADER));
  const rows = coder.unsigned(HEADER) + 1;
  const columns = coder.unsigned(HEADER) + 1;
  const values = new Float32Array(atMost(MAX_KERNING_CELLS, rows * columns));
  for (let cell = coder.unsigned(KERN_GAP); cell < values.length; cell += coder.unsigned(KERN_GAP) + 1) {
    values[cell] = coder.signed(KERN_VALUE) / steps;
  }

  const glyphs: Glyph[] = [];
  const pageSizes: number[] = [];
  const lastText: number[] = [];
  const lastAlias: number[] = [];
  const pageCount = atMost(MAX_GLYPHS, coder.unsigned(HEADER)) + 1;
  while (pageSizes.length < pageCount) {
    const pageSize = atMost(MAX_GLYPHS - glyphs.length, coder.unsigned(HEADER));
    pageSizes.push(pageSize);
    for (let i = 0; i < pageSize; i++) {
      const text = readText(coder, TEXT, lastText);
      const aliases: string[] = [];
      for (let count = atMost(MAX_ALIASES, coder.unsigned(ALIAS_COUNT)); count > 0; count--) {
        aliases.push(readText(coder, ALIAS, lastAlias));
      }
      const flags = coder.unsigned(FLAGS);
      const box = readBox(coder, BOX, NO_SPRITE, maxSide);
      glyphs.push({
        text,
        aliases,
        form: (flags >> 2) & 3,
        traits: flags >> 4,
        isColor: !!(flags & IS_COLOR),
        left: box.left,
        top: box.top,
        width: box.width,
        height: box.height,
        outline: flags & HAS_OUTLINE ? readBox(coder, OUTLINE_BOX, box, maxSide) : undefined,
        advance: box.left + box.width + coder.signed(ADVANCE) / steps,
        kernRow: atMost(rows - 1, coder.unsigned(KERN_ROW)),
        kernColumn: atMost(columns - 1, coder.unsigned(KERN_COLUMN)),
      });
    }
  }
  return { ...rendering, line, glyphs, kerning: { columns, values }, pageSizes, checksum: data.checksum };
}

/** The fewest steps to a pixel, a power of two, that hold every advance and kerning amount. */
function stepsToAPixel({ glyphs, kerning }: PagedFont): number {
  let steps = 1;
  const admit = (length: number) => {
    while (steps < SUBPIXELS && (length * steps) % 1) steps *= 2;
  };
  for (const glyph of glyphs) admit(glyph.advance);
  kerning.values.forEach(admit);
  return steps;
}

export function encodeMetrics(font: PagedFont): MetricsData {
  const coder = new RangeEncoder(CONTEXTS);
  const { columns, values } = font.kerning;
  const steps = stepsToAPixel(font);
  const maxSide = maxSideIn(font);
  for (const name of LINE_METRIC_NAMES) coder.signed(HEADER, font.line[name]);
  coder.unsigned(HEADER, 31 - Math.clz32(steps));
  coder.unsigned(HEADER, atMost(MAX_KERNING_CELLS, values.length) / columns - 1);
  coder.unsigned(HEADER, columns - 1);
  let gapStart = 0;
  values.forEach((amount, cell) => {
    if (!amount) return;
    coder.unsigned(KERN_GAP, cell - gapStart);
    coder.signed(KERN_VALUE, Math.round(amount * steps));
    gapStart = cell + 1;
  });
  coder.unsigned(KERN_GAP, values.length - gapStart);

  const lastText: number[] = [];
  const lastAlias: number[] = [];
  let pageStart = 0;
  coder.unsigned(HEADER, font.pageSizes.length - 1);
  for (const pageSize of font.pageSizes) {
    coder.unsigned(HEADER, atMost(MAX_GLYPHS - pageStart, pageSize));
    for (const glyph of font.glyphs.slice(pageStart, pageStart + pageSize)) {
      const { aliases = [], form = 0, traits = 0, outline } = glyph;
      writeText(coder, TEXT, lastText, glyph.text);
      coder.unsigned(ALIAS_COUNT, atMost(MAX_ALIASES, aliases.length));
      for (const alias of aliases) writeText(coder, ALIAS, lastAlias, alias);
      coder.unsigned(
        FLAGS,
        (glyph.isColor ? IS_COLOR : 0) | (outline ? HAS_OUTLINE : 0) | (form << 2) | (traits << 4),
      );
      writeBox(coder, BOX, NO_SPRITE, glyph, maxSide);
      if (outline) writeBox(coder, OUTLINE_BOX, glyph, outline, maxSide);
      coder.signed(ADVANCE, Math.round((glyph.advance - glyph.left - glyph.width) * steps));
      coder.unsigned(KERN_ROW, glyph.kernRow);
      coder.unsigned(KERN_COLUMN, glyph.kernColumn);
    }
    pageStart += pageSize;
  }
  const stream = encodeBase64(coder.finish());
  const hasLongText = font.glyphs.some(({ text }) => [...text].length > MAX_CLUSTER_LENGTH);
  // A reader of the first format would match such a word inside longer ones. Operators it draws as it always did.
  const hasWholeWords = font.glyphs.some(({ text, traits = 0 }) => traits & STANDS_ALONE && text > '\x7f');
  const fitsFirstFormat = !font.unitsPerEm && !font.outlineWidth && !hasLongText && !hasWholeWords;
  return fitsFirstFormat
    ? seal(stream, FIRST_FORMAT_VERSION)
    : seal({ ...checkRendering(font), stream }, FORMAT_VERSION);
}
