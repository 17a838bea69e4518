/** Makes each glyph of a font once: from a picture or the first face that has it, then with the look applied. */

import { NO_BOX } from '../../font/box.js';
import { matrixOf } from '../../font/matrix.js';
import {
  type DrawnSprite,
  type Glyph,
  type LineMetrics,
  MARK,
  type Rendering,
  SUBPIXELS,
} from '../../font/model.js';
import { emojiKindOf, isDefaultIgnorable } from '../../font/unicode/properties.js';
import { isEmojiSequence } from '../../font/unicode/spellings.js';
import { transformDrawing } from '../../shaping/cluster-drawing.js';
import type { FaceSource, FontJob } from '../font-job.js';
import { glyphPainter } from '../looks/paint-look.js';
import type { Strike, Typeface } from '../rasterizer.js';
import type { Corrections } from './corrections.js';
import { pictureGlyph } from './pictures.js';
import { moveSprite, outlineOf } from './sprites.js';
import { factsOf } from './text-facts.js';

export interface StoredGlyph {
  /** As it goes into the font, except that its aliases and kerning classes come later. */
  glyph: Glyph;
  /** As the strike gave it. */
  plain: Glyph;
  /** Absent for a picture. */
  strike?: Strike;
}

export const toSubpixels = (length: number) => Math.round(length * SUBPIXELS) / SUBPIXELS + 0;

/** As in CSS, a face takes a cluster only if its range holds all of it, in some spelling. */
function isInUnicodeRange(text: string, { unicodeRange }: FaceSource): boolean {
  if (!unicodeRange) return true;
  const holds = (codePoint: number) =>
    isDefaultIgnorable(codePoint) ||
    unicodeRange.some(([first, last]) => codePoint >= first && codePoint <= last);
  return [text, ...factsOf(text).spellings].some((spelling) => factsOf(spelling).codePoints.every(holds));
}

function moveRight(glyph: Glyph, x: number): Glyph {
  const moved = moveSprite(glyph, x, 0);
  const { drawing } = glyph;
  if (!drawing) return moved;
  // The sprite is the drawing's box, and has moved already.
  return {
    ...moved,
    drawing: transformDrawing({ drawing, box: NO_BOX }, matrixOf(1, 0, 0, 1, x, 0)).drawing,
  };
}

export class GlyphStore {
  readonly line: LineMetrics;
  private readonly strikes: Strike[];
  /** By form, then by text. */
  private readonly made = [0, 1, 2, 3].map(() => new Map<string, StoredGlyph>());
  private readonly paint: (glyph: Glyph) => Glyph;
  private cellWidth?: number;

  constructor(
    private readonly job: FontJob,
    private readonly typefaces: readonly Typeface[],
    private readonly corrections: Corrections,
  ) {
    this.strikes = [typefaces[0].strike(job)];
    this.line = this.strikes[0].line;
    const { look, pattern, density } = job;
    this.paint = glyphPainter({ ...look, pattern }, this.line, density);
  }

  /** What the runtime needs in order to make the pixels that the font does not store. */
  get rendering(): Rendering {
    const { isScalable, size, density, look } = this.job;
    const outlineWidth = look.outline * (isScalable ? 1 : density) || undefined;
    return { unitsPerEm: isScalable ? size : undefined, outlineWidth, levels: look.levels };
  }

  /** The em in CSS px, which differs from the job's size under `sizeOf`. */
  private get emCss(): number {
    return this.strikes[0].emCss ?? this.job.size;
  }

  /** The first face's notices, and why the faces that were tried may have left something out. */
  notices(isAnyMissing: boolean): string[] {
    const reasons = isAnyMissing ? this.strikes.flatMap((strike) => strike.whyMissing ?? []) : [];
    return [...new Set([...(this.strikes[0].notices ?? []), ...reasons])];
  }

  /** A fallback shares the first face's em, and is sized only once something is needed from it. */
  strikeOf(face: number): Strike {
    const { density, look, isScalable } = this.job;
    this.strikes[face] ??= this.typefaces[face].strike(
      this.strikes[0].emCss
        ? { size: this.emCss, density, look: { ...look, sizeOf: undefined }, isScalable }
        : this.job,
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

  /** From one face alone. It is not remembered as the font's glyph for that text. */
  getFrom(face: number, text: string): StoredGlyph | undefined {
    if (!isInUnicodeRange(text, this.job.faces[face])) return undefined;
    const strike = this.strikeOf(face);
    const plain = strike.glyph(text);
    return plain && { glyph: this.finish(plain, 0), plain, strike };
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
      if (!isInUnicodeRange(text, job.faces[face])) continue;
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
    const { look, density, isScalable } = this.job;
    const { text } = plain;
    const { traits } = factsOf(text);
    let { advance } = plain;
    let sprite = plain;
    if (look.monospace && advance && !(traits & MARK)) {
      const cell = this.monospaceCell();
      advance = cell * Math.max(1, Math.round(advance / cell));
      sprite = moveRight(plain, Math.floor((advance - plain.advance) / 2));
    }
    const hasOutline = look.outline && sprite.width && !isScalable;
    return this.paint({
      text,
      form,
      traits,
      left: sprite.left,
      top: sprite.top,
      width: sprite.width,
      height: sprite.height,
      isColor: !!sprite.isColor,
      pixels: sprite.pixels,
      drawing: sprite.drawing,
      advance: toSubpixels(Math.max(0, advance + this.corrections.advanceOf(text))),
      outline: hasOutline ? outlineOf(sprite as DrawnSprite, look.outline * density, look.levels) : undefined,
      aliases: undefined,
      kernRow: 0,
      kernColumn: 0,
    });
  }
}
