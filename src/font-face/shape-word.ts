/** Shapes one word, with the spaces around it, into the glyphs of a chain. */
import { JOINS_NEXT, JOINS_PREVIOUS } from '../font/model.js';
import { codePointsOf, isDefaultIgnorable, traitsOf } from '../font/unicode/properties.js';
import type { Run, ShapedGlyph } from '../shaping/shape-plan.js';
import { mirrorOf } from '../text/bidi/mirrors.js';
import type { FontChain } from '../text/font-chain.js';
import type { ReadyGlyph } from '../text/ready-font.js';
import type { ShapingOptions } from './face-file.js';
import { type Item, itemize } from './itemize.js';

export const SPACE = 0x20;
/** As many characters as HarfBuzz looks at on each side of a run. */
const CONTEXT_LENGTH = 5;

export interface Word {
  text: string;
  /** One for each cluster, in the text's order. */
  glyphs: ReadyGlyph[];
  /** The UTF-16 index of each in the word. */
  starts: number[];
  traits: number;
  /** How much of the word they stand for. What follows is for a built font to draw, or is missing. */
  length: number;
  /** The first script among its letters, or empty. */
  script: string;
  /** In device px: how much its letters widen the space that it starts with. */
  leadingKerning: number;
  /** Whether its shape may depend on the word before that space, and on the one after the space at its end. */
  needsPrevious: boolean;
  needsNext: boolean;
}

function runOf(codePoints: number[], { start, end, script, isRightToLeft }: Item, wordScript: string): Run {
  const contextBefore = Math.min(start, CONTEXT_LENGTH);
  const contextAfter = Math.min(codePoints.length - end, CONTEXT_LENGTH);
  return {
    codePoints: codePoints.slice(start - contextBefore, end + contextAfter),
    contextBefore,
    contextAfter,
    // Fonts keep the features of digits and punctuation under Latin.
    script: script || wordScript || 'Latn',
    isRightToLeft: !!isRightToLeft,
  };
}

/** Spacing never parts the letters of a cursive script, so their ligatures stay. */
function optionsFor({ codePoints }: Run, options: ShapingOptions): ShapingOptions {
  const isCursive = () => codePoints.some((each) => traitsOf([each]) & (JOINS_PREVIOUS | JOINS_NEXT));
  return !options.hasLigatures && isCursive() ? { ...options, hasLigatures: true } : options;
}

/** A run's glyphs by cluster, in the text's order. Within a cluster they stay from left to right. */
function groupByCluster(glyphs: ShapedGlyph[], isRightToLeft: boolean): ShapedGlyph[][] {
  const groups: ShapedGlyph[][] = [];
  glyphs.forEach((glyph, i) => {
    if (i && glyph.cluster === glyphs[i - 1].cluster) groups[groups.length - 1].push(glyph);
    else groups.push([glyph]);
  });
  return isRightToLeft ? groups.reverse() : groups;
}

/** The glyph for a cluster at the chain's size. Undefined if its face cannot draw it. */
function glyphOf({ font, faces: [face] }: Item, run: Run, glyphs: ShapedGlyph[], codePoints: number[]) {
  const [first] = codePoints;
  // Whoever orders the text mirrors its brackets too, so HarfBuzz's mirroring is undone.
  const isMirrored = run.isRightToLeft && glyphs.length === 1 && mirrorOf(first) !== first;
  const shown = isMirrored ? [{ ...glyphs[0], id: face.glyphOf(first) }] : glyphs;
  const cluster = face.clusterOf(shown, String.fromCodePoint(...codePoints), traitsOf(codePoints));
  return cluster && font.scaled(cluster);
}

/** Adds an item's clusters to a word. `indices` holds the UTF-16 index of each code point. False if one fails. */
function addItem(word: Word, item: Item, run: Run, options: ShapingOptions, indices: number[]): boolean {
  const { codePoints, contextBefore = 0, contextAfter = 0 } = run;
  const groups = groupByCluster(item.faces[0].shape(run, options), run.isRightToLeft);
  const indexOf = (inRun: number) => indices[item.start + inRun - contextBefore];
  for (const [i, glyphs] of groups.entries()) {
    let start = glyphs[0].cluster;
    let end = groups[i + 1]?.[0].cluster ?? codePoints.length - contextAfter;
    // HarfBuzz counts an invisible character to a neighbour's cluster.
    while (end - start > 1 && isDefaultIgnorable(codePoints[start])) start++;
    while (end - start > 1 && isDefaultIgnorable(codePoints[end - 1])) end--;
    const glyph = glyphOf(item, run, glyphs, codePoints.slice(start, end));
    word.length = indexOf(start);
    if (!glyph) return false;
    word.glyphs.push(glyph);
    word.starts.push(word.length);
    word.traits |= glyph.traits;
  }
  word.length = indices[item.end];
  return true;
}

function advanceOfLoneSpace(item: Item, { script, isRightToLeft }: Run, options: ShapingOptions): number {
  const run = { codePoints: [SPACE], script, isRightToLeft };
  return glyphOf(item, run, item.faces[0].shape(run, options), run.codePoints)?.advance ?? 0;
}

export function shapeWord(chain: FontChain, text: string, options: ShapingOptions): Word {
  const items = itemize(chain, text);
  const codePoints = items.length
    ? codePointsOf(text.slice(0, 2 * (items[items.length - 1].end + CONTEXT_LENGTH)))
    : [];
  const indices = [0];
  for (const codePoint of codePoints)
    indices.push(indices[indices.length - 1] + (codePoint > 0xffff ? 2 : 1));
  const word: Word = {
    text,
    glyphs: [],
    starts: [],
    traits: 0,
    length: 0,
    script: items.find((item) => item.script)?.script ?? '',
    leadingKerning: 0,
    needsPrevious: true,
    needsNext: true,
  };

  for (const item of items) {
    const run = runOf(codePoints, item, word.script);
    const itemOptions = optionsFor(run, options);
    if (!addItem(word, item, run, itemOptions, indices)) break;
    // A space that has become part of a larger cluster cannot be shared with a neighbour.
    const startsWithSpace = item.start === 0 && text[0] === ' ' && word.glyphs[0]?.text === ' ';
    const endsWithSpace =
      word.length === text.length && text.endsWith(' ') && word.glyphs.at(-1)?.text === ' ';
    if (!startsWithSpace && !endsWithSpace) continue;
    const [looksBefore, looksAfter] = item.faces[0].looksBeyond(run, itemOptions);
    if (endsWithSpace) word.needsNext = looksAfter;
    if (startsWithSpace) {
      word.needsPrevious = looksBefore;
      word.leadingKerning = word.glyphs[0].advance - advanceOfLoneSpace(item, run, itemOptions);
    }
  }
  return word;
}
