/** Other tools know one glyph for each code point, and whole pixels. This is what they can take of a font. */
import { kerningPairs } from '../../font/kerning.js';
import type { Font, Glyph } from '../../font/model.js';
import { MAX_KERNING_PAIRS } from '../common/limits.js';
import type { ExportOptions } from './export-options.js';

/** The code of the glyph for missing characters, as in BMFont. */
export const MISSING = -1;

export const codeLabel = (code: number) => `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;

/** The first few of many texts, for a notice. */
export function someOf(texts: string[]): string {
  const shown = texts.slice(0, 8).map((text) => JSON.stringify(text));
  return `${shown.join(' ')}${texts.length > 8 ? ` and ${texts.length - 8} more` : ''}`;
}

function soleCode(text: string): number | undefined {
  const code = text.codePointAt(0);
  if (code === undefined) return MISSING;
  return text.length === (code > 0xffff ? 2 : 1) ? code : undefined;
}

/** Glyphs by code point, ascending. A cluster such as `e\u0301` stands under its composed spelling, if it has one. */
export function glyphsByCode(font: Font, onNotice?: ExportOptions['onNotice']): Map<number, Glyph> {
  const byCode = new Map<number, Glyph>();
  for (const glyph of font.glyphs.filter(({ form }) => !form)) {
    const ownCode = soleCode(glyph.text);
    const code = ownCode ?? glyph.aliases?.map(soleCode).find((each) => each !== undefined);
    if (code !== undefined && (ownCode !== undefined || !byCode.has(code))) byCode.set(code, glyph);
  }
  const kept = new Set(byCode.values());
  const leftOut = new Set(font.glyphs.filter((glyph) => !kept.has(glyph)).map(({ text }) => text));
  if (leftOut.size) {
    onNotice?.(`The format has no clusters or joined forms, so these are left out: ${someOf([...leftOut])}.`);
  }
  return new Map([...byCode].sort(([a], [b]) => a - b));
}

/** The pairs of code points that kern by at least half a pixel, ascending, with amounts rounded. */
export function kerningByCode(font: Font, byCode: Map<number, Glyph>): [number, number, number][] {
  const codes = [...byCode.keys()].filter((code) => code !== MISSING);
  const glyphs = codes.map((code) => byCode.get(code) as Glyph);
  const pairs: [number, number, number][] = [];
  for (const [left, right, amount] of kerningPairs({ ...font, glyphs })) {
    if (Math.round(amount)) pairs.push([codes[left], codes[right], Math.round(amount)]);
    if (pairs.length > MAX_KERNING_PAIRS) {
      throw new RangeError(`The font has over ${MAX_KERNING_PAIRS} kerning pairs; export fewer characters`);
    }
  }
  return pairs;
}

export function noteRounding({ glyphs, kerning }: Font, onNotice?: ExportOptions['onNotice']): void {
  if (glyphs.some(({ advance }) => advance % 1) || kerning.values.some((amount) => amount % 1)) {
    onNotice?.('The format holds whole pixels, so advances and kerning are rounded.');
  }
}

export function noteLostColors({ glyphs }: Font, onNotice?: ExportOptions['onNotice']): void {
  const texts = glyphs.filter(({ isColor }) => isColor).map(({ text }) => text);
  if (texts.length)
    onNotice?.(`The format has no colours, so these keep only their shapes: ${someOf(texts)}.`);
}
