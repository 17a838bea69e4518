import { scriptCounts } from '../../builder/characters/named-characters.js';
import { formatRange, merge, sizeOf } from '../../builder/characters/ranges.js';

export interface Coverage {
  characterCount: number;
  /** As `characters` takes them, such as `U+0020-007E`. */
  ranges: string[];
  /** How many characters it has of each script, the most first. */
  scripts: Record<string, number>;
}

export function coverageOf(codePoints: Iterable<number>): Coverage {
  const ranges = merge(Array.from(codePoints, (codePoint) => [codePoint, codePoint]));
  return { characterCount: sizeOf(ranges), ranges: ranges.map(formatRange), scripts: scriptCounts(ranges) };
}
