import { INVARIANT_SYMBOLS } from './invariant.js';
import type { Spacing } from './place-glyphs.js';
import { FIRST_MARK, type ReadyFont, type ReadyGlyph } from './ready-font.js';
import type { Run } from './run.js';
import { isScalable } from './scaled-font.js';

/** A font with its loaded fallbacks. The store makes a new one whenever fonts change. */
export interface FontChain {
  /** Tells chains apart in the keys of cached runs. */
  id: number;
  font: ReadyFont;
  /** The font, then its fallbacks in order. */
  fonts: ReadyFont[];
  /** The font of the symbols that look the same in every family, if it is loaded. */
  invariant: ReadyFont | undefined;
  /** Whether its runs must be rasterized before they are painted. */
  hasScalable: boolean;
  /** Present where one of its fonts is a font file. */
  shape: Shaper | undefined;
  /** The fast path: glyphs that start no ligature, by UTF-16 unit. An entry is valid unless a mark follows it. */
  quick: (ReadyGlyph | undefined)[];
  /** Boxes made for missing characters, by code point. */
  boxes: Map<number, ReadyGlyph>;
}

/**
 * Appends glyphs from the chain's font files, from `start` up to the first cluster that a built font should draw or
 * that no font has. Returns the index where it stopped, which may be `start`.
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

const SPACE = 0x20;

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

/** What draws for a character that no font has. */
const SUBSTITUTES = new Map([
  // The no-break space and the Ogham space.
  [0xa0, SPACE],
  [0x1680, SPACE],
  // The hyphen and the non-breaking hyphen.
  [0x2010, 0x2d],
  [0x2011, 0x2010],
  // The figure dash becomes an en dash.
  [0x2012, 0x2013],
  // Smiling and crying emoji become ☺ and ☹.
  [0x1f600, 0x263a],
  [0x1f603, 0x263a],
  [0x1f60a, 0x263a],
  [0x1f622, 0x2639],
]);

/** The Unicode spaces of a set width, and for each how many make an em. */
const EM_SPACES = '\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2009\u200a\u205f\u3000';
const PARTS_OF_EM = [2, 1, 2, 1, 3, 4, 6, 5, 16, 4.5, 1];

/** The usual width of a Unicode space, as HarfBuzz gives it for a font that lacks one; NaN for other characters. */
function widthOfSpace(chain: FontChain, character: string, space: ReadyGlyph): number {
  if (character === '\u202f') return space.advance / 2;
  if (character === '\u2007') return (findCharacter(chain, 0x30) ?? space).advance;
  if (character === '\u2008') return (findCharacter(chain, 0x2e) ?? space).advance;
  const { fontSize, pixelDensity } = chain.font.properties;
  return (fontSize * pixelDensity) / PARTS_OF_EM[EM_SPACES.indexOf(character)];
}

function createSpace(chain: FontChain, codePoint: number): ReadyGlyph | undefined {
  const space = codePoint >= 0x2000 && codePoint <= 0x3000 && findCharacter(chain, SPACE);
  if (!space) return undefined;
  const text = String.fromCharCode(codePoint);
  const width = widthOfSpace(chain, text, space);
  const advance = space.font.isScaled ? width : Math.round(width);
  return width ? { ...space, text, advance, kernOffset: 0, kernColumn: 0 } : undefined;
}

const isTabOrLineEnd = (codePoint: number) =>
  (codePoint >= 9 && codePoint <= 13) || codePoint === 0x85 || codePoint === 0x2028 || codePoint === 0x2029;

/** The glyph for one character. Tabs and line ends are spaces. */
export function findCharacter(chain: FontChain, codePoint: number): ReadyGlyph | undefined {
  if (isTabOrLineEnd(codePoint)) codePoint = SPACE;
  let glyph = chain.invariant?.byText.get(codePoint);
  if (glyph && INVARIANT_SYMBOLS.includes(glyph.text)) return glyph;
  for (const font of chain.fonts) {
    glyph = font.byText.get(codePoint);
    if (glyph) return glyph;
  }
  const substitute = SUBSTITUTES.get(codePoint);
  return substitute ? findCharacter(chain, substitute) : createSpace(chain, codePoint);
}
