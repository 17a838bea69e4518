import { checkChoice, checkType, wrong } from '../font/checks.js';
import { type Style, styleOf, type TextOptions } from '../runtime/text-properties.js';
import type { Direction } from '../text/bidi/levels.js';
import { ALIGNMENTS, type Frame, VERTICAL_ALIGNMENTS, WRAPS } from '../text/paragraph/flow.js';
import type { Hyphenate } from '../text/paragraph/hyphenation.js';
import { WORD_BREAKS } from '../text/paragraph/opportunities.js';
import type { Segmenter } from '../text/paragraph/word-edges.js';

/** Lengths are in CSS px. */
export interface LayoutOptions
  extends Pick<TextOptions, 'isKerningEnabled' | 'letterSpacing' | 'wordSpacing' | 'missingGlyph'> {
  /** Lines wrap to this width. Without it they end only where the text has a line end. */
  readonly maxWidth?: number;
  /** The default is `start`: the left, or the right in a right-to-left paragraph. */
  readonly align?: Frame['align'];
  /** From one line to the next. By default each line is as high as its fonts ask. */
  readonly lineHeight?: number;
  readonly maxLines?: number;
  /** Ends the last line when `maxLines` or `height` leaves text out. `true` is `…`. */
  readonly ellipsis?: string | boolean;
  /** Of each paragraph's first line; when negative, of its other lines. */
  readonly indent?: number;
  /** Spaces from one tab stop to the next. The default is 8. */
  readonly tabSize?: number;
  /** By default each paragraph takes the direction of its first letter. */
  readonly direction?: Direction;
  /** The height of the box, for `verticalAlign`, `clip` and `ellipsis`. */
  readonly height?: number;
  readonly verticalAlign?: Frame['verticalAlign'];
  /** Draws nothing outside `maxWidth` and `height`. */
  readonly clip?: boolean;
  /** `keep-all` breaks Korean, Chinese and Japanese only at spaces and punctuation, as in CSS. */
  readonly wordBreak?: Frame['wordBreak'];
  /** `balance` keeps each paragraph's number of lines, and makes the widest as narrow as it can be. */
  readonly wrap?: Frame['wrap'];
  /** Finds the words of Thai and other scripts without spaces: `new Intl.Segmenter('th', { granularity: 'word' })`. */
  readonly segmenter?: Segmenter;
  /** Returns a word's parts. A line may end between them, with a hyphen. */
  readonly hyphenate?: Hyphenate;
}

export interface Settings extends Frame {
  tabSize: number;
  clip: boolean;
  style: Style;
}

const DIRECTIONS = ['auto', 'ltr', 'rtl'] as const;
const MAX_LENGTH = 1e6;

const NAMES = 'maxWidth align lineHeight maxLines ellipsis indent tabSize direction height verticalAlign clip'
  .concat(' wordBreak wrap segmenter hyphenate isKerningEnabled letterSpacing wordSpacing missingGlyph')
  .split(' ');
/** Options of drawing are accepted too, so that one object can serve `layoutText` and `drawLayout`. Only `textAlign` counts here. */
const DRAWING_NAMES =
  'textColor matteColor outlineColor shadow underline strikethrough exact reveal textAlign textBaseline'.split(
    ' ',
  );

function between(name: string, value: number, min: number, max: number): number {
  if (typeof value === 'number' && value >= min && value <= max) return value;
  return wrong(name, value, `a number from ${min} ${max < Infinity ? `to ${max}` : 'up'}`);
}

/** Throws for NaN and for what is no number. Infinities are accepted. */
export function checkNumbers(numbers: Record<string, number>): void {
  for (const [name, value] of Object.entries(numbers)) {
    if (typeof value !== 'number' || Number.isNaN(value)) wrong(name, value, 'a number');
  }
}

/** The first choice is the default. */
export function oneOf<Choice>(name: string, value: Choice | undefined, choices: readonly Choice[]): Choice {
  return checkChoice(name, value ?? choices[0], choices);
}

/** Spans and drawing options may carry the caller's own fields, so only other names for `textColor` are refused. */
export function refuseColorSynonyms(name: string, fields: object | null | undefined): void {
  for (const key of ['color', 'fillStyle']) {
    if (fields && key in fields && !('textColor' in fields)) wrong(`key of ${name}`, key, 'textColor');
  }
}

function checkSegmenter(segmenter: Segmenter & { resolvedOptions?(): { granularity?: string } }): Segmenter {
  if (typeof segmenter.segment !== 'function')
    wrong('segmenter', segmenter, 'an object with a segment method');
  // By default an Intl.Segmenter splits into graphemes.
  checkChoice("segmenter's granularity", segmenter.resolvedOptions?.().granularity ?? 'word', ['word']);
  return segmenter;
}

/** Checks options and fills in their defaults. Throws, naming the option, on a wrong one. */
export function settingsOf(given: LayoutOptions | null | undefined): Settings {
  const options = given ?? {};
  if (typeof options !== 'object') wrong('options', options, 'an object');
  for (const name of Object.keys(options)) {
    if (!NAMES.includes(name) && !DRAWING_NAMES.includes(name))
      wrong('option', name, `one of ${NAMES.join(', ')}`);
  }
  const { lineHeight, textAlign, segmenter, hyphenate } = options as LayoutOptions & TextOptions;
  const maxLines = options.maxLines ?? Infinity;
  const ellipsis = options.ellipsis ?? false;
  if (maxLines !== Infinity && !(Number.isInteger(maxLines) && maxLines > 0)) {
    wrong('maxLines', maxLines, 'a whole number from 1 up');
  }
  if (typeof ellipsis !== 'string' && typeof ellipsis !== 'boolean') {
    wrong('ellipsis', ellipsis, 'a string, true or false');
  }
  return {
    maxWidth: between('maxWidth', options.maxWidth ?? Infinity, 0, Infinity),
    height: between('height', options.height ?? Infinity, 0, Infinity),
    maxLines,
    ellipsis: ellipsis === true ? '…' : ellipsis || undefined,
    align: oneOf('align', options.align ?? (textAlign === 'left' ? undefined : textAlign), ALIGNMENTS),
    verticalAlign: oneOf('verticalAlign', options.verticalAlign, VERTICAL_ALIGNMENTS),
    lineHeight: lineHeight == null ? undefined : between('lineHeight', lineHeight, 0, MAX_LENGTH),
    indent: between('indent', options.indent ?? 0, -MAX_LENGTH, MAX_LENGTH),
    direction: oneOf('direction', options.direction, DIRECTIONS),
    tabSize: between('tabSize', options.tabSize ?? 8, 0, MAX_LENGTH),
    clip: oneOf('clip', options.clip, [false, true]),
    wordBreak: oneOf('wordBreak', options.wordBreak, WORD_BREAKS),
    wrap: oneOf('wrap', options.wrap, WRAPS),
    segmenter: segmenter == null ? undefined : checkSegmenter(segmenter),
    hyphenate: hyphenate == null ? undefined : checkType('hyphenate', hyphenate, 'function'),
    style: styleOf(options),
  };
}
