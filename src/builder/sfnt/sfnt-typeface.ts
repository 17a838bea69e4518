/** An OpenType face of outlines or pictures, which HarfBuzz shapes. */
import { MAX_GLYPH_SIDE } from '../../font/limits.js';
import { completeLineMetrics } from '../../font/line-metrics.js';
import { readLineMetrics } from '../../shaping/design-metrics.js';
import type { HarfBuzzFont } from '../../shaping/harfbuzz.js';
import { featureTagsOf } from '../../shaping/layout-table.js';
import { Shaper } from '../bake/shaper.js';
import { type StrikeJob, syntheticStyle } from '../bake/synthetic-style.js';
import type { FaceSource, Look } from '../font-job.js';
import type { Strike } from '../rasterizer.js';
import type { OpenFace } from './face-rasterizer.js';
import { type Pitch, pitchOf, withFixedPitch } from './fixed-pitch.js';
import type { GlyphRenderer, RendererFactory, StrikeShape } from './glyph-renderer.js';
import { OutlineStrike } from './outline-strike.js';
import { PixelStrike } from './pixel-strike.js';
import { createPortableRenderer } from './portable-renderer.js';
import type { SfntFace } from './shaped-strike.js';
import { type Fit, fitHeight } from './size-of.js';

/** False for a font of one-bit or gray bitmaps alone. */
export const isScalable = (font: HarfBuzzFont) =>
  font.hasPngs() || ['glyf', 'CFF ', 'CFF2'].some((tag) => font.hasTable(tag));

/** FreeType counts in 64ths of a pixel. This also takes the drift out of a product such as 10 × 1.1. */
const toSixtyFourths = (length: number) => Math.max(1, Math.round(length * 64)) / 64;

export class SfntTypeface implements OpenFace {
  private readonly face: SfntFace;
  private readonly shapers = new Map<string, Shaper>();
  private readonly pitch?: Pitch;
  private codePoints?: Int32Array;

  constructor(
    private readonly font: HarfBuzzFont,
    private readonly createRenderer: RendererFactory = (shape) => createPortableRenderer(font, shape),
  ) {
    this.pitch = pitchOf(font);
    this.face = {
      font,
      lineAt: readLineMetrics(font),
      hasPictures: font.hasPngs(),
      hasColr: font.hasTable('COLR'),
      hasSvg: font.hasTable('SVG '),
    };
  }

  has(codePoint: number): boolean {
    return this.font.glyphOf(codePoint) !== 0;
  }

  codePointsIn(first: number, last: number): number[] {
    this.codePoints ??= this.font.codePoints();
    return sliceOfRange(this.codePoints, first, last);
  }

  designSize(sizeOf?: string): number {
    const { font } = this;
    if (!sizeOf) return font.unitsPerEm;
    if (sizeOf === 'line') {
      const { ascent, descent } = this.face.lineAt(font.unitsPerEm);
      return ascent + descent;
    }
    const glyph = font.glyphOf(sizeOf.codePointAt(0) as number);
    const height = glyph && font.heightOf(glyph);
    if (!height) throw new Error(`it has no ${JSON.stringify(sizeOf)} for sizeOf to measure`);
    return height;
  }

  strike(job: StrikeJob, source: FaceSource): Strike {
    const { size, density, isScalable } = job;
    const { emDevice, look } = this.fit(job, source);
    const strike = this.strikeAt(emDevice, { size, density, look, isScalable }, source);
    if (look.sizeOf === 'line') {
      strike.line.descent = Math.max(0, Math.round(size * density * look.scaleY) - strike.line.ascent);
    }
    return Object.assign(strike, {
      emCss: look.sizeOf ? emDevice / density : undefined,
      notices: [
        ...(strike.notices ?? []),
        ...this.svgNotices(look, source),
        ...this.featureNotices(look, source),
      ],
      whyMissing: this.svgNotices(look, source)[0],
    });
  }

  private shaperFor({ features, language }: Look): Shaper {
    const key = `${language} ${features}`;
    const shaper = this.shapers.get(key) ?? new Shaper(this.font, features, language);
    this.shapers.set(key, shaper);
    return shaper;
  }

  private strikeAt(emDevice: number, job: StrikeJob, source: FaceSource): Strike {
    const { look } = job;
    const em = { x: toSixtyFourths(emDevice * look.scaleX), y: toSixtyFourths(emDevice * look.scaleY) };
    const shape = { em, look, style: syntheticStyle(source, job, emDevice) };
    const line = completeLineMetrics(this.face.lineAt(em.y));
    if (job.isScalable) return new OutlineStrike(this.face, this.shaperFor(look), shape, line);

    const side = Math.ceil(Math.max(em.x, em.y));
    if (side > MAX_GLYPH_SIDE)
      throw new RangeError(`its em would be ${side} px; the limit is ${MAX_GLYPH_SIDE}`);
    const renderer = this.face.hasPictures ? undefined : this.rendererFor(shape);
    const strike = new PixelStrike(renderer, this.face, this.shaperFor(look), shape, line);
    return Object.assign(strike, { notices: renderer?.notices });
  }

  private rendererFor(shape: StrikeShape): GlyphRenderer {
    const renderer = this.createRenderer(shape);
    const { advances, monospace } = shape.look;
    if (!this.pitch || advances === 'linear' || monospace === false) return renderer;
    return withFixedPitch(renderer, this.font, this.pitch, shape);
  }

  private fit(job: StrikeJob, source: FaceSource): Fit {
    const { look } = job;
    const { sizeOf } = look;
    const height = job.size * job.density;
    if (!sizeOf) return { emDevice: height, look };
    const designEm = (height * this.font.unitsPerEm) / this.designSize(sizeOf);
    if (sizeOf === 'line' || job.isScalable) return { emDevice: designEm, look };
    // A family's synthetic bold shares the em of its regular face.
    const regular = { ...source, syntheticBold: false };
    const heightAt = (fit: Fit) =>
      this.strikeAt(fit.emDevice, { ...job, look: fit.look }, regular).glyph(sizeOf)?.height;
    return fitHeight(job, designEm, heightAt);
  }

  private svgNotices({ ignoresColors }: Look, { family }: FaceSource): string[] {
    const { hasSvg, hasColr, hasPictures } = this.face;
    if (!hasSvg || hasColr || hasPictures || ignoresColors) return [];
    return [
      `${family} paints its colours by SVG, which cannot be baked; for them, use its COLR or bitmap version.`,
    ];
  }

  private featureNotices({ features }: Look, { family }: FaceSource): string[] {
    if (!features.length) return [];
    const present = [...featureTagsOf(this.font, 'GSUB'), ...featureTagsOf(this.font, 'GPOS')];
    // For the scripts from Hebrew to Myanmar, calt also bakes whole words, whichever features shape them.
    if (this.codePointsIn(0x590, 0x109f).length) present.push('calt');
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
