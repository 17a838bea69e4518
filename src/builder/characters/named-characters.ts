/** Presets, script names and ranges. */

import { WINDOWS_1252_EXTRAS } from '../../font/text-decoding.js';
import { didYouMean } from '../suggest.js';
import {
  LAST_CODE_POINT,
  looksLikeRange,
  parseRange,
  type Range,
  rangesOf,
  sizeOf,
  subtract,
} from './ranges.js';
import { SCRIPT_RANGES } from './script-ranges.js';
import { type Selection, select } from './selection.js';
import { syllablesOf } from './syllables.js';

const MAX_GLYPHS_IN_A_FACE = 0xffff;

const ASCII: Range = [0x20, 0x7e];
const LATIN_1: Range[] = [ASCII, [0xa0, 0xac], [0xae, 0xff]];
/** It draws nothing of its own, so a font that lacks it lacks nothing. */
const SOFT_HYPHEN: Range[] = [[0xad, 0xad]];

const PRESETS = new Map<string, Selection>([
  ['ascii', select({ required: [ASCII] })],
  ['latin1', select({ required: LATIN_1, optional: SOFT_HYPHEN })],
  [
    'default',
    select({ required: [...LATIN_1, ...rangesOf(`${WINDOWS_1252_EXTRAS}−█`)], optional: SOFT_HYPHEN }),
  ],
  ['all', select({ optional: [[0, LAST_CODE_POINT]] })],
]);

/** Languages that are written in several scripts. All bring CJK punctuation and the full-width forms. */
const SCRIPT_GROUPS = new Map([
  ['chinese', ['han', 'bopomofo']],
  ['japanese', ['han', 'hiragana', 'katakana']],
  ['korean', ['hangul']],
  ['cjk', ['han', 'bopomofo', 'hiragana', 'katakana', 'hangul']],
]);
const CJK_PUNCTUATION: Range[] = [
  [0x3000, 0x303f],
  [0xff01, 0xff60],
  [0xffe0, 0xffe6],
];

const simplify = (name: string) => name.toLowerCase().replace(/[\s_-]/g, '');

function scriptRanges(script: string): Range[] {
  const steps = SCRIPT_RANGES[script].split(' ').map((step) => Number.parseInt(step, 36));
  const ranges: Range[] = [];
  for (let i = 0, edge = 0; i < steps.length; i += 2) {
    const first = edge + steps[i];
    edge = first + steps[i + 1];
    ranges.push([first, edge - 1]);
  }
  return ranges;
}

/** How many of these characters each script has, the most first. Shared punctuation and marks count for none. */
export function scriptCounts(ranges: Range[]): Record<string, number> {
  const own = subtract(ranges, [...scriptRanges('common'), ...scriptRanges('inherited')]);
  const counts = Object.keys(SCRIPT_RANGES).map((script) => {
    const among = script === 'emoji' ? ranges : own;
    return [script, sizeOf(among) - sizeOf(subtract(among, scriptRanges(script)))] as const;
  });
  return Object.fromEntries(counts.filter(([, count]) => count).sort((a, b) => b[1] - a[1]));
}

/** What a script's name or a group's stands for; undefined for any other name. */
export function selectScript(name: string): Selection | undefined {
  const group = SCRIPT_GROUPS.get(simplify(name));
  if (group) return select({ optional: [...group.flatMap(scriptRanges), ...CJK_PUNCTUATION] });
  const script = Object.keys(SCRIPT_RANGES).find((each) => simplify(each) === simplify(name));
  return script ? select({ optional: scriptRanges(script), syllables: syllablesOf(script) }) : undefined;
}

/** Undefined unless `name` is a preset, or one or more ranges. */
export function selectPresetOrRanges(name: string): Selection | undefined {
  if (!looksLikeRange(name.trim())) return PRESETS.get(simplify(name));
  const ranges = name
    .split(',')
    .map((range) => range.trim())
    .filter(Boolean)
    .map(parseRange);
  // No font has that many, so such a range can only mean what the font has of it.
  const isVast = (range: Range) => sizeOf([range]) > MAX_GLYPHS_IN_A_FACE;
  return select({ required: ranges.filter((range) => !isVast(range)), optional: ranges.filter(isVast) });
}

export function unknownName(name: string): Error {
  const shown = JSON.stringify(name);
  const advice =
    didYouMean(name, [...PRESETS.keys(), ...SCRIPT_GROUPS.keys(), ...Object.keys(SCRIPT_RANGES)]) ||
    ` Expected ${[...PRESETS.keys()].join(', ')}, a script such as cyrillic, or a range such as U+0400-04FF.`;
  return new Error(
    `Unknown characters ${shown}.${advice} For those very characters, write { "text": ${shown} }.`,
  );
}
