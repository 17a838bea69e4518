/** What every reader ends in: the font model, with what other formats leave unsaid filled in. */

import { checkNumber } from '../../font/checks.js';
import { FontProperties, type FontStyle, type FontWeight } from '../../font/font-properties.js';
import { type KerningPair, withKerning } from '../../font/kerning.js';
import { type Font, type Glyph, type LineMetrics, MARK, RIGHT_TO_LEFT, SUBPIXELS } from '../../font/model.js';
import { codePointsOf, traitsOf } from '../../font/unicode/properties.js';
import { otherSpellings } from '../../font/unicode/spellings.js';
import { stemOf } from '../common/file-names.js';
import { FormatError, type Place } from '../common/format-error.js';
import type { InkOptions } from './cut-sprites.js';
import type { ReadBeside } from './page-files.js';

/** What is given here wins over what the file says. */
export interface ImportOptions extends InkOptions {
  family?: string;
  /** In CSS px. It names the font; glyphs are never resampled. */
  size?: number;
  density?: number;
  style?: FontStyle;
  weight?: FontWeight;
  /** Of names and character codes that are not Unicode, such as `shift_jis`. */
  encoding?: string;
}

export interface ReadOptions extends ImportOptions {
  /** The file's path or address, for messages, and for the family where the file names none. */
  file: string;
  readBeside: ReadBeside;
  /** The names of the files in its folder, where they can be listed. They help to find a page's descriptor. */
  listBeside?: () => string[] | Promise<string[]>;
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
  /** Where the file gives the line's height. */
  linePlace?: Place;
  glyphs: Glyph[];
  pairs?: KerningPair[];
  notices: string[];
}

/** In an id, size 0 stands for a scalable face. */
const MIN_SIZE = 0.001;
/** How far a line may reach from its baseline: in px, or in heights of the tallest glyph if that is more. */
const MAX_REACH_PX = 512;
const MAX_REACH_IN_GLYPHS = 8;

/** Other tools' files say nothing of marks, direction or spellings, and have no joined forms to choose from. */
function withTextFacts(glyph: Glyph): Glyph {
  const { text, form, advance } = glyph;
  const codePoints = codePointsOf(text);
  return {
    ...glyph,
    advance: Math.round(advance * SUBPIXELS) / SUBPIXELS,
    // In a grid even an accent has a cell of its own, and must keep its advance.
    traits: glyph.traits ?? (text ? traitsOf(codePoints) & (RIGHT_TO_LEFT | (advance ? 0 : MARK)) : 0),
    aliases: text && !form ? otherSpellings(codePoints) : [],
  };
}

export function blankGlyph(text: string, advance: number): Glyph {
  return { text, advance, left: 0, top: 0, width: 0, height: 0, pixels: new Uint8Array(0) };
}

/** As wide as every other glyph in a monospaced font, and else a quarter of the size. */
function spaceFor({ glyphs, size }: FoundFont): Glyph {
  const advances = new Set(glyphs.map(({ advance }) => advance).filter(Boolean));
  const advance = advances.size === 1 ? [...advances][0] : Math.max(1, Math.round(size / 4));
  return blankGlyph(' ', advance);
}

function importedProperties(
  { file, family, style, weight, size }: FoundFont,
  options: ImportOptions,
): FontProperties {
  const { density = 1 } = options;
  // The id gets printed, where a control character from a stranger's file could steer the terminal.
  const [ownFamily] = [family ?? '', stemOf(file), 'Imported']
    .map((name) => name.replace(/[^ -~\xa0-\uffff]+/g, ' ').trim())
    .filter(Boolean);
  return new FontProperties(
    density,
    options.family ?? ownFamily,
    options.style ?? style,
    options.weight ?? weight,
    checkNumber(
      'size',
      options.size ?? Math.max(MIN_SIZE, Math.round((size / density) * 1000) / 1000),
      MIN_SIZE,
    ),
  );
}

/** Boxes for missing characters and underlines are as large as the line says, so it must suit the glyphs. */
function checkLine({ file, line, linePlace, glyphs }: FoundFont): void {
  const tallest = glyphs.reduce((max, { height }) => Math.max(max, height), 0);
  const reach = Math.max(...Object.values(line).map(Math.abs));
  if (reach <= Math.max(MAX_REACH_PX, MAX_REACH_IN_GLYPHS * tallest)) return;
  throw new FormatError(
    file,
    linePlace,
    `its line reaches ${reach} px from the baseline, for glyphs of up to ${tallest} px`,
  );
}

export function finishImport(found: FoundFont, options: ImportOptions): ImportedFont {
  const { file, line, pairs = [], notices } = found;
  checkLine(found);
  const properties = importedProperties(found, options);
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
