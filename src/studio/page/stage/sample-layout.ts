/** Where the sample's lines and glyphs lie, in the font's pixels. */
import type { FontProperties } from '../../../font/font-properties.js';
import { MARK } from '../../../font/model.js';
import { placeLine } from '../../../runtime/draw-text.js';
import { BitmapText, type TextOptions } from '../../../runtime/index.js';
import { chainFor } from '../../../runtime/store.js';
import { styleOf } from '../../../runtime/text-properties.js';
import type { ReadyGlyph } from '../../../text/ready-font.js';
import { isLigature, type Target } from '../state/nudges.js';
import type { Rectangle } from './pixel-view.js';

const MAX_LINES = 40;
const MAX_LINE_LENGTH = 300;
const MARGIN = 2;
/** The share of a glyph's advance, at either end, that belongs to the pair. */
const PAIR_SHARE = 0.25;

/** A glyph, or the gap of a pair. */
export interface Spot {
  target: Target;
  /** Where a click chooses it. */
  area: Rectangle;
  /** What lights up: for a pair, both glyphs. */
  extent: Rectangle;
}

export interface SampleLayout {
  width: number;
  height: number;
  lines: { text: string; x: number; y: number }[];
  spots: Spot[];
  /** What the built font does not have. */
  missing: string[];
}

export const linesOf = (text: string) =>
  text.split('\n', MAX_LINES).map((line) => [...line].slice(0, MAX_LINE_LENGTH).join(''));

/** A missing character's box is on no page. */
const canNudge = ({ text, page }: ReadyGlyph) => page >= 0 && !isLigature(text);

function spotsOf(glyphs: { glyph: ReadyGlyph; x: number }[], y: number, height: number): Spot[] {
  const span = (from: number, to: number) => ({ x: from, y, width: Math.max(1, to - from), height });
  return glyphs.flatMap(({ glyph, x }, index) => {
    if (!canNudge(glyph)) return [];
    const end = x + glyph.advance;
    const own = { target: { characters: glyph.text }, area: span(x, end), extent: span(x, end) };
    const next = glyphs[index + 1];
    if (!next || !canNudge(next.glyph)) return [own];
    const area = span(
      Math.min(end, next.x) - glyph.advance * PAIR_SHARE,
      Math.max(end, next.x) + next.glyph.advance * PAIR_SHARE,
    );
    return [
      own,
      {
        target: { left: glyph.text, right: next.glyph.text },
        area,
        extent: span(x, next.x + next.glyph.advance),
      },
    ];
  });
}

export function layOutSample(texts: string[], font: FontProperties, options: TextOptions): SampleLayout {
  const layout: SampleLayout = { width: 0, height: 0, lines: [], spots: [], missing: [] };
  const chain = chainFor(font);
  if (!chain) return layout;
  const boxes = texts.flatMap((text) => BitmapText.measureText(text, font, options).metrics ?? []);
  const most = (key: keyof (typeof boxes)[number], least = 0) =>
    Math.ceil(Math.max(least, ...boxes.map((box) => box[key] * font.pixelDensity)));
  const { ascent, descent, lineGap } = chain.font.line;
  const x = MARGIN + most('actualBoundingBoxLeft');
  let y = MARGIN + most('actualBoundingBoxAscent', ascent);

  for (const text of texts) {
    const run = placeLine(chain, text, styleOf(options));
    const glyphs = run.glyphs.slice(0, run.count).map((glyph, i) => ({ glyph, x: x + run.xs[i] }));
    layout.spots.push(
      ...spotsOf(
        glyphs.filter(({ glyph }) => !(glyph.traits & MARK)),
        y - ascent,
        ascent + descent,
      ),
    );
    layout.missing = [...new Set([...layout.missing, ...(run.missing ?? [])])];
    layout.lines.push({ text, x, y });
    layout.height = y + most('actualBoundingBoxDescent', descent) + MARGIN;
    y += ascent + descent + lineGap;
  }
  layout.width = x + most('actualBoundingBoxRight', most('width')) + MARGIN;
  return layout;
}

export function drawSample(
  context: CanvasRenderingContext2D,
  { lines }: SampleLayout,
  font: FontProperties,
  options: TextOptions,
): void {
  const density = font.pixelDensity;
  for (const { text, x, y } of lines)
    BitmapText.drawTextFromAtlas(context, text, x / density, y / density, font, options);
}
