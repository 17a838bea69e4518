/** A font that is pixels already: BDF, PCF, or OpenType with bitmaps alone. It is only ever enlarged whole. */
import type { FontFace } from '@julusian/freetype2';
import { withPresentationForm } from '../../builder/bake/presentation-forms.js';
import { embolden, enlarge, slant } from '../../builder/bake/reshape-sprite.js';
import { mergeSprites, moveSprite, quantize } from '../../builder/bake/sprites.js';
import { type StrikeJob, syntheticStyle, wholePixels } from '../../builder/bake/synthetic-style.js';
import { factsOf } from '../../builder/bake/text-facts.js';
import type { FaceSource } from '../../builder/font-job.js';
import type { Strike } from '../../builder/rasterizer.js';
import type { OpenFace } from '../../builder/sfnt/face-rasterizer.js';
import { sliceOfRange } from '../../builder/sfnt/sfnt-typeface.js';
import { MAX_GLYPH_SIDE } from '../../font/limits.js';
import { completeLineMetrics } from '../../font/line-metrics.js';
import type { DrawnSprite, Glyph } from '../../font/model.js';
import {
  isBlank,
  isDefaultIgnorable,
  isInRightToLeftBlock,
  isNonSpacingMark,
} from '../../font/unicode/properties.js';
import { openFreeTypeFace, spriteOf } from './freetype.js';

/** One of the sizes that the file holds. */
interface OwnSize {
  index: number;
  em: number;
  ascent: number;
  descent: number;
}

const asWhole = (times: number) => (Math.abs(times - Math.round(times)) < 1e-6 ? Math.round(times) : 0);

export class BitmapTypeface implements OpenFace {
  private readonly face: FontFace;
  private readonly glyphIds = new Map<number, number>();
  private readonly codePoints: number[];
  /** Largest first. */
  private readonly sizes: OwnSize[];

  constructor(bytes: Uint8Array, faceIndex: number) {
    const face = openFreeTypeFace(bytes, faceIndex);
    for (
      let next = face.getFirstChar();
      next && next.charCode <= 0x10ffff;
      next = face.getNextChar(next.charCode)
    ) {
      this.glyphIds.set(next.charCode, next.glyphIndex);
    }
    if (!this.glyphIds.size) throw new Error('it has no characters in Unicode or Latin-1');
    this.face = face;
    this.codePoints = [...this.glyphIds.keys()];
    this.sizes = face
      .properties()
      .availableSizes.map(({ yppem, height }, index) => {
        face.selectSize(index);
        const { ascender, descender } = face.properties().size;
        return {
          index,
          em: Math.round(yppem / 64) || height,
          ascent: ascender / 64,
          descent: -descender / 64,
        };
      })
      .sort((a, b) => b.em - a.em);
  }

  has(codePoint: number): boolean {
    return this.glyphIds.has(codePoint);
  }

  codePointsIn(first: number, last: number): number[] {
    return sliceOfRange(this.codePoints, first, last);
  }

  /** The characters that draw a text: a composed one or an Arabic presentation form, where the font has it. */
  private charactersFor(text: string, form: number): number[] | undefined {
    const { codePoints, spellings } = factsOf(text);
    if (!form && codePoints.length === 1) return codePoints;
    const spelt = [codePoints, ...spellings.map((spelling) => factsOf(spelling).codePoints)];
    const visible = (spelt.find((each) => each.length === 1 && this.has(each[0])) ?? codePoints).filter(
      (codePoint) => !isDefaultIgnorable(codePoint),
    );
    const joined = withPresentationForm(visible, form);
    if (joined && this.has(joined[0])) return joined;
    return form ? undefined : visible;
  }

