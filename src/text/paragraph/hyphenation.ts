/** Asks the caller's function where a word may be hyphenated. Only the words at the ends of lines are asked about. */
import { wrong } from '../../font/checks.js';
import { clusterEdges, lastWhere } from './breaks.js';
import { IDEOGRAPHS, SOFT_HYPHEN, syllableRoleAt, wordKindAt } from './characters.js';

/** Returns a word's parts, such as `['hy', 'phen']`. */
export type Hyphenate = (word: string) => readonly string[];

interface Word {
  start: number;
  end: number;
  /** The indices between its parts. */
  points: Set<number>;
}

export class Hyphenator {
  /** The word that was asked about last. It is kept, since a long word may span many lines. */
  private word: Word = { start: 0, end: 0, points: new Set() };

  constructor(
    private readonly text: string,
    private readonly hyphenate: Hyphenate,
  ) {}

  /** The last hyphenation point after `start` and up to `limit`, or `start` if there is none. */
  lastPoint(start: number, limit: number): number {
    return lastWhere(start, limit, (index) => this.wordAt(index)?.points.has(index) ?? false);
  }

  /** Scripts without spaces are never hyphenated. */
  private isInWord(index: number): boolean {
    const { text } = this;
    if (text.charCodeAt(index) === SOFT_HYPHEN) return true;
    return (
      /[LM]/.test(wordKindAt(text, index)) && !syllableRoleAt(text, index) && !IDEOGRAPHS.test(text[index])
    );
  }

  private wordAt(index: number): Word | undefined {
    if (index >= this.word.start && index < this.word.end) return this.word;
    if (!this.isInWord(index)) return undefined;
    let [start, end] = [index, index];
    while (this.isInWord(start - 1)) start--;
    while (this.isInWord(end)) end++;
    this.word = { start, end, points: this.pointsOf(start, end) };
    return this.word;
  }

  private pointsOf(start: number, end: number): Set<number> {
    const word = this.text.slice(start, end);
    const points = new Set<number>();
    // As in CSS, a word's own soft hyphens say where it breaks.
    if (word.includes(String.fromCharCode(SOFT_HYPHEN))) return points;
    const parts = this.hyphenate(word);
    if (!Array.isArray(parts) || parts.some((part) => typeof part !== 'string') || parts.join('') !== word) {
      wrong('result of hyphenate', parts, `a list of strings that make up ${JSON.stringify(word)}`);
    }
    const edges = new Set(clusterEdges(this.text, start, end));
    let index = start;
    for (const part of parts) {
      index += part.length;
      if (index > start && index < end && edges.has(index)) points.add(index);
    }
    return points;
  }
}
