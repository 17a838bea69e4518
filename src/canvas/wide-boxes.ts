import type { Run } from '../text/run.js';

/** Chinese, Japanese and Korean characters that fill an em in any font. */
const WIDE = /[\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe4f\uff01-\uff60\u{20000}-\u{3ffff}]/u;

/**
 * Gives the box for such a character the room that the character takes, in a run that is not placed yet. Libraries lay
 * out by it even where they draw none: ECharts takes the width of 国 as the height of a line.
 */
export function widenBoxes({ glyphs, starts, count, font, missing }: Run, text: string): void {
  const em = font.properties.fontSize * font.properties.pixelDensity;
  for (let i = 0; i < count; i++) {
    const [character] = text.slice(starts[i], starts[i] + 2);
    if (missing?.has(character) && WIDE.test(character) && glyphs[i].advance < em) {
      glyphs[i] = { ...glyphs[i], advance: em };
    }
  }
}
