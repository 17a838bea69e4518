/** The descriptors of a font face, from CSS's notation to ours. */
import { LAST_CODE_POINT, merge, parseRange } from '../builder/characters/ranges.js';
import type { Span } from '../builder/faces/match-face.js';
import { checkType, wrong } from '../font/checks.js';
import type { FontStyle } from '../font/font-properties.js';
import type { Signal } from '../runtime/transport.js';
import { splitList } from './css-values.js';

/** Those of `FontFace`, written as in CSS, and some of our own. */
export interface FontFaceDescriptors {
  /** `700`, `bold` or a range such as `100 900`. Without one, a variable font has all its weights. */
  weight?: string | number;
  /** `normal`, `italic` or `oblique`, which may have angles after it. */
  style?: string;
  /** `condensed`, `75%` or a range. The face nearest to the normal width is used. */
  stretch?: string;
  /** Such as `U+0000-00FF, U+2013`. */
  unicodeRange?: string;
  /** Such as `"tnum", "liga" off`. */
  featureSettings?: string;
  /** Such as `"opsz" 32, "GRAD" 50`. */
  variationSettings?: string;
  /** Percentages. */
  sizeAdjust?: string;
  ascentOverride?: string;
  descentOverride?: string;
  lineGapOverride?: string;
  /** Has no effect, since nothing is drawn with a face before it has loaded. */
  display?: string;
  /** A BCP 47 tag such as `sr` or `zh-Hant`, for the font's local forms. */
  language?: string;
  /** Which face of a collection: its index or name. By default it is one of the family's name, or the first. */
  face?: number | string;
  /** Takes a file whose tables do not match their checksums. */
  ignoreChecksums?: boolean;
  signal?: Signal;
}

export const DESCRIPTOR_NAMES: Record<keyof FontFaceDescriptors, true> = {
  weight: true,
  style: true,
  stretch: true,
  unicodeRange: true,
  featureSettings: true,
  variationSettings: true,
  sizeAdjust: true,
  ascentOverride: true,
  descentOverride: true,
  lineGapOverride: true,
  display: true,
  language: true,
  face: true,
  ignoreChecksums: true,
  signal: true,
};

/** What is left undefined is `auto`, or the font's own. */
export interface Description {
  weights?: Span;
  style?: FontStyle;
  widths?: Span;
  unicodeRange?: Span[];
  /** As HarfBuzz writes them: `liga=0`. */
  features: string[];
  variations: Record<string, number>;
  sizeAdjust: number;
  /** In ems. */
  line: { ascent?: number; descent?: number; lineGap?: number };
  language?: string;
}

const WEIGHTS: Record<string, number> = { normal: 400, bold: 700 };
const WIDTHS: Record<string, number> = {
  'ultra-condensed': 50,
  'extra-condensed': 62.5,
  condensed: 75,
  'semi-condensed': 87.5,
  normal: 100,
  'semi-expanded': 112.5,
  expanded: 125,
  'extra-expanded': 150,
  'ultra-expanded': 200,
};
/** In percent, for any descriptor that takes one. */
const MAX_PERCENTAGE = 10_000;

const wordsOf = (value: string | number) => `${value}`.trim().toLowerCase().split(/\s+/);

const percentOf = (word: string) => (/^\d*\.?\d+%$/.test(word) ? Number.parseFloat(word) : Number.NaN);

function parseSpan(name: string, value: string | number, ends: number[], max: number, expected: string) {
  if (`${value}`.trim() === 'auto') return undefined;
  if (ends.length > 2 || !ends.every((end) => end >= 1 && end <= max)) wrong(name, value, expected);
  return [Math.min(...ends), Math.max(...ends)] satisfies Span;
}

