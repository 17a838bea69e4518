/** Cuts a text into items that HarfBuzz can shape: each has one face, one script and one direction. */

import { RIGHT_TO_LEFT } from '../font/model.js';
import { splitGraphemes } from '../font/unicode/graphemes.js';
import { codePointsOf, isDefaultIgnorable, scriptOf, traitsOf } from '../font/unicode/properties.js';
import { type FontChain, findCharacter } from '../text/font-chain.js';
import type { ReadyFont } from '../text/ready-font.js';
import type { ScaledFont } from '../text/scaled-font.js';
import { Cache } from './cache.js';
import { FamilyFont } from './family-font.js';
import type { StyledFace } from './styled-face.js';

/** The font of the chain that draws something, and those of its faces that can. */
interface Owner {
  font: ScaledFont;
  faces: StyledFace[];
}

export interface Item extends Owner {
  /** Indices of code points. */
  start: number;
  end: number;
  /** ISO 15924. Empty where it has only digits, punctuation and symbols. */
  script: string;
  /** Undefined where it has no letter and no digit. */
  isRightToLeft: boolean | undefined;
}

/** A built font, or the symbols that look the same in all fonts. They are not shaped here. */
const BUILT = 'built';

/** A grapheme, or a character of one. */
interface Part extends Pick<Item, 'script' | 'isRightToLeft'> {
  /** In code points. */
  length: number;
  owner: Owner | typeof BUILT | undefined;
  isInvisible: boolean;
}

const PART_BYTES = 300;
const partsByGrapheme = new Cache<Part[]>();

const EMOJI_SELECTOR = '\ufe0f';
/** European and Arabic-Indic digits, which run from left to right in any script. */
const DIGIT = /^[0-9\u0660-\u0669\u06f0-\u06f9]/;
/** Words mix these, and fonts kern across them. Hangul is apart: HarfBuzz composes jamo only under its own script. */
const HAN_SCRIPTS = ['Hani', 'Hira', 'Kana', 'Bopo'];

const familyOf = (font: ReadyFont) => {
  const { source } = font as ScaledFont;
  return source instanceof FamilyFont ? source : undefined;
};

function fileOwner(font: ReadyFont, family: FamilyFont, cluster: string): Owner | undefined {
  const first = family.faces.find((face) => face.covers(cluster));
  if (!first) return undefined;
  const isTwin = (face: StyledFace) =>
    !!first.subsetOf && face.subsetOf === first.subsetOf && face.covers(cluster);
  return { font: font as ScaledFont, faces: family.faces.filter((face) => face === first || isTwin(face)) };
}

/** The first font that has all of a cluster. With U+FE0F, one that has it in colour goes before the others. */
function ownerOf(chain: FontChain, cluster: string, codePoints: number[]): Owner | typeof BUILT | undefined {
  const [base] = codePoints;
  if (chain.invariant && findCharacter(chain, base)?.font === chain.invariant) return BUILT;
  const wantsColor = cluster.includes(EMOJI_SELECTOR);
  let plain: Owner | typeof BUILT | undefined;
  for (const font of chain.fonts) {
    const family = familyOf(font);
    if (family) {
      const owner = fileOwner(font, family, cluster);
      if (owner && (!wantsColor || owner.faces[0].isColored(base))) return owner;
      plain ??= owner;
    } else if (font.byText.has(cluster)) {
      return BUILT;
    } else if (codePoints.every((each) => font.byText.has(each) || isDefaultIgnorable(each))) {
      if (!wantsColor) return BUILT;
      plain ??= BUILT;
    }
  }
  return plain;
}

function directionOf(text: string, codePoints: number[], script: string): boolean | undefined {
  if (traitsOf(codePoints) & RIGHT_TO_LEFT) return true;
  return script || DIGIT.test(text) ? false : undefined;
}

/** One that no font has whole goes a character at a time. */
function partsOf(chain: FontChain, text: string): Part[] {
  const codePoints = codePointsOf(text);
  const owner = ownerOf(chain, text, codePoints);
  const { length } = codePoints;
  if (!owner && length > 1) return Array.from(text, (character) => partsOf(chain, character)).flat();
  const script = scriptOf(codePoints);
  const isInvisible = codePoints.every(isDefaultIgnorable);
  return [{ length, owner, script, isRightToLeft: directionOf(text, codePoints, script), isInvisible }];
}

function* partsOfText(chain: FontChain, text: string): Generator<Part> {
  for (const grapheme of splitGraphemes(text)) {
    let parts = partsByGrapheme.of(chain).get(grapheme);
    if (!parts) {
      parts = partsOf(chain, grapheme);
      partsByGrapheme.set(chain, grapheme, parts, PART_BYTES * grapheme.length);
    }
    yield* parts;
  }
}

const isSameScript = (a: string, b: string) =>
  !a || !b || a === b || (HAN_SCRIPTS.includes(a) && HAN_SCRIPTS.includes(b));

/** The items of as much of a text as font files draw. What has no script or direction joins its neighbour. */
export function itemize(chain: FontChain, text: string): Item[] {
  const items: Item[] = [];
  let end = 0;
  for (const { length, owner, script, isRightToLeft, isInvisible } of partsOfText(chain, text)) {
    const last: Item | undefined = items[items.length - 1];
    end += length;
    if (isInvisible) {
      // Joiners and selectors need no glyph, but they change their neighbours'.
      if (last) last.end = end;
      continue;
    }
    if (!owner || owner === BUILT) break;

    const faces = last?.faces.filter((face) => owner.faces.includes(face));
    const isSameDirection = (last?.isRightToLeft ?? isRightToLeft) === (isRightToLeft ?? last?.isRightToLeft);
    if (faces?.length && isSameDirection && isSameScript(last.script, script)) {
      last.end = end;
      last.faces = faces;
      last.isRightToLeft ??= isRightToLeft;
      // Fonts keep the rules for Japanese under kana.
      if (!last.script || (script && last.script === 'Hani')) last.script = script;
    } else {
      items.push({ font: owner.font, faces: owner.faces, start: last?.end ?? 0, end, script, isRightToLeft });
    }
  }
  return items;
}
