import { MARK } from '../../font/model.js';
import { isMark } from '../../font/unicode/properties.js';
import { canonicalKey } from '../../font/unicode/spellings.js';
import type { Correction, FontJob } from '../font-job.js';
import { factsOf } from './text-facts.js';

type Matcher = (text: string) => boolean;

export interface KerningCorrection {
  isLeft: Matcher;
  isRight: Matcher;
  kern: number;
}

/** The corrections in force at one size and density. */
export interface Corrections {
  kerning: KerningCorrection[];
  /** Device px to add to the advance of a character or cluster. */
  advanceOf(text: string): number;
}

/** A side names each of its characters, with the marks that follow it, in any spelling. */
function matcher(side: string): Matcher {
  if (side === 'any') return (text) => !(factsOf(text).traits & MARK);
  const members: string[] = [];
  for (const character of side) {
    if (members.length && isMark(character.codePointAt(0) as number))
      members[members.length - 1] += character;
    else members.push(character);
  }
  const keys = new Set(members.map(canonicalKey));
  // An emoji sequence is found whole in the side. A ligature such as `fi` is not what the class `fi` means.
  const isNamedSequence = (text: string) =>
    !factsOf(text).script && side.includes(text) && [...text].length > 1;
  return (text) => keys.has(canonicalKey(text)) || isNamedSequence(text);
}

export function isInScope(correction: Correction, size: number, density: number): boolean {
  const [from, to] = correction.sizes ?? [size, size];
  return size >= from && size <= to && density === (correction.density ?? density);
}

export const scaledCorrection = (correction: Correction, times: number): Correction =>
  'kern' in correction
    ? { ...correction, kern: correction.kern * times }
    : { ...correction, advance: correction.advance * times };

export function correctionsFor({ look, size, density }: FontJob): Corrections {
  const kerning: KerningCorrection[] = [];
  const advances: { isNamed: Matcher; advance: number }[] = [];
  for (const correction of look.corrections) {
    if (!isInScope(correction, size, density)) continue;
    if ('kern' in correction) {
      const { left, right, kern } = correction;
      kerning.push({ isLeft: matcher(left), isRight: matcher(right), kern });
    } else {
      advances.push({ isNamed: matcher(correction.characters), advance: correction.advance });
    }
  }
  return {
    kerning,
    advanceOf: (text) =>
      advances.reduce((sum, { isNamed, advance }) => sum + (isNamed(text) ? advance : 0), 0),
  };
}