function parseStyle(value: string): FontStyle | undefined {
  const [style, ...angles] = wordsOf(value);
  if (!angles.length && (style === 'normal' || style === 'italic' || style === 'oblique')) return style;
  if (!angles.length && style === 'auto') return undefined;
  if (style !== 'oblique' || angles.length > 2 || !angles.every((angle) => /^-?[\d.]+[a-z]+$/.test(angle))) {
    wrong('style', value, 'normal, italic, oblique, or oblique with its angles');
  }
  const signs = angles.map((angle) => Math.sign(Number.parseFloat(angle)));
  if (signs.every((sign) => !sign)) return 'normal';
  // A range that takes in the upright is left to the font's axes.
  return signs.every((sign) => sign === signs[0]) ? 'oblique' : undefined;
}

/** Four-letter tags, each with a number. */
function parseSettings(name: string, value: string, number: RegExp, example: string): [string, number][] {
  if (/^\s*(normal)?\s*$/i.test(checkType(name, value, 'string'))) return [];
  return splitList(value).map((item): [string, number] => {
    const [, , tag, setting] = /^(["']?)(\w[\w ]{3})\1\s*(.*)$/.exec(item) ?? [];
    if (!tag || !number.test(setting)) wrong(name, value, `a list such as ${example}`);
    return [tag, /^(on)?$/i.test(setting) ? 1 : Number(setting) || 0];
  });
}

function parseFraction(name: string, value: string | undefined, least = 0): number | undefined {
  if (value === undefined || value === 'normal') return undefined;
  const percent = percentOf(`${value}`.trim());
  if (!(percent >= least && percent <= MAX_PERCENTAGE)) wrong(name, value, 'a percentage such as 90%');
  return percent / 100;
}

function parseUnicodeRange(value: string): Span[] | undefined {
  const ranges = merge(splitList(checkType('unicodeRange', value, 'string')).map(parseRange));
  const isEverything = ranges[0]?.[0] === 0 && ranges[0][1] === LAST_CODE_POINT;
  return isEverything || !ranges.length ? undefined : ranges;
}

/** Throws, naming the descriptor, for any that makes no sense. */
export function parseDescriptors(given: FontFaceDescriptors): Description {
  const { weight = 'auto', style = 'auto', stretch = 'auto', unicodeRange = '', language } = given;
  const { featureSettings = '', variationSettings = '' } = given;
  const weights = wordsOf(weight).map((word) => WEIGHTS[word] ?? Number(word));
  const widths = wordsOf(stretch).map((word) => WIDTHS[word] ?? percentOf(word));
  const features = parseSettings(
    'featureSettings',
    featureSettings,
    /^(on|off|\d{0,5})$/i,
    '"tnum", "liga" off',
  );
  const variations = parseSettings(
    'variationSettings',
    variationSettings,
    /^[-+]?\d*\.?\d+(e[-+]?\d)?$/i,
    '"opsz" 32',
  );
  if (language !== undefined && !/^[a-z\d_-]*$/i.test(checkType('language', language, 'string'))) {
    wrong('language', language, 'a tag such as sr or zh-Hant');
  }
  return {
    weights: parseSpan(
      'weight',
      weight,
      weights,
      1000,
      'normal, bold, a number from 1 to 1000, or two of them',
    ),
    style: parseStyle(style),
    widths: parseSpan('stretch', stretch, widths, MAX_PERCENTAGE, 'a name such as condensed, or percentages'),
    unicodeRange: parseUnicodeRange(unicodeRange),
    features: features.map(([tag, value]) => `${tag.trim()}=${value}`),
    variations: Object.fromEntries(variations),
    sizeAdjust: parseFraction('sizeAdjust', given.sizeAdjust, 1) ?? 1,
    line: {
      ascent: parseFraction('ascentOverride', given.ascentOverride),
      descent: parseFraction('descentOverride', given.descentOverride),
      lineGap: parseFraction('lineGapOverride', given.lineGapOverride),
    },
    language,
  };
}

/** Whether a `unicodeRange`, or the lack of one, takes in a character. */
export const isInRange = ({ unicodeRange }: Description, codePoint: number) =>
  !unicodeRange || unicodeRange.some(([first, last]) => codePoint >= first && codePoint <= last);
