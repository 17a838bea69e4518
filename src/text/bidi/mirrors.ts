import { MIRROR_OFFSETS } from '../../font/unicode/bidi-tables.js';
import { lookupIn } from '../../font/unicode/lookup.js';

const offsetOf = /* @__PURE__ */ lookupIn(MIRROR_OFFSETS, (digits) => Number.parseInt(digits || '0', 36));

/** What a character such as `(` shows as in right-to-left text. Most are their own mirror. */
export const mirrorOf = (codePoint: number) => codePoint + offsetOf(codePoint);

/** The characters that mirroring can bring into a text, each once. */
export function mirrorsOf(text: string): string {
  let mirrors = '';
  for (const character of new Set(text)) {
    const codePoint = character.codePointAt(0) as number;
    if (offsetOf(codePoint)) mirrors += String.fromCodePoint(mirrorOf(codePoint));
  }
  return mirrors;
}
