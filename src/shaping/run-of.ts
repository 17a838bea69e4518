import { JOINED_TO_NEXT, JOINED_TO_PREVIOUS, RIGHT_TO_LEFT } from '../font/model.js';
import { scriptOf, traitsOf } from '../font/unicode/properties.js';
import type { Run } from './shape-plan.js';

const ZERO_WIDTH_JOINER = 0x200d;

/** Some characters as HarfBuzz is to shape them, with joiners around them that call for a contextual form. */
export function runOf(codePoints: readonly number[], form: number): Run {
  const before = form & JOINED_TO_PREVIOUS ? [ZERO_WIDTH_JOINER] : [];
  const after = form & JOINED_TO_NEXT ? [ZERO_WIDTH_JOINER] : [];
  return {
    codePoints: [...before, ...codePoints, ...after],
    contextBefore: before.length,
    contextAfter: after.length,
    // Fonts keep the features of digits and punctuation under Latin.
    script: scriptOf(codePoints) || 'Latn',
    isRightToLeft: !!(traitsOf(codePoints) & RIGHT_TO_LEFT),
  };
}
