/** Finds the runs of characters that some features join. The font suggests them, and shaping decides. */

import { JOINS_PREVIOUS } from '../font/model.js';
import { codePointsOf, isDefaultIgnorable, isMark, traitsOf } from '../font/unicode/properties.js';
import type { HarfBuzzFont } from './harfbuzz.js';
import { LayoutTable } from './layout-table.js';
import { runOf } from './run-of.js';
import { ShapePlan } from './shape-plan.js';

const [LIGATURE, EXTENSION] = [4, 7];
const MAX_LENGTH = 8;
/** What programming fonts join, through contextual alternates rather than ligature rules. */
const OPERATORS = codePointsOf('!#$%&*+-./:;<=>?@\\^_|~');
const OPENING_BRACKETS = codePointsOf('([');

/** The ids of the glyphs that some characters shape to, in a contextual form. */
const shape = (codePoints: readonly number[], plan: ShapePlan, form = 0) =>
  plan.shape(runOf(codePoints, form)).map(({ id }) => id);

export function ligatureRules(font: HarfBuzzFont): { components: number[]; glyph: number }[] {
  const gsub = font.table('GSUB');
  if (!gsub) return [];
  const table = new LayoutTable('GSUB', gsub);
  return table.subtables(EXTENSION).flatMap(({ type, at }) => {
    if (type !== LIGATURE) return [];
    const firsts = table.coverage(table.follow(at, 2));
    return table.list(at + 6).flatMap((set, index) =>
      table.list(at + set + 2).map((offset) => {
        const rule = at + set + offset;
        return {
          glyph: table.uint16(rule),
          components: [firsts[index], ...table.list(rule + 4, table.uint16(rule + 2) - 1)],
        };
      }),
    );
  });
}

/** The characters behind the components of each of the font's ligature rules. */
function ruleCandidates(font: HarfBuzzFont, plain: ShapePlan): number[][] {
  const rules = ligatureRules(font);
  const textOf = new Map<number, number[]>();
  const learn = (glyph: number, codePoints: number[]) => textOf.has(glyph) || textOf.set(glyph, codePoints);
  for (const codePoint of rules.length ? font.codePoints() : []) {
    const isPresentationForm = codePoint >= 0xfb00 && codePoint <= 0xfeff;
    if (isMark(codePoint) || isDefaultIgnorable(codePoint) || isPresentationForm) continue;
    learn(font.glyphOf(codePoint), [codePoint]);
    if (!(traitsOf([codePoint]) & JOINS_PREVIOUS)) continue;
    for (const form of [1, 2, 3]) learn(shape([codePoint], plain, form).at(-1) ?? 0, [codePoint]);
  }
  // Twice, as a component may be a ligature itself: ff and i make ffi.
  return [...rules, ...rules].flatMap(({ components, glyph }) => {
    if (!components.every((component) => textOf.has(component))) return [];
    const codePoints = components.flatMap((component) => textOf.get(component) as number[]);
    learn(glyph, codePoints);
    return codePoints.length > 1 && codePoints.length <= MAX_LENGTH ? [codePoints] : [];
  });
}

/**
 * The runs of two and three operators that shape to something else than the longest shorter match and the rest do.
 * With them, those that a bracket before them undoes, as in the regular expression `(?=`.
 */
function operatorRuns(asked: ShapePlan): number[][] {
  const shapes = new Map<string, string>();
  const shapeOf = (run: number[]) =>
    shapes.get(`${run}`) ?? (shapes.set(`${run}`, shape(run, asked).join()).get(`${run}`) as string);
  const differsFromParts = (run: number[], cut: number) =>
    shapeOf(run) !== `${shapeOf(run.slice(0, cut))},${shapeOf(run.slice(cut))}`;
  const extended = (runs: number[][]) =>
    runs.flatMap((run) => OPERATORS.map((operator) => [...run, operator]));
  const pairs = extended(extended([[]]));
  const joined = [
    ...pairs.filter((run) => differsFromParts(run, 1)),
    ...extended(pairs).filter((run) => differsFromParts(run, differsFromParts(run.slice(0, 2), 1) ? 2 : 1)),
  ];
  // Inter changes only the bracket itself, before thousands of runs. That is an alternate, and not worth their bytes.
  const bracketed = OPENING_BRACKETS.flatMap((bracket) => joined.map((run) => [bracket, ...run])).filter(
    (run) => !shapeOf(run).endsWith(`,${shapeOf(run.slice(1))}`),
  );
  return [...joined, ...bracketed];
}

const tagsTurnedOn = (features: readonly string[]) =>
  features.filter((feature) => !/^-|=0$/.test(feature)).map((feature) => feature.replace(/^\+|=.*/g, ''));

export const joinsOperators = (features: readonly string[]) => tagsTurnedOn(features).includes('calt');

export function findLigatures(
  font: HarfBuzzFont,
  features: readonly string[],
  language?: string,
): number[][] {
  const tags = tagsTurnedOn(features);
  const asked = new ShapePlan(font, features, language);
  const plain = new ShapePlan(font, [...features, ...tags.map((tag) => `-${tag}`)], language);
  const joined = ruleCandidates(font, plain).filter((run) =>
    [0, 1, 2, 3].some((form) => shape(run, asked, form).length < shape(run, plain, form).length),
  );
  return joinsOperators(features) ? [...joined, ...operatorRuns(asked)] : joined;
}
