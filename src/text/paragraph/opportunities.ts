/** Break opportunities: those of UAX #14, as the caller's options change them. */
import { lastOpportunity, lastWhere } from './breaks.js';
import { SOFT_HYPHEN, syllableRoleAt, wordKindAt } from './characters.js';
import { type Hyphenate, Hyphenator } from './hyphenation.js';
import type { Paragraph } from './model.js';
import { isInsideSyllable } from './syllables.js';
import { findWordEdges, type Segmenter } from './word-edges.js';

export const WORD_BREAKS = ['normal', 'keep-all'] as const;

export interface BreakRules {
  wordBreak: (typeof WORD_BREAKS)[number];
  segmenter: Segmenter | undefined;
  hyphenate: Hyphenate | undefined;
}

export interface Break {
  index: number;
  isHyphenated: boolean;
}

const isBetweenLetters = (text: string, index: number) =>
  !!(wordKindAt(text, index - 1) && wordKindAt(text, index));

/** `keep-all` allows no break between two letters, unless a segmenter finds a word's edge there. */
const keepAllRule = (text: string, edges: Set<number> | undefined) => (index: number) =>
  !isBetweenLetters(text, index) || !!edges?.has(index);

/** The last of a segmenter's word edges in Thai and its like, which UAX #14 leaves to a dictionary. */
const lastDictionaryBreak = (text: string, start: number, limit: number, edges: Set<number>) =>
  lastWhere(
    start,
    limit,
    (index) =>
      edges.has(index) &&
      !!(syllableRoleAt(text, index - 1) || syllableRoleAt(text, index)) &&
      isBetweenLetters(text, index) &&
      wordKindAt(text, index) !== 'M' &&
      !isInsideSyllable(text, index),
  );

export class Opportunities {
  private readonly hyphenator: Hyphenator | undefined;
  /** The segmenter's word edges, for the paragraph that was asked about last. */
  private words: { paragraph: Paragraph; edges: Set<number> } | undefined;

  constructor(
    private readonly text: string,
    private readonly rules: BreakRules,
  ) {
    this.hyphenator = rules.hyphenate && new Hyphenator(text, rules.hyphenate);
  }

  /** The last one after `start` and up to `limit`. Its index is `start` if there is none. */
  last(paragraph: Paragraph, start: number, limit: number): Break {
    const { text, rules } = this;
    if (limit >= paragraph.end) return { index: limit, isHyphenated: false };
    const edges = this.wordEdgesOf(paragraph);
    const isAllowed = rules.wordBreak === 'keep-all' ? keepAllRule(text, edges) : undefined;
    let index = lastOpportunity(text, start, limit, paragraph.end, isAllowed);
    if (edges) index = lastDictionaryBreak(text, index, limit, edges);
    const point = this.hyphenator?.lastPoint(index, limit) ?? index;
    return { index: point, isHyphenated: point > index || text.charCodeAt(index - 1) === SOFT_HYPHEN };
  }

  private wordEdgesOf(paragraph: Paragraph): Set<number> | undefined {
    const { segmenter } = this.rules;
    if (segmenter && this.words?.paragraph !== paragraph) {
      this.words = { paragraph, edges: findWordEdges(this.text, paragraph.start, paragraph.end, segmenter) };
    }
    return this.words?.edges;
  }
}
