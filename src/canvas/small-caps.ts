/** Small capitals, made from the font's capitals as browsers make them. */
import { siblingOf } from '../runtime/store.js';
import type { ReadyFont } from '../text/ready-font.js';
import type { Run } from '../text/run.js';
import { isScalable, type ScaledFont, scaleFont } from '../text/scaled-font.js';

const SMALL_SIZE = 0.7;

/** Which letters each value of `fontVariantCaps` makes small. */
const IS_SMALL: Record<string, (isLowerCase: boolean) => boolean> = {
  'small-caps': (isLowerCase) => isLowerCase,
  'petite-caps': (isLowerCase) => isLowerCase,
  'all-small-caps': () => true,
  'all-petite-caps': () => true,
  unicase: (isLowerCase) => !isLowerCase,
};

export interface Capitals {
  text: string;
  /** For each unit of the text. */
  isSmall: boolean[];
}

/** Undefined for a value that leaves the text as it is. */
export function toCapitals(given: string, caps: string): Capitals | undefined {
  const makesSmall = IS_SMALL[caps];
  if (!makesSmall) return undefined;
  const capitals: Capitals = { text: '', isSmall: [] };
  for (const character of given) {
    const upper = character.toUpperCase();
    const isSmall = makesSmall(upper !== character);
    const shown = isSmall ? upper : character;
    capitals.text += shown;
    while (capitals.isSmall.length < capitals.text.length) capitals.isSmall.push(isSmall);
  }
  return capitals;
}

const smallFonts = new WeakMap<ReadyFont, ScaledFont>();

/** Swaps the glyphs of a run that is not placed yet for their small twins. */
export function shrinkCapitals({ glyphs, starts, count }: Run, { isSmall }: Capitals): void {
  for (let i = 0; i < count; i++) {
    const { font, design, advance } = glyphs[i];
    if (!isSmall[starts[i]] || !design || !isScalable(font)) continue;
    const { fontFamily, fontSize } = font.properties;
    const small =
      smallFonts.get(font) ??
      scaleFont(font.source, siblingOf(font.properties, fontFamily, fontSize * SMALL_SIZE));
    smallFonts.set(font, small);
    // A font file's designs have no advance, as that comes from shaping.
    glyphs[i] = { ...small.scaled(design), advance: advance * SMALL_SIZE };
  }
}
