/** Where the sample's lines and glyphs lie, in the font's pixels. */
import type { FontProperties } from '../../../font/font-properties.js';
import { MARK } from '../../../font/model.js';
import { placeLine } from '../../../runtime/draw-text.js';
import { BitmapText, type TextOptions } from '../../../runtime/index.js';
import { chainFor } from '../../../runtime/store.js';
import { styleOf } from '../../../runtime/text-properties.js';
import type { ReadyGlyph } from '../../../text/ready-font.js';
import { isScalable } from '../../../text/scaled-font.js';
import { isLigature, type Target } from '../state/nudges.js';
import type { Rectangle } from './pixel-view.js';

const MAX_LINES = 40;
const MAX_LINE_LENGTH = 300;
const MARGIN = 2;
/** The fraction of a glyph's advance, at either end, that belongs to the pair. */
const PAIR_FRACTION = 0.25;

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
      Math.min(end, next.x) - glyph.advance * PAIR_FRACTION,
      Math.max(end, next.x) + next.glyph.advance * PAIR_FRACTION,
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

/** How far a shadow reaches beyond its text, in CSS px. */
const reachOf = ({ shadow: { x = 0, y = 0, blur = 0 } = {} }: TextOptions) =>
  Math.max(Math.abs(x), Math.abs(y)) + 2 * blur;

export function layOutSample(texts: string[], font: FontProperties, options: TextOptions): SampleLayout {
  const layout: SampleLayout = { width: 0, height: 0, lines: [], spots: [], missing: [] };
  const chain = chainFor(font);
  if (!chain) return layout;
  const boxes = texts.flatMap((text) => BitmapText.measureText(text, font, options).metrics ?? []);
  const largest = (key: keyof (typeof boxes)[number], min = 0) =>
    Math.ceil(Math.max(min, ...boxes.map((box) => box[key] * font.pixelDensity)));
  const { ascent, descent, lineGap } = chain.font.line;
  const margin = MARGIN + Math.ceil(reachOf(options) * font.pixelDensity);
  const x = margin + largest('actualBoundingBoxLeft');
  let y = margin + largest('actualBoundingBoxAscent', ascent);

  for (const text of texts) {
    const run = placeLine(chain, text, styleOf(options));
    const glyphs = run.glyphs.slice(0, run.count).map((glyph, i) => ({ glyph, x: x + run.xs[i] }));
    const bases = glyphs.filter(({ glyph }) => !(glyph.traits & MARK));
    // A scalable font takes no corrections, so nothing in it can be nudged.
    if (!isScalable(chain.font)) layout.spots.push(...spotsOf(bases, y - ascent, ascent + descent));
    layout.missing = [...new Set([...layout.missing, ...(run.missing ?? [])])];
    layout.lines.push({ text, x, y });
    layout.height = y + largest('actualBoundingBoxDescent', descent) + margin;
    y += Math.round(ascent + descent + lineGap);
  }
  layout.width = x + largest('actualBoundingBoxRight', largest('width')) + margin;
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
