/** One size of a font file. It gains glyphs as texts call for them. */
import type { BakedFont, Baker } from '../../builder/bake/bake-font.js';
import { factsOf } from '../../builder/bake/text-facts.js';
import { type Range, rangesOf, within } from '../../builder/characters/ranges.js';
import { type Selection, select, toCharacterSet, unite } from '../../builder/characters/selection.js';
import { selectGraphemes, splitClusters } from '../../builder/characters/text-characters.js';
import { wordsIn } from '../../builder/characters/words.js';
import type { Font, Sprite } from '../../font/model.js';
import type { FileFamily } from './file-family.js';

/** Adding glyphs takes time for each one that the font has, so past this many it starts again from the text at hand. */
const MAX_GRAPHEMES = 1024;
/** What the runtime, or a caller's `replaceWith`, may draw in place of a character that the font lacks. */
const SUBSTITUTES: Range[] = [[0x20, 0x7e], ...rangesOf('¤·¿×•…■□▯◊☹☺\ufffd')];
/** A text without these has no clusters. */
const PAST_LATIN = /[\u0300-\uffff]/;

// Rough costs in the store: tables for a font, objects for a glyph, and for a pixel its byte and its entry in the painter's list.
const [FONT_BYTES, GLYPH_BYTES, PIXEL_BYTES] = [32_000, 800, 3];

const pixelsOf = (sprite?: Sprite) => sprite?.pixels?.length ?? 0;

const bytesOf = ({ glyphs, kerning }: Font) =>
  glyphs.reduce(
    (sum, glyph) => sum + GLYPH_BYTES + PIXEL_BYTES * (pixelsOf(glyph) + pixelsOf(glyph.outline)),
    FONT_BYTES + kerning.values.byteLength,
  );

const graphemesOf = (text: string): Iterable<string> => (PAST_LATIN.test(text) ? splitClusters(text) : text);

/** The stretches of several graphemes that may become one glyph: icons' names, or under `calt` operators and words. */
function joinedIn(text: string, { shaper }: Baker): string[] {
  if (shaper?.isIconFont) return shaper.iconNamesIn(text);
  return shaper?.isContextual ? wordsIn(text) : [];
}

function covers({ glyphs }: Font, { required, clusters }: Selection): boolean {
  const texts = new Set(glyphs.map(({ text }) => text));
  const isCovered = ([codePoint]: Range) => codePoint < 0x20 || texts.has(String.fromCodePoint(codePoint));
  return required.every(isCovered) && clusters.every((cluster) => texts.has(cluster));
}

/** What a text may draw with, of the ranges that a set allows. `e` and an acute draw as `é` where it has that. */
function allowedOf({ required, optional, clusters }: Selection, allowed: Range[]): Range[] {
  const texts = [...required.map(([codePoint]) => String.fromCodePoint(codePoint)), ...clusters];
  const spellings = texts.flatMap((text) => [text, ...factsOf(text).spellings]);
  const wanted = [...optional, ...SUBSTITUTES, ...rangesOf(spellings.join(''))];
  return within(wanted, allowed);
}

export class GrowingFont {
  bytes = 0;
  private baker?: Baker;
  private seen = new Set<string>();
  /** What `joinedIn` found. */
  private seenWords = new Set<string>();
  /** Under `characters`: the optional ranges that were baked last. */
  private lastAllowed?: string;

  constructor(
    private readonly family: FileFamily,
    private readonly createBaker: () => Baker,
    private readonly maxBytes: number,
  ) {}

  /** A font that covers `text`, or undefined if the last one that this gave does. */
  grownFor(text: string): Font | undefined {
    const grown = this.baker && this.hasSeen(text, this.baker) ? undefined : this.grow(text);
    if (this.baker && PAST_LATIN.test(text)) this.family.checkWords(text, this.baker);
    return grown;
  }

  private grow(text: string): Font | undefined {
    const startsOver = this.seen.size + this.seenWords.size > MAX_GRAPHEMES || this.bytes > this.maxBytes;
    const baker = (!startsOver && this.baker) || this.createBaker();
    const seen = new Set([...(startsOver ? [] : this.seen), ...graphemesOf(text)]);
    const seenWords = new Set([...(startsOver ? [] : this.seenWords), ...joinedIn(text, baker)]);

    const wanted = {
      ...selectGraphemes(seen),
      icons: baker.shaper?.isIconFont ? [...seenWords] : [],
      // Letters that are in no word get checked in pairs, as in a build. Here the real words are checked as they come.
      words: [...seen, ...seenWords],
    };
    const baked = this.family.takesAnyCharacter
      ? this.bakeAny(baker, wanted)
      : this.bakeAllowed(baker, wanted);
    this.seen = seen;
    this.seenWords = seenWords;
    if (!baked) return undefined;
    this.baker = baker;
    this.bytes = bytesOf(baked.font);
    this.family.notify(baked.notices);
    return baked.font;
  }

  private hasSeen(text: string, baker: Baker): boolean {
    for (const grapheme of graphemesOf(text)) if (!this.seen.has(grapheme)) return false;
    return joinedIn(text, baker).every((word) => this.seenWords.has(word));
  }

  private bakeAny(baker: Baker, wanted: Selection): BakedFont {
    const always = select({ required: this.family.parts.characters.required.map((each) => [each, each]) });
    const baked = baker.bake(toCharacterSet(unite([always, wanted])));
    if (covers(baked.font, wanted)) return baked;
    return baker.bake(toCharacterSet(unite([always, wanted, select({ optional: SUBSTITUTES })])));
  }

  /** Bakes at once what `characters` lists one by one. The characters of a script's name or `all` wait until a text needs them. */
  private bakeAllowed(baker: Baker, wanted: Selection): BakedFont | undefined {
    const { characters } = this.family.parts;
    const optional = allowedOf(wanted, characters.optional);
    if (`${optional}` === this.lastAllowed) return undefined;
    const baked = baker.bake({ ...characters, optional, words: [...(characters.words ?? []), ...this.seen] });
    this.lastAllowed = `${optional}`;
    return baked;
  }
}
