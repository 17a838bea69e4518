import { Shaper } from '../../builder/bake/shaper.js';
import { type StrikeJob, syntheticStyle } from '../../builder/bake/synthetic-style.js';
import type { FaceSource, Look } from '../../builder/font-job.js';
import type { Strike, Typeface } from '../../builder/rasterizer.js';
import { MAX_GLYPH_SIDE } from '../../font/limits.js';
import { completeLineMetrics, type KnownLineMetrics } from '../../font/line-metrics.js';
import { readLineMetrics } from '../../shaping/design-metrics.js';
import type { HarfBuzzFont } from '../../shaping/harfbuzz.js';
import { featureTagsOf } from '../../shaping/layout-table.js';
import { ColorBitmaps } from './color-bitmaps.js';
import { SharedFace } from './outline-renderer.js';
import { type ScalableFace, ScalableStrike } from './scalable-strike.js';
import { type Fit, fitHeight } from './size-of.js';

/** An opened font file, which serves every family name and synthetic style that is made from it. */
export interface OpenFace extends Omit<Typeface, 'strike'> {
  strike(job: StrikeJob, source: FaceSource): Strike;
}

export const hasOutlines = (font: HarfBuzzFont) => ['glyf', 'CFF ', 'CFF2'].some((tag) => font.hasTable(tag));

/** FreeType takes any `prep` table for hints, but unhinted web fonts carry a stub that only turns dropout control on. */
const hasHints = (font: HarfBuzzFont) =>
  !font.hasTable('glyf') || font.hasTable('fpgm') || font.hasTable('cvt ');

const LETTERS = Array.from({ length: 26 }, (_, i) => [0x41 + i, 0x61 + i]).flat();

/** FreeType counts in 64ths of a pixel. This also takes the drift out of a product such as 10 × 1.1. */
const toSixtyFourths = (length: number) => Math.max(1, Math.round(length * 64)) / 64;

export class ScalableTypeface implements OpenFace {
  private readonly face: ScalableFace;
  private readonly lineAt: (em: number) => KnownLineMetrics;
  private readonly shapers = new Map<string, Shaper>();
  private codePoints?: Int32Array;

  constructor(
    private readonly font: HarfBuzzFont,
    bytes: Uint8Array,
    faceIndex: number,
  ) {
    const outlines = {
      shapes: new SharedFace(bytes, faceIndex),
      advances: new SharedFace(bytes, faceIndex),
      hasHints: hasHints(font),
      letters: LETTERS.map((codePoint) => font.glyphOf(codePoint)).filter(Boolean),
    };
    this.lineAt = readLineMetrics(font);
    this.face = {
      font,
      hasColorLayers: font.hasTable('COLR'),
      // Beside pictures, outlines are mere frames for them, and FreeType refuses to scale those.
      outlines: font.hasPngs() ? undefined : outlines,
      pictures: font.hasPngs() ? new ColorBitmaps(font, this.lineAt(1)) : undefined,
      hasVectorColors: font.hasPaints() || font.hasTable('SVG '),
    };
  }

  has(codePoint: number): boolean {
    return this.font.glyphOf(codePoint) !== 0;
  }

  codePointsIn(first: number, last: number): number[] {
    this.codePoints ??= this.font.codePoints();
    return sliceOfRange(this.codePoints, first, last);
  }

  strike(job: StrikeJob, source: FaceSource): Strike {
    const { size, density } = job;
    const { emDevice, look } = this.fit(job, source);
    const strike = this.strikeAt(emDevice, { size, density, look }, source);
    if (look.sizeOf === 'line') {
      strike.line.descent = Math.max(0, Math.round(size * density * look.scaleY) - strike.line.ascent);
    }
    return Object.assign(strike, {
      emCss: look.sizeOf ? emDevice / density : undefined,
      notices: this.noticesOf(look, source),
      whyMissing: this.face.hasVectorColors
        ? `${source.family} paints its colour glyphs by COLRv1 or SVG, which cannot be baked; use its bitmap or COLRv0 version.`
        : undefined,
    });
  }

  private strikeAt(emDevice: number, job: StrikeJob, source: FaceSource): ScalableStrike {
    const { features, language, scaleX, scaleY } = job.look;
    const em = { x: toSixtyFourths(emDevice * scaleX), y: toSixtyFourths(emDevice * scaleY) };
    if (Math.max(em.x, em.y) > MAX_GLYPH_SIDE) {
      throw new RangeError(
        `its em would be ${Math.ceil(Math.max(em.x, em.y))} px; the limit is ${MAX_GLYPH_SIDE}`,
      );
    }
    const key = `${language} ${features}`;
    const shaper = this.shapers.get(key) ?? new Shaper(this.font, features, language);
    this.shapers.set(key, shaper);
    const style = syntheticStyle(source, job, emDevice);
    return new ScalableStrike(this.face, shaper, job, em, style, completeLineMetrics(this.lineAt(em.y)));
  }

  private fit(job: StrikeJob, source: FaceSource): Fit {
    const { look } = job;
    const { sizeOf } = look;
    const height = job.size * job.density;
    if (!sizeOf) return { emDevice: height, look };
    if (sizeOf === 'line') {
      const { ascent, descent } = this.lineAt(1);
      return { emDevice: height / (ascent + descent), look };
    }
    const glyph = this.font.glyphOf(sizeOf.codePointAt(0) as number);
    const units = glyph && this.font.heightOf(glyph);
    if (!units) throw new Error(`it has no ${JSON.stringify(sizeOf)} for sizeOf to measure`);
    // A family's made-up bold shares the em of its regular face.
    const regular = { ...source, syntheticBold: false };
    const heightAt = (fit: Fit) =>
      this.strikeAt(fit.emDevice, { ...job, look: fit.look }, regular).glyph(sizeOf)?.height;
    return fitHeight(job, (height * this.font.unitsPerEm) / units, heightAt);
  }

  private noticesOf({ features }: Look, { family }: FaceSource): string[] {
    if (!features.length) return [];
    const present = [...featureTagsOf(this.font, 'GSUB'), ...featureTagsOf(this.font, 'GPOS')];
    return features
      .map((feature) => feature.replace(/^\+|=.*/g, ''))
      .filter((tag) => tag[0] !== '-' && tag !== 'kern' && !present.includes(tag))
      .map((tag) => `${family} has no feature "${tag}".`);
  }
}

/** The numbers of an ascending list that lie in an inclusive range. */
export function sliceOfRange(sorted: ArrayLike<number>, first: number, last: number): number[] {
  let start = 0;
  for (let high = sorted.length; start < high; ) {
    const middle = (start + high) >> 1;
    if (sorted[middle] < first) start = middle + 1;
    else high = middle;
  }
  const slice: number[] = [];
  for (let i = start; i < sorted.length && sorted[i] <= last; i++) slice.push(sorted[i]);
  return slice;
}
