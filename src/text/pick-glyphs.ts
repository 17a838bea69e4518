import {
  JOINED_TO_NEXT,
  JOINED_TO_PREVIOUS,
  JOINS_NEXT,
  JOINS_PREVIOUS,
  MARK,
  NEEDS_CLUSTER,
} from '../font/model.js';
import { findCluster } from './find-cluster.js';
import { type FontChain, findCharacter } from './font-chain.js';
import { missingBox } from './missing-box.js';
import type { Spacing } from './place-glyphs.js';
import { FIRST_MARK, type ReadyGlyph } from './ready-font.js';
import type { Run } from './run.js';

export type MissingGlyph = 'fail' | 'box' | 'skip' | { readonly replaceWith: string };

const NON_JOINER = 0x200c;
const JOINER = 0x200d;
const FLAG = /[\u{1f1e6}-\u{1f1ff}]{2}/u;

/** Format characters that take no room: the soft hyphen, joiners, direction marks, selectors, the BOM, tags. */
const INVISIBLE =
  // biome-ignore lint/suspicious/noMisleadingCharacterClass: it is tested on one code point at a time.
  /[\xad\u034f\u061c\u180b-\u180f\u200b-\u200f\u202a-\u202e\u2060-\u206f\ufe00-\ufe0f\ufeff\u{e0000}-\u{e0fff}]/u;

export const isInvisible = (codePoint: number) => INVISIBLE.test(String.fromCodePoint(codePoint));

export function append(run: Run, glyph: ReadyGlyph, start: number): void {
  run.glyphs[run.count] = glyph;
  run.starts[run.count++] = start;
  run.traits |= glyph.traits;
}

/** Appends the glyph, or the replacement, for the one character at `start`, and returns the index after it. */
function pickCharacter(
  run: Run,
  chain: FontChain,
  text: string,
  start: number,
  policy: MissingGlyph,
): number {
  const codePoint = text.codePointAt(start) as number;
  const next = start + (codePoint > 0xffff ? 2 : 1);
  if (isInvisible(codePoint)) return next;

  const glyph = findCharacter(chain, codePoint);
  if (glyph && !(glyph.traits & NEEDS_CLUSTER && run.count)) {
    append(run, glyph, start);
    const isQuick = codePoint < FIRST_MARK && !glyph.traits;
    if (isQuick && !chain.shape && !chain.fonts.some((font) => font.ligatureStarts.has(codePoint)))
      chain.quick[codePoint] = glyph;
    return next;
  }

  run.missing = (run.missing ?? new Set()).add(text.slice(start, next));
  if (policy === 'box') append(run, missingBox(chain, codePoint), start);
  else if (typeof policy === 'object') {
    for (const character of policy.replaceWith) {
      const replacement = character.codePointAt(0) as number;
      if (!isInvisible(replacement)) {
        append(run, findCharacter(chain, replacement) ?? missingBox(chain, codePoint), start);
      }
    }
  }
  return next;
}

/** Appends the cluster or the character at `start`, and returns the index after it. */
function pickCluster(
  run: Run,
  chain: FontChain,
  text: string,
  start: number,
  end: number,
  policy: MissingGlyph,
  spacing?: Spacing,
): number {
  const cluster = findCluster(chain, text, start, end, !!spacing?.letterSpacing);
  if (cluster) {
    append(run, cluster[0], start);
    return start + cluster[1];
  }
  const next = pickCharacter(run, chain, text, start, policy);
  // The second half of a flag that no font has must not start another flag.
  const isFlag = next === start + 2 && next < end && FLAG.test(text.slice(start, start + 4));
  return isFlag ? pickCharacter(run, chain, text, next, policy) : next;
}

/** Swaps each joining letter for the form that its neighbours call for. Letters join across marks. */
function chooseForms({ glyphs, starts, count }: Run, text: string): void {
  let previous = 0;
  let previousForm = 0;
  let previousTraits = 0;
  for (let i = 0; i <= count; i++) {
    const traits = i < count ? glyphs[i].traits : 0;
    if (traits & MARK) continue;
    // A joiner or non-joiner makes no glyph, so it is looked for in the text just before this one.
    const between = text.charCodeAt(starts[i] - 1);
    const isJoined =
      between === JOINER ||
      (between !== NON_JOINER && previousTraits & JOINS_NEXT && traits & JOINS_PREVIOUS);
    if (isJoined && previousTraits & JOINS_NEXT) previousForm |= JOINED_TO_NEXT;
    glyphs[previous] = glyphs[previous].forms?.[previousForm] ?? glyphs[previous];
    previous = i;
    previousForm = isJoined && traits & JOINS_PREVIOUS ? JOINED_TO_PREVIOUS : 0;
    previousTraits = traits;
  }
}

/** Fills `run` with the glyphs for a text, in the text's order: the longest cluster first, else one a character. */
export function pickGlyphs(
  run: Run,
  chain: FontChain,
  text: string,
  policy: MissingGlyph,
  start = 0,
  end = text.length,
  spacing?: Spacing,
): Run {
  const { glyphs, starts } = run;
  const { quick } = chain;
  run.font = chain.font;
  run.traits = 0;
  run.missing = undefined;
  let count = 0;
  for (let index = start; index < end; ) {
    const unit = text.charCodeAt(index);
    const following = index + 1 < end ? text.charCodeAt(index + 1) : 0;
    const glyph = unit < FIRST_MARK && following < FIRST_MARK ? quick[unit] : undefined;
    if (glyph === undefined) {
      run.count = count;
      const shapedEnd = chain.shape?.(run, chain, text, index, end, spacing) ?? index;
      index = shapedEnd > index ? shapedEnd : pickCluster(run, chain, text, index, end, policy, spacing);
      count = run.count;
    } else {
      glyphs[count] = glyph;
      starts[count++] = index++;
    }
  }
  run.count = count;
  starts[count] = end;
  if (run.traits & (JOINS_PREVIOUS | JOINS_NEXT)) chooseForms(run, text);
  return run;
}
