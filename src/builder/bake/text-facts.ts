import { codePointsOf, scriptOf, traitsOf } from '../../font/unicode/properties.js';
import { otherSpellings } from '../../font/unicode/spellings.js';

/** What Unicode says of a character or cluster, whatever the font. */
export interface TextFacts {
  codePoints: number[];
  /** Such as `Latn`; empty where all scripts share the text. */
  script: string;
  traits: number;
  spellings: string[];
}

const MAX_REMEMBERED = 4096;
const remembered = new Map<string, TextFacts>();

/** Remembered, since the fonts of a build ask about the same few hundred texts. */
export function factsOf(text: string): TextFacts {
  let facts = remembered.get(text);
  if (!facts) {
    const codePoints = codePointsOf(text);
    facts = {
      codePoints,
      script: scriptOf(codePoints),
      traits: traitsOf(codePoints),
      spellings: otherSpellings(codePoints),
    };
    if (remembered.size === MAX_REMEMBERED) remembered.clear();
    remembered.set(text, facts);
  }
  return facts;
}
