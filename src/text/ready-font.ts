import type { AtlasPage } from '../font/atlas-decoder.js';
import type { FontProperties } from '../font/font-properties.js';
import {
  type Glyph,
  LINE_METRIC_NAMES,
  type LineMetrics,
  type PagedFont,
  type Sprite,
} from '../font/model.js';

/** A glyph as the runtime holds it. All have one shape, which keeps the loops over them fast. */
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
  page: number;
  /** On an isolated form: the contextual ones, by form. */
  forms: ReadyGlyph[] | undefined;
  /** The painter's list of its ink: null unless it is one-bit, and undefined until it is first drawn. */
  pairs: Int32Array | null | undefined;
}

/** A font indexed for look-up. */
export interface ReadyFont {
  properties: FontProperties;
  line: LineMetrics;
  /** Not scaled. */
  kerning: Float32Array;
  pages: ReadyGlyph[][];
  /** Isolated forms: single characters by code point, the rest by text. */
  byText: Map<number | string, ReadyGlyph>;
  /** The UTF-16 length of the longest cluster that starts with two units, by `unitPair`. */
  clusterLengths: Map<number, number>;
  /** First units of clusters, such as `fi`, that go on with a unit below `FIRST_MARK`. */
  ligatureStarts: Set<number>;
  /** True for the stand-in of a size under 9 px: scaled, unrounded metrics that never have pixels. */
  isScaled: boolean;
  scale: number;
  /** The loaded pages that belong to its metrics, by index. */
  atlas: Map<number, AtlasPage>;
}

/** Below this there are no combining marks and no joining scripts. */
export const FIRST_MARK = 0x300;

export const unitPair = (text: string, index: number) =>
  (text.charCodeAt(index) << 16) | text.charCodeAt(index + 1);

export function readyGlyph(glyph: Glyph, font: ReadyFont, page = 0, columns = 0, scale = 1): ReadyGlyph {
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
    pixels: glyph.pixels,
    kernOffset: (glyph.kernRow ?? 0) * columns,
    kernColumn: glyph.kernColumn ?? 0,
    outline: font.isScaled ? undefined : glyph.outline && { ...glyph.outline },
    font,
    page,
    forms: undefined,
    pairs: undefined,
  };
}

function index(font: ReadyFont, text: string, glyph: ReadyGlyph): void {
  const codePoint = text.codePointAt(0) ?? 0;
  const isSingle = text.length === (codePoint > 0xffff ? 2 : 1);
  font.byText.set(isSingle ? codePoint : text, glyph);
  if (isSingle || !text) return;
  const pair = unitPair(text, 0);
  font.clusterLengths.set(pair, Math.max(text.length, font.clusterLengths.get(pair) ?? 0));
  if (text.charCodeAt(1) < FIRST_MARK) font.ligatureStarts.add(codePoint);
}

/** Indexes copies of a font's glyphs, so that dropping the result drops their decoded pixels too. */
export function prepareFont(source: PagedFont, properties: FontProperties, scale = 1): ReadyFont {
  const isScaled = scale !== 1;
  const { columns, values } = source.kerning;
  const font: ReadyFont = {
    properties,
    line: { ...source.line },
    kerning: values,
    scale,
    pages: [],
    byText: new Map(),
    clusterLengths: new Map(),
    ligatureStarts: new Set(),
    isScaled,
    atlas: new Map(),
  };
  for (const name of LINE_METRIC_NAMES) font.line[name] *= scale;

  const formsByText = new Map<string, ReadyGlyph[]>();
  const isolated: ReadyGlyph[] = [];
  let next = 0;
  font.pages = source.pageSizes.map((size, page) => {
    const glyphs: ReadyGlyph[] = [];
    while (glyphs.length < size) {
      const stored = source.glyphs[next++];
      const glyph = readyGlyph(stored, font, page, columns, scale);
      glyphs.push(glyph);
      if (glyph.form) {
        const forms = formsByText.get(glyph.text) ?? [];
        forms[glyph.form] = glyph;
        formsByText.set(glyph.text, forms);
      } else {
        isolated.push(glyph);
        for (const alias of stored.aliases ?? []) index(font, alias, glyph);
      }
    }
    return glyphs;
  });
  // After the aliases, so that a glyph of its own wins over another's alias.
  for (const glyph of isolated) {
    index(font, glyph.text, glyph);
    glyph.forms = formsByText.get(glyph.text);
  }
  return font;
}