  /** A character, or a letter with its marks laid over it, in the font's own pixels. */
  private draw(text: string, size: OwnSize, form = 0): { sprite: DrawnSprite; advance: number } | undefined {
    const characters = this.charactersFor(text, form);
    if (!characters) return undefined;
    const sprites: DrawnSprite[] = [];
    let [pen, basePen] = [0, 0];
    this.face.selectSize(size.index);
    for (const codePoint of characters) {
      const id = this.glyphIds.get(codePoint);
      if (!id) return undefined;
      const loaded = this.face.loadGlyph(id);
      const sprite = spriteOf(loaded);
      const advance = Math.round(loaded.metrics.horiAdvance / 64);
      if (!sprite.width && !isBlank(codePoint)) return undefined;
      if (isNonSpacingMark(codePoint)) {
        sprites.push(moveSprite(sprite, isInRightToLeftBlock(codePoint) ? basePen : pen - advance, 0));
      } else if (pen && isInRightToLeftBlock(codePoint)) {
        // Only a font's own rules could join two such letters.
        return undefined;
      } else {
        sprites.push(moveSprite(sprite, pen, 0));
        [basePen, pen] = [pen, pen + advance];
      }
    }
    return { sprite: mergeSprites(sprites), advance: pen };
  }

  /** What a set's `sizes` measure at one of the font's own sizes. */
  private heightOf(size: OwnSize, sizeOf?: string): number {
    if (!sizeOf) return size.em;
    const height = sizeOf === 'line' ? size.ascent + size.descent : this.draw(sizeOf, size)?.sprite.height;
    if (!height) throw new Error(`it has no ${JSON.stringify(sizeOf)} for sizeOf to measure`);
    return height;
  }

  designSize(): never {
    const sizes = this.sizes
      .map(({ em }) => em)
      .toReversed()
      .join(', ');
    throw new Error(
      `it is a bitmap font of ${sizes} px, and has no outlines for "any" size; give it sizes in px`,
    );
  }

  strike(job: StrikeJob, source: FaceSource): Strike {
    if (job.isScalable) this.designSize();
    const { density, look } = job;
    const wanted = job.size * density;
    const heights = this.sizes.map((size) => this.heightOf(size, look.sizeOf));
    const choice = heights.findIndex((height) => asWhole(wanted / height));
    if (choice < 0) {
      throw new Error(
        `it is a bitmap font of ${heights.toReversed().join(', ')} px, and size ${job.size} at density ${density} is not that or a whole multiple`,
      );
    }
    const size = this.sizes[choice];
    const times = asWhole(wanted / heights[choice]);
    const [timesX, timesY] = [asWhole(times * look.scaleX), asWhole(times * look.scaleY)];
    if (!timesX || !timesY)
      throw new Error('it is a bitmap font, so scaleX and scaleY must leave its pixels whole');
    if (size.em * Math.max(timesX, timesY) > MAX_GLYPH_SIDE) {
      throw new RangeError(
        `its em would be ${size.em * Math.max(timesX, timesY)} px; the limit is ${MAX_GLYPH_SIDE}`,
      );
    }

    // A synthetic bold is one of the font's own pixels thicker, whatever those are enlarged to.
    const ownBoldness = wholePixels(syntheticStyle(source, { ...job, density: 0 }, size.em).boldness);
    const { shear, boldness } = syntheticStyle(source, job, 0);
    const growth = wholePixels(boldness);
    return {
      line: completeLineMetrics({
        em: size.em * timesY,
        ascent: size.ascent * timesY,
        descent: size.descent * timesY,
        underlineTop: timesY * Math.max(1, Math.round(size.em / 12)),
        underlineThickness: timesY * Math.max(1, Math.round(size.em / 16)),
        strikethroughThickness: timesY * Math.max(1, Math.round(size.em / 16)),
      }),
      emCss: look.sizeOf ? (size.em * times) / density : undefined,
      glyph: (text, form = 0): Glyph | undefined => {
        const drawn = this.draw(text, size, form);
        if (!drawn) return undefined;
        const styled = slant(embolden(drawn.sprite, ownBoldness, 0), (shear * timesY) / timesX);
        const sprite = embolden(enlarge(styled, timesX, timesY), growth, Math.floor(growth / 2));
        const advance = drawn.advance && (drawn.advance + ownBoldness) * timesX + growth;
        return { text, advance, ...quantize(sprite, look.levels) };
      },
      kerning: () => [],
    };
  }
}
