/** Which of a font's ligatures and clusters draws at a place in a text. */
import { MAX_OPERATOR_RUN } from '../font/limits.js';
import { ICON, STANDS_ALONE } from '../font/model.js';
import { type FontChain, findCharacter } from './font-chain.js';
import { FIRST_MARK, type ReadyGlyph, unitPair } from './ready-font.js';

/** Jamo, a keycap, a skin tone and tags. Each changes the cluster before it, so a match must not end just before one. */
// biome-ignore lint/suspicious/noMisleadingCharacterClass: it tests one code point, the first.
const CONTINUATION = /^[\u1160-\u11ff\u20e3\u{1f3fb}-\u{1f3ff}\u{e0020}-\u{e007f}]/u;
const ACCENT = /^[\u0300-\u036f]/;
/** Punctuation, and the alphabets from Latin to Hebrew. Their ligatures are optional, unlike lam-alef or a conjunct. */
const SEPARATE_LETTERS = /^[ -\u02ff\u0370-\u0482\u048a-\u058f\u05d0-\u05ea\u2010-\u2027]+$/;
const OPERATORS = /^[!#-&*+\--/:-@\\^_|~]+$/;
const JOINER = '\u200d';
const SPACE_OR_END = /^\s?$/;
/** Also the punctuation of ASCII, Arabic and the Indic scripts, and dashes and quotation marks. */
const WORD_EDGE = /^[\s!-@[\]{}\xab\xbb\u060c\u061b\u061f\u06d4\u0964\u0965\u200b\u200e-\u2027]?$/;

// Hangul syllables are composed by arithmetic: The Unicode Standard, section 3.12.
const [FIRST_SYLLABLE, LAST_SYLLABLE, NO_FINAL, FINALS] = [0xac00, 0xd7a3, 0x11a7, 28];

/** The syllable that an open syllable and a final jamo spell, or 0. As aliases, these would swell Korean metrics fivefold. */
function closedSyllableAt(text: string, index: number): number {
  const open = text.charCodeAt(index);
  const final = text.charCodeAt(index + 1) - NO_FINAL;
  const isOpen = open >= FIRST_SYLLABLE && open <= LAST_SYLLABLE && (open - FIRST_SYLLABLE) % FINALS === 0;
  return isOpen && final > 0 && final < FINALS ? open + final : 0;
}

/** A word must have spaces or punctuation on both sides, and a run of operators spaces. */
function standsAlone(text: string, start: number, end: number): boolean {
  const edge = OPERATORS.test(text.slice(start, end)) ? SPACE_OR_END : WORD_EDGE;
  return edge.test(text.charAt(start - 1)) && edge.test(text.charAt(end));
}

/** A font may shape a long row of operators, such as `====`, unlike any of its parts. */
function isPartOfLongOperator(text: string, start: number, end: number): boolean {
  let [from, to] = [start, end];
  while (start - from < MAX_OPERATOR_RUN && OPERATORS.test(text.charAt(from - 1))) from--;
  while (to - end < MAX_OPERATOR_RUN && OPERATORS.test(text.charAt(to))) to++;
  return to - from > Math.max(MAX_OPERATOR_RUN, end - start) && OPERATORS.test(text.slice(start, end));
}

/** Whether the glyph for the text from `start` to `end` is right among its neighbours. */
function fitsContext(
  glyph: ReadyGlyph,
  chain: FontChain,
  text: string,
  start: number,
  end: number,
  isSpaced: boolean,
) {
  const match = text.slice(start, end);
  const following = text.slice(end, end + 2);
  if (CONTINUATION.test(following)) return false;
  if (glyph.traits & STANDS_ALONE && (isSpaced || !standsAlone(text, start, end))) return false;
  // A joined emoji must not match a part of a longer one, such as a family of three within one of four.
  if (match.includes(JOINER) && (text[start - 1] === JOINER || /^\ufe0f?\u200d/.test(following)))
    return false;

  const isOptional =
    !glyph.isColor &&
    !(glyph.traits & ICON) &&
    SEPARATE_LETTERS.test(match) &&
    (isSpaced || ACCENT.test(following) || isPartOfLongOperator(text, start, end));
  return !isOptional || [...match].some((letter) => !findCharacter(chain, letter.charCodeAt(0)));
}

/**
 * The longest cluster of several characters that starts at `start`, and its length in the text.
 * With `isSpaced`, optional ligatures give way to their letters, as under CSS's `letter-spacing`.
 */
export function findCluster(
  chain: FontChain,
  text: string,
  start: number,
  end: number,
  isSpaced: boolean,
): [ReadyGlyph, number] | undefined {
  const syllable = start + 1 < end && closedSyllableAt(text, start);
  const composed = syllable && findCharacter(chain, syllable);
  let found: [ReadyGlyph, number] | undefined = composed ? [composed, 2] : undefined;
  const pair = unitPair(text, start);
  for (const font of chain.fonts) {
    const longest = Math.min(font.clusterLengths.get(pair) ?? 0, end - start);
    for (let length = longest; length > (found?.[1] ?? 1); length--) {
      const glyph = font.byText.get(text.slice(start, start + length));
      if (glyph && fitsContext(glyph, chain, text, start, start + length, isSpaced)) found = [glyph, length];
    }
    // A fallback's ligature must not take the place of letters that this font has.
    if ((pair & 0xffff) < FIRST_MARK && font.byText.has(pair >>> 16)) break;
  }
  return found;
}
