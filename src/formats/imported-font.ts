/** What every reader ends in: the font model, with what other formats leave unsaid filled in. */
import { FontProperties, type FontStyle, type FontWeight } from '../font/font-properties.js';
import { type KerningPair, withKerning } from '../font/kerning.js';
import { type Font, type Glyph, type LineMetrics, MARK, RIGHT_TO_LEFT, SUBPIXELS } from '../font/model.js';
import { FormatError } from './format-error.js';
import type { InkOptions } from './ink/cut-sprites.js';

/** What is given here wins over what the file says. */
export interface ImportOptions extends InkOptions {
  family?: string;
  /** In CSS px. It names the font; glyphs are never resampled. */
  size?: number;
  density?: number;
  style?: FontStyle;
  weight?: FontWeight;
}

export interface ImportedFont {
  font: Font;
  properties: FontProperties;
  /** What was odd or was left out, in sentences for the user. */
  notices: string[];
}

export interface FoundFont {
  file: string;
  family?: string;
  /** In device px. */
  size: number;
  style?: FontStyle;
  weight?: FontWeight;
  line: LineMetrics;
  glyphs: Glyph[];
  pairs?: KerningPair[];
  notices: string[];
}

/** Letters of Hebrew, Arabic and their neighbours, less the digits, which run left to right. */
const RIGHT_TO_LEFT_LETTER =
  /^[\u05be-\u05ff\u061b-\u064a\u066d-\u06ef\u06fa-\u08c9\ufb1d-\ufdfc\ufe70-\ufefc]/;
const COMBINING_BLOCKS = /^[\u0300-\u036f]|^[\u1ab0-\u1aff]|^[\u1dc0-\u1dff]|^[\u20d0-\u20ff]/;
/** Blocks whose decompositions are far older than any host, and which Unicode promises never to change. */
const DECOMPOSABLE = /^[\xc0-\u04ff\u1e00-\u1fff\u3040-\u30ff\uac00-\ud7a3]$/;

function traitsOf({ text, advance, width }: Glyph): number {
  if (!advance && text >= '\u0300' && (width || COMBINING_BLOCKS.test(text))) return MARK;
  return RIGHT_TO_LEFT_LETTER.test(text) ? RIGHT_TO_LEFT : 0;
}

function withTextFacts(glyph: Glyph): Glyph {
  const { text, form } = glyph;
  const decomposed = !form && DECOMPOSABLE.test(text) ? text.normalize('NFD') : text;
  return {
    ...glyph,
    advance: Math.round(glyph.advance * SUBPIXELS) / SUBPIXELS,
    traits: glyph.traits ?? traitsOf(glyph),
    aliases: decomposed.length > 1 && decomposed !== text ? [decomposed] : [],
  };
}

/** As wide as every other glyph in a monospaced font, and else a quarter of the size. */
function spaceFor({ glyphs, size }: FoundFont): Glyph {
  const advances = new Set(glyphs.map(({ advance }) => advance).filter(Boolean));
  const advance = advances.size === 1 ? [...advances][0] : Math.max(1, Math.round(size / 4));
  return { text: ' ', advance, left: 0, top: 0, width: 0, height: 0, pixels: new Uint8Array(0) };
}

/** `fonts/Hero.fnt?v=2` is `Hero`. */
const stemOf = (file: string) => (file.split('?')[0].split(/[/\\]/).at(-1) as string).replace(/\.\w+$/, '');

export function finishImport(found: FoundFont, options: ImportOptions): ImportedFont {
  const { file, line, pairs = [], notices } = found;
  const { density = 1 } = options;
  const properties = new FontProperties(
    density,
    options.family ?? (found.family?.trim() || stemOf(file) || 'Imported'),
    options.style ?? found.style,
    options.weight ?? found.weight,
    options.size ?? Math.round((found.size / density) * 1000) / 1000,
  );
  const glyphs = found.glyphs.some(({ text }) => text === ' ')
    ? found.glyphs
    : [...found.glyphs, spaceFor(found)];
  const rounded = pairs.map(([left, right, amount]): KerningPair => {
    return [left, right, Math.round(amount * SUBPIXELS) / SUBPIXELS];
  });
  try {
    return { font: { line, ...withKerning(glyphs.map(withTextFacts), rounded) }, properties, notices };
  } catch (error) {
    throw error instanceof RangeError ? new FormatError(file, undefined, error.message) : error;
  }
}
