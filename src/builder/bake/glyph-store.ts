/** Makes each glyph of a font once: from a picture or the first face that has it, then with the look applied. */
import { type Glyph, type LineMetrics, MARK, SUBPIXELS } from '../../font/model.js';
import { emojiKindOf } from '../../font/unicode/properties.js';
import { isEmojiSequence } from '../../font/unicode/spellings.js';
import type { FontJob } from '../font-job.js';
import type { Strike, Typeface } from '../rasterizer.js';
import type { Corrections } from './corrections.js';
import { outlineOf } from './outline.js';
import { pictureGlyph } from './pictures.js';
import { moveSprite } from './sprites.js';
import { factsOf } from './text-facts.js';

export interface StoredGlyph {
  /** As it goes into the font, but for its aliases and kerning classes. */
  glyph: Glyph;
  /** As the strike gave it. */
  plain: Glyph;
  /** Absent for a picture. */
  strike?: Strike;
}

export const toSubpixels = (length: number) => Math.round(length * SUBPIXELS) / SUBPIXELS + 0;

export class GlyphStore {
  readonly line: LineMetrics;
  private readonly strikes: Strike[];
  /** By form, then by text. */
  private readonly made = [0, 1, 2, 3].map(() => new Map<string, StoredGlyph>());
  private cellWidth?: number;

  constructor(
    private readonly job: FontJob,
    private readonly typefaces: readonly Typeface[],
    private readonly corrections: Corrections,
  ) {
    this.strikes = [typefaces[0].strike(job)];
    this.line = this.strikes[0].line;
  }

  /** The em in CSS px, which differs from the job's size under `sizeOf`. */
  private get emCss(): number {
    return this.strikes[0].emCss ?? this.job.size;
  }

  /** The first face's notices, and why the faces that were tried may have left something out. */
  notices(isAnyMissing: boolean): string[] {
    const reasons = isAnyMissing ? this.strikes.flatMap((strike) => strike.whyMissing ?? []) : [];
    return [...(this.strikes[0].notices ?? []), ...reasons];
  }

  /** A fallback shares the first face's em, and is sized only once something is needed from it. */
  private strikeOf(face: number): Strike {
    const { density, look } = this.job;
    this.strikes[face] ??= this.typefaces[face].strike(
      this.strikes[0].emCss ? { size: this.emCss, density, look: { ...look, sizeOf: undefined } } : this.job,
    );
    return this.strikes[face];
  }

  get(text: string, form = 0): StoredGlyph | undefined {
    let stored = this.made[form].get(text);
    if (stored) return stored;
    const found = form ? this.findForm(text, form) : this.find(text);
    if (!found) return undefined;
    stored = { glyph: this.finish(found.plain, form), plain: found.plain, strike: found.strike };
    this.made[form].set(text, stored);
    return stored;
  }

  private find(text: string): Omit<StoredGlyph, 'glyph'> | undefined {
    const { job } = this;
    if (Object.hasOwn(job.pictures, text)) return { plain: pictureGlyph(text, job, this.emCss, this.line) };
    const { codePoints } = factsOf(text);
    // Text fonts have plain drawings of a few emoji, which would stand out among a fallback's coloured ones.
    const prefersColor =
      codePoints.length > 1 ? isEmojiSequence(codePoints) : emojiKindOf(codePoints[0]) === 'P';
    let first: Omit<StoredGlyph, 'glyph'> | undefined;
    for (let face = 0; face < this.typefaces.length; face++) {
      if (codePoints.length === 1 && !this.typefaces[face].has(codePoints[0])) continue;
      const strike = this.strikeOf(face);
      const plain = strike.glyph(text);
      if (!plain) continue;
      if (plain.isColor || !prefersColor) return { plain, strike };
      first ??= { plain, strike };
    }
    return first;
  }

  /** All forms of a letter come from one face. */
  private findForm(text: string, form: number): Omit<StoredGlyph, 'glyph'> | undefined {
    const strike = this.get(text)?.strike;
    const plain = strike?.glyph(text, form);
    return plain && { plain, strike };
  }

  /** The widest printable ASCII character, which does not change with the characters that are asked for. */
  private monospaceCell(): number {
    this.cellWidth ??=
      Math.max(
        0,
        ...this.typefaces[0]
          .codePointsIn(0x20, 0x7e)
          .map((codePoint) => this.strikes[0].glyph(String.fromCodePoint(codePoint))?.advance ?? 0),
      ) || Math.max(1, Math.round(this.emCss * this.job.density));
    return this.cellWidth;
  }

  private finish(plain: Glyph, form: number): Glyph {
    const { look, density } = this.job;
    const { text } = plain;
    const { traits } = factsOf(text);
    let { advance } = plain;
    let sprite = plain;
    if (look.monospace && advance && !(traits & MARK)) {
      const cell = this.monospaceCell();
      advance = cell * Math.max(1, Math.round(advance / cell));
      sprite = moveSprite(plain, Math.floor((advance - plain.advance) / 2), 0);
    }
    return {
      text,
      form,
      traits,
      left: sprite.left,
      top: sprite.top,
      width: sprite.width,
      height: sprite.height,
      isColor: !!sprite.isColor,
      pixels: sprite.pixels,
      advance: toSubpixels(Math.max(0, advance + this.corrections.advanceOf(text))),
      outline:
        look.outline && sprite.width ? outlineOf(sprite, look.outline * density, look.levels) : undefined,
      aliases: undefined,
      kernRow: 0,
      kernColumn: 0,
    };
  }
}
