/** The marks that a font has as glyphs of their own, which draw where a cluster was not baked. */
import { MARK } from '../../font/model.js';
import { codePointsIn } from '../characters/ranges.js';
import type { CharacterSet } from '../font-job.js';
import type { StoredGlyph } from './glyph-store.js';
import { factsOf } from './text-facts.js';

export interface LoneMarks {
  /** Asked for by a script's name or a range. They draw on any letter, even where they land in the wrong place. */
  asked: string[];
  /** Baked only as parts of listed clusters, and misplaced on some other letter of the font. */
  unsafe: string[];
}

const isMarkGlyph = ({ glyph }: StoredGlyph) => !!((glyph.traits ?? 0) & MARK);
/** Groups marks by 128 code points, roughly Unicode's blocks. Many marks have no script to group them by. */
const blockOf = (text: string) => factsOf(text).codePoints[0] >> 7;

/** Whether a mark, drawn by itself after some glyph of a script, differs from what its face makes of the two. */
function isWrongOnSomeLetter(mark: string, script: string, found: Map<string, StoredGlyph>): boolean {
  const strike = found.get(mark)?.strike;
  for (const [text, base] of found) {
    if (base.strike !== strike || isMarkGlyph(base) || factsOf(text).script !== script) continue;
    if (strike?.shaper?.dependsOnContext([text, mark].map((each) => ({ text: each, form: 0 })))) return true;
  }
  return false;
}

export const isBakedInAnySpelling = (text: string, found: Map<string, StoredGlyph>) =>
  [text, ...factsOf(text).spellings].some((spelling) => found.has(spelling));

const [FIRST_ACCENT, LAST_ACCENT] = [0x300, 0x36f];
export const isAccent = (codePoint: number) => codePoint >= FIRST_ACCENT && codePoint <= LAST_ACCENT;
const ACCENTED_SCRIPTS = ['Latn', 'Grek', 'Cyrl'];
/** An alphabet in both cases shows whether a face moves its accents. */
const MAX_LETTERS_TRIED = 64;

/** The first cluster of a letter and one or two accents that the font lacks, and that its face would place otherwise. */
function misplacedAccents(found: Map<string, StoredGlyph>, accents: readonly string[]): string | undefined {
  const stacks = [...accents.map((accent) => [accent]), ...accents.map((accent) => [accent, accents[0]])];
  const isLetter = (text: string) => text.length === 1 && ACCENTED_SCRIPTS.includes(factsOf(text).script);
  for (const letter of [...found.keys()].filter(isLetter).slice(0, MAX_LETTERS_TRIED)) {
    const strike = found.get(letter)?.strike;
    for (const stack of stacks) {
      const parts = [letter, ...stack];
      if (parts.some((part) => found.get(part)?.strike !== strike)) continue;
      if (isBakedInAnySpelling(parts.join(''), found)) continue;
      if (strike?.shaper?.dependsOnContext(parts.map((text) => ({ text, form: 0 })))) return parts.join('');
    }
  }
  return undefined;
}

/** Accents that a range, an encoding or `all` brings draw in one place on every letter, with status code 0. */
export function accentNotices(
  found: Map<string, StoredGlyph>,
  { required, optional }: CharacterSet,
): string[] {
  // Only a vast range runs on into the accents. A script's name brings a few, with the clusters of its ordinary words.
  const hasAll = optional.some(([first, last]) => first < FIRST_ACCENT && last > FIRST_ACCENT);
  const accents = (hasAll ? codePointsIn([[FIRST_ACCENT, LAST_ACCENT]]) : required.filter(isAccent))
    .map((accent) => String.fromCharCode(accent))
    .filter((accent) => found.has(accent));
  const example = accents.length && misplacedAccents(found, accents);
  if (!example) return [];
  return [
    `Accents that make no single character with their letter, as in ${example}, will be misplaced unless their clusters are baked: add such text to "characters" as { text } or { file }.`,
  ];
}

/** `ligatures` are those that the font's features brought. */
export function sortLoneMarks(
  found: Map<string, StoredGlyph>,
  { clusters, syllables = [] }: CharacterSet,
  ligatures: readonly string[],
): LoneMarks {
  const marks = [...found].flatMap(([text, stored]) =>
    isMarkGlyph(stored) && factsOf(text).codePoints.length === 1 ? text : [],
  );
  if (!marks.length) return { asked: [], unsafe: [] };
  const scriptOfPart = new Map<string, string>();
  for (const cluster of [...clusters, ...syllables]) {
    for (const part of cluster)
      scriptOfPart.set(part, factsOf(cluster).script || (scriptOfPart.get(part) ?? ''));
  }
  const asked = marks.filter((mark) => !scriptOfPart.has(mark));
  const askedBlocks = new Set(asked.map(blockOf));

  // The given text itself draws a mark alone where no one face has its cluster, or a ligature takes its letter.
  const inUnbakedClusters = new Set(clusters.filter((cluster) => !found.has(cluster)).join(''));
  const ligatedScripts = new Set(ligatures.map((ligature) => factsOf(ligature).script));
  const unsafe = marks.filter((mark) => {
    const script = scriptOfPart.get(mark);
    if (
      !script ||
      askedBlocks.has(blockOf(mark)) ||
      inUnbakedClusters.has(mark) ||
      ligatedScripts.has(script)
    )
      return false;
    return isWrongOnSomeLetter(mark, script, found);
  });
  return { asked, unsafe };
}
