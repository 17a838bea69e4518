import type { Font, Glyph } from '../../font/model.js';
import type { CharacterSet, FontJob } from '../font-job.js';
import type { Rasterizer, Typeface } from '../rasterizer.js';
import { correctionsFor } from './corrections.js';
import { kernGlyphs } from './font-kerning.js';
import { inFontUnits } from './font-units.js';
import { listGlyphs } from './glyph-list.js';
import { GlyphStore, type StoredGlyph } from './glyph-store.js';
import type { Shaper } from './shaper.js';
import { shapingNotices } from './shaping-notices.js';
import { subsetOrder } from './subset-order.js';
import { factsOf } from './text-facts.js';
import { wholeWordNotices } from './whole-words.js';

export interface BakedFont {
  font: Font;
  /** The required characters and the clusters that no face has. */
  missing: string[];
  /** Sentences for the user. */
  notices: string[];
}

/** Bakes one font for any characters. A glyph, and its kerning with another, are the same in every set. */
export interface Baker {
  /** Rasterizes only the glyphs that no earlier call has. */
  bake(characters: CharacterSet): BakedFont;
  /** The first face's shaper. */
  readonly shaper?: Shaper;
  /** Notices for the words that the font baked last draws differently from how its faces shape them. */
  checkWords(words: readonly string[]): string[];
}

/** An open Hangul syllable and a final jamo, which the runtime composes by itself. */
const HALF_COMPOSED = /^[\uac00-\ud7a3][\u11a8-\u11c2]$/;

/** Gives each glyph the spellings that no other glyph has, as its text or as an earlier alias. Returns them all. */
function assignAliases(glyphs: readonly Glyph[]): Set<string> {
  const taken = new Set(glyphs.map((glyph) => glyph.text));
  for (const glyph of glyphs) {
    if (glyph.form) continue;
    const aliases = factsOf(glyph.text).spellings.filter(
      (spelling) => !taken.has(spelling) && !HALF_COMPOSED.test(spelling),
    );
    for (const alias of aliases) taken.add(alias);
    if (aliases.length) glyph.aliases = aliases;
  }
  return taken;
}

/** `opened` are the job's faces, in their order. */
export function createBaker(given: FontJob, opened: readonly Typeface[]): Baker {
  const order = subsetOrder(given.faces, opened);
  const job = { ...given, faces: order.map((index) => given.faces[index]) };
  const typefaces = order.map((index) => opened[index]);
  const sized = job.isScalable ? inFontUnits(job, typefaces[0]) : job;
  const corrections = correctionsFor(sized);
  const store = new GlyphStore(sized, typefaces, corrections);
  let lastFound = new Map<string, StoredGlyph>();
  return {
    shaper: store.strikeOf(0).shaper,
    checkWords: (words) => wholeWordNotices(words, lastFound),
    bake(characters) {
      const list = listGlyphs(characters, job, typefaces, store);
      lastFound = list.found;
      const stored = [...list.found.values(), ...list.forms];
      const { kerning, rowOf, columnOf } = kernGlyphs(stored, sized.look, corrections.kerning);
      const glyphs = stored.map(({ glyph }, i) => ({ ...glyph, kernRow: rowOf[i], kernColumn: columnOf[i] }));
      const drawable = assignAliases(glyphs);
      const missing = list.lacking.filter((text) => !drawable.has(text));
      const notices = [
        ...store.notices(missing.length > 0),
        ...shapingNotices(list, characters, store.strikeOf(0)),
      ];
      return { font: { line: store.line, glyphs, kerning, ...store.rendering }, missing, notices };
    },
  };
}

export async function openBaker(job: FontJob, rasterizer: Rasterizer): Promise<Baker> {
  const typefaces: Typeface[] = [];
  // One at a time, so that of two bad faces it is always the first that is reported.
  for (const source of job.faces) typefaces.push(await rasterizer.open(source, job.isScalable));
  return createBaker(job, typefaces);
}

export async function bakeFont(job: FontJob, rasterizer: Rasterizer): Promise<BakedFont> {
  return (await openBaker(job, rasterizer)).bake(job.characters);
}
