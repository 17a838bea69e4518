import { INVARIANT_SYMBOLS } from './invariant.js';
import type { Spacing } from './place-glyphs.js';
import { FIRST_MARK, type ReadyFont, type ReadyGlyph, unitPair } from './ready-font.js';
import type { Run } from './run.js';
import { isScalable } from './scaled-font.js';

/** A font with the loaded fonts that stand behind it. The store makes a new one whenever fonts change. */
export interface FontChain {
  /** Tells chains apart in the keys of cached runs. */
  id: number;
  font: ReadyFont;
  /** The font, then its fallbacks in order. */
  fonts: ReadyFont[];
  invariant: ReadyFont | undefined;
  /** Whether its runs must be rasterized before they are painted. */
  hasScalable: boolean;
  /** That of the first font which has one. */
  shape: Shaper | undefined;
  /** Glyphs found so far, by unit, that no following unit below `FIRST_MARK` can change. */
  quick: (ReadyGlyph | undefined)[];
  /** Boxes made for missing characters, by code point. */
  boxes: Map<number, ReadyGlyph>;
}

/**
 * Appends the glyphs for as much of a text, from `start`, as font files of the chain are the first to have.
 * Returns the index after that, which is `start` where the next cluster is not theirs.
 */
export type Shaper = (
  run: Run,
  chain: FontChain,
  text: string,
  start: number,
  end: number,
  spacing?: Spacing,
) => number;

/** A face from a font file, which shapes text as it comes. */
export interface ShapingFont extends ReadyFont {
  shape: Shaper;
}

const shaperOf = (font: Partial<ShapingFont>) => font.shape;

let chainCount = 0;

export const createChain = (fonts: ReadyFont[], invariant?: ReadyFont): FontChain => ({
  id: chainCount++,
  font: fonts[0],
  fonts,
  invariant,
  hasScalable: fonts.concat(invariant ?? []).some(isScalable),
  shape: fonts.map(shaperOf).find(Boolean),
  quick: new Array(FIRST_MARK).fill(undefined),
  boxes: new Map(),
});

/** What draws for a character that no font has: an emoji's symbol, or a space for a no-break space. */
function standInFor(codePoint: number): number {
  if (codePoint === 0x1f60a || codePoint === 0x1f600 || codePoint === 0x1f603) return 0x263a;
  if (codePoint === 0x1f622) return 0x2639;
  return codePoint === 0xa0 || codePoint === 0x2007 || codePoint === 0x202f ? 32 : 0;
}

/** The glyph for one character. Tabs and line ends are spaces. */
export function findCharacter(chain: FontChain, codePoint: number): ReadyGlyph | undefined {
  if ((codePoint > 8 && codePoint < 14) || codePoint === 0x85 || codePoint >> 1 === 0x2028 >> 1)
    codePoint = 32;
  let glyph = chain.invariant?.byText.get(codePoint);
  if (glyph && INVARIANT_SYMBOLS.includes(glyph.text)) return glyph;
  for (const font of chain.fonts) {
    glyph = font.byText.get(codePoint);
    if (glyph) return glyph;
  }
  const standIn = standInFor(codePoint);
  return standIn ? findCharacter(chain, standIn) : undefined;
}

/** The longest cluster of several characters that starts at `start`, and its length in the text. */
export function findCluster(
  chain: FontChain,
  text: string,
  start: number,
  end: number,
): [ReadyGlyph, number] | undefined {
  let found: [ReadyGlyph, number] | undefined;
  const pair = unitPair(text, start);
  for (const font of chain.fonts) {
    const longest = Math.min(font.clusterLengths.get(pair) ?? 0, end - start);
    for (let length = longest; length > (found?.[1] ?? 1); length--) {
      const glyph = font.byText.get(text.slice(start, start + length));
      if (glyph) found = [glyph, length];
    }
    // A fallback's ligature must not take the place of letters that this font has.
    if ((pair & 0xffff) < FIRST_MARK && font.byText.has(pair >>> 16)) break;
  }
  return found;
}
