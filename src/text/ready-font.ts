import type { AtlasPage } from '../font/atlas-decoder.js';
import type { FontProperties } from '../font/font-properties.js';
import type { Drawing, Glyph, LineMetrics, PagedFont, Rendering, Sprite } from '../font/model.js';

/** A glyph as the runtime holds it. All have the same fields, which keeps the loops over them fast. */
export interface ReadyGlyph extends Sprite {
  text: string;
  form: number;
  traits: number;
  advance: number;
  /** Where its row starts in `font.kerning`. */
  kernOffset: number;
  kernColumn: number;
  outline: Sprite | undefined;
  font: ReadyFont;
  /** Its index in `font.pages`, or `NO_PAGE`. */
  page: number;
  /** On an isolated form: the contextual ones, by form. */
  forms: ReadyGlyph[] | undefined;
  /** On a scalable glyph at some size: the same glyph in font units, which all sizes share. */
  design: ReadyGlyph | undefined;
  /** On a design, once its page is decoded. */
  drawing: Drawing | undefined;
  /** On a colour design that has layers in the text's colour: the design for one such colour. */
  inTextColor: ((color: number) => ReadyGlyph) | undefined;
  /** The painter's list of a one-bit glyph's pixels, in pairs: null for other glyphs, and undefined until it is first drawn. */
  pairs: Int32Array | null | undefined;
  /** The painter's list of a gray glyph's inked pixels: null if it can have none, and undefined until it is first drawn. */
  inkedPixels: number[] | null | undefined;
}

/** For a glyph that no asset holds, such as the box for a missing character. */
export const NO_PAGE = -1;

/** Isolated forms: single characters by code point, and clusters by their text. */
export interface GlyphIndex {
  get(key: number | string): ReadyGlyph | undefined;
  has(key: number | string): boolean;
}

/** A font indexed for look-up. Its lengths are device px, unless it is a scalable face at no size. */
export interface ReadyFont extends Rendering {
  properties: FontProperties;
  line: LineMetrics;
  /** The glyphs of each atlas page. In a scaled font, these and `kerning` are still to be multiplied by `scale`. */
  pages: ReadyGlyph[][];
  kerning: Float32Array;
  byText: GlyphIndex;
  /** The UTF-16 length of the longest cluster that starts with two units, by `unitPair`. */
  clusterLengths: Map<number, number>;
  /** The characters that start a cluster whose second unit is no mark, such as `f` for `fi`. They skip the fast path. */
  ligatureStarts: Set<number>;
  /** True for a `ScaledFont`, whose lengths have fractions and whose glyphs have no pixels. */
  isScaled: boolean;
  scale: number;
  /** Its loaded atlas pages, by index. Pages from another build of the font are left out. */
  atlas: Map<number, AtlasPage>;
}

/** Below this there are no combining marks and no joining scripts. */
export const FIRST_MARK = 0x300;

/** Two UTF-16 units as one number. */
export const unitPair = (text: string, index: number) =>
  (text.charCodeAt(index) << 16) | text.charCodeAt(index + 1);

/** `columns` is the number of columns in the font's kerning table. */
export function readyGlyph(
  glyph: Glyph,
  font: ReadyFont,
  page = NO_PAGE,
  columns = 0,
  scale = 1,
): ReadyGlyph {
  return {
    text: glyph.text,
    form: glyph.form ?? 0,
    traits: glyph.traits ?? 0,
    advance: glyph.advance * scale,
    left: glyph.left * scale,
    top: glyph.top * scale,
    width: glyph.width * scale,
    height: glyph.height * scale,
    isColor: !!glyph.isColor,
    pixels: font.isScaled && page !== NO_PAGE ? undefined : glyph.pixels,
    kernOffset: (glyph.kernRow ?? 0) * columns,
    kernColumn: glyph.kernColumn ?? 0,
    outline: font.isScaled ? undefined : glyph.outline && { ...glyph.outline },
    font,
    page,
    forms: undefined,
    design: undefined,
    drawing: glyph.drawing,
    inTextColor: undefined,
    pairs: undefined,
    inkedPixels: undefined,
  };
}

/** Indexes copies of a font's glyphs, so that dropping the result drops their decoded pixels too. */
export function prepareFont(source: PagedFont, properties: FontProperties): ReadyFont {
  const { columns, values } = source.kerning;
  const byText = new Map<number | string, ReadyGlyph>();
  const font: ReadyFont = {
    properties,
    line: source.line,
    unitsPerEm: source.unitsPerEm,
    outlineWidth: source.outlineWidth,
    levels: source.levels,
    pages: [],
    kerning: values,
    byText,
    clusterLengths: new Map(),
    ligatureStarts: new Set(),
    isScaled: false,
    scale: 1,
    atlas: new Map(),
  };

  const index = (text: string, glyph: ReadyGlyph) => {
    const codePoint = text.codePointAt(0) ?? 0;
    const isSingle = text.length === (codePoint > 0xffff ? 2 : 1);
    byText.set(isSingle ? codePoint : text, glyph);
    if (isSingle || !text) return;
    const pair = unitPair(text, 0);
    font.clusterLengths.set(pair, Math.max(text.length, font.clusterLengths.get(pair) ?? 0));
    if (text.charCodeAt(1) < FIRST_MARK) font.ligatureStarts.add(codePoint);
  };

  const formsByText = new Map<string, ReadyGlyph[]>();
  const isolated: ReadyGlyph[] = [];
  let next = 0;
  font.pages = source.pageSizes.map((size, page) => {
    const glyphs: ReadyGlyph[] = [];
    while (glyphs.length < size) {
      const stored = source.glyphs[next++];
      const glyph = readyGlyph(stored, font, page, columns);
      glyphs.push(glyph);
      if (glyph.form) {
        const forms = formsByText.get(glyph.text) ?? [];
        forms[glyph.form] = glyph;
        formsByText.set(glyph.text, forms);
      } else {
        isolated.push(glyph);
        for (const alias of stored.aliases ?? []) index(alias, glyph);
      }
    }
    return glyphs;
  });
  // After the aliases, so that a glyph of its own wins over another's alias.
  for (const glyph of isolated) {
    index(glyph.text, glyph);
    glyph.forms = formsByText.get(glyph.text);
  }
  return font;
}
