/** The marks that a font has as glyphs of their own, which draw where a cluster was not baked. */
import { MARK } from '../../font/model.js';
import type { CharacterSet } from '../font-job.js';
import type { StoredGlyph } from './glyph-store.js';
import { factsOf } from './text-facts.js';

export interface LoneMarks {
  /** Asked for by a script's name or a range. They draw on any letter, rightly or not. */
  asked: string[];
  /** They only came along with clusters, and would come out wrong on some other letter of the font. */
  unsafe: string[];
}

const isMarkGlyph = ({ glyph }: StoredGlyph) => !!((glyph.traits ?? 0) & MARK);
/** Near enough to Unicode's blocks. Scripts would not do, as many marks belong to none. */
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
