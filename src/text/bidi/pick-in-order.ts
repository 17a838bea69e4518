import { type FontChain, findCharacter } from '../font-chain.js';
import { append, type MissingGlyph, pickGlyphs } from '../pick-glyphs.js';
import type { Spacing } from '../place-glyphs.js';
import { reverseGlyphs } from '../reverse-glyphs.js';
import { createRun, type Run } from '../run.js';
import { type Direction, needsBidi, resolveLevels, visualOrder } from './levels.js';
import { mirrorOf } from './mirrors.js';

/** Puts a right-to-left run's glyphs in order from the left, and mirrors its brackets where a font has the other. */
export function reverseAndMirror(run: Run, chain: FontChain): void {
  for (let i = 0; i < run.count; i++) {
    const { text } = run.glyphs[i];
    const codePoint = text.codePointAt(0) ?? 0;
    const mirror = mirrorOf(codePoint);
    if (mirror === codePoint || text !== String.fromCodePoint(codePoint)) continue;
    run.glyphs[i] = findCharacter(chain, mirror) ?? run.glyphs[i];
  }
  reverseGlyphs(run, 0, run.count);
}

/** Does what `pickGlyphs` does for a whole line, with the glyphs from left to right by UAX #9. */
export function pickGlyphsInOrder(
  run: Run,
  chain: FontChain,
  text: string,
  policy: MissingGlyph,
  direction: Direction,
  spacing?: Spacing,
): Run {
  if (!needsBidi(text, direction)) return pickGlyphs(run, chain, text, policy, 0, text.length, spacing);
  const { levels } = resolveLevels(text, direction);
  const levelRuns: { start: number; end: number; level: number }[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    while (levels[end] === levels[start]) end++;
    levelRuns.push({ start, end, level: levels[start] });
  }

  pickGlyphs(run, chain, '', policy);
  const part = createRun(chain.font);
  for (const { start, end, level } of visualOrder(levelRuns)) {
    pickGlyphs(part, chain, text, policy, start, end, spacing);
    if (level & 1) reverseAndMirror(part, chain);
    for (let i = 0; i < part.count; i++) append(run, part.glyphs[i], part.starts[i]);
    for (const character of part.missing ?? []) run.missing = (run.missing ?? new Set()).add(character);
  }
  return run;
}
