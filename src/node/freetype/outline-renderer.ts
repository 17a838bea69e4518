/** Renders a face's outlines with FreeType at one size and in one look. */
import type { FontFace, LoadFlags } from '@julusian/freetype2';
import { embolden, shrink } from '../../builder/bake/reshape-sprite.js';
import { quantize } from '../../builder/bake/sprites.js';
import { type SyntheticStyle, wholePixels } from '../../builder/bake/synthetic-style.js';
import type { Look } from '../../builder/font-job.js';
import { letterGlyphsOf } from '../../builder/sfnt/fixed-pitch.js';
import type {
  Em,
  GlyphRenderer,
  RenderedGlyph,
  RendererFactory,
  StrikeShape,
} from '../../builder/sfnt/glyph-renderer.js';
import type { DrawnSprite } from '../../font/model.js';
import type { HarfBuzzFont } from '../../shaping/harfbuzz.js';
import { LIGHT, MONO, NORMAL, openFreeTypeFace, spriteOf } from './freetype.js';
import { autohinterEvensStems } from './uneven-stems.js';

interface Setting extends Em {
  /** 16.16 fixed point. */
  matrix: [xx: number, xy: number, yx: number, yy: number];
}

/** One FreeType face, used by the strikes of all sizes. A change of size runs the font's hinting program again. */
class SharedFace {
  private face?: FontFace;
  private setting?: Setting;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly faceIndex: number,
  ) {}

  at(setting: Setting): FontFace {
    this.face ??= openFreeTypeFace(this.bytes, this.faceIndex);
    if (setting !== this.setting) {
      // The binding takes whole points only, so ask for many points at one dot an inch.
      this.face.setCharSize(Math.round(setting.x * 72), Math.round(setting.y * 72), 1, 1);
      this.face.setTransform(setting.matrix);
      this.setting = setting;
    }
    return this.face;
  }
}

interface OutlineFace {
  shapes: SharedFace;
  /** For the advances of the next size up, so that `shapes` need not change size at every glyph. */
  advances: SharedFace;
  hasHints: boolean;
  /** Whether its own hints give one-bit stems of mixed widths, and the autohinter does not. */
  hasUnevenStems(): boolean;
  /** The glyphs of A to Z and a to z. */
  letters: number[];
}

const ONE = 0x10000;
/** Gray glyphs are emboldened at this many times their size, to grow by fractions of a pixel. */
const supersamplingAt = (em: number) => (em <= 32 ? 8 : em <= 128 ? 4 : 1);

function loadFlags({ levels, hinting, slant }: Look, face: OutlineFace): LoadFlags {
  const target = levels === 2 ? MONO : NORMAL;
  switch (hinting ?? (levels === 2 ? undefined : 'light')) {
    case 'font':
      return { loadTarget: target, noAutohint: true };
    case 'auto':
      return { loadTarget: target, forceAutohint: true, noBitmap: true };
    case 'light':
      return { loadTarget: LIGHT, noBitmap: true };
    case 'none':
      return { loadTarget: target, noHinting: true, noBitmap: true };
    default:
      // Slanted stems are uneven under any hints, so there the autohinter has nothing to mend.
      return { loadTarget: target, forceAutohint: !face.hasHints || (!slant && face.hasUnevenStems()) };
  }
}

class OutlineRenderer implements GlyphRenderer {
  private readonly look: Look;
  private readonly style: SyntheticStyle;
  readonly shapesEm: Em;
  private readonly setting: Setting;
  private readonly layersSetting: Setting;
  private readonly settingAbove?: Setting;
  private readonly flags: LoadFlags;
  private readonly renderingFlags: LoadFlags;
  private readonly supersampling: number;

  constructor(
    private readonly face: OutlineFace,
    { em, look, style }: StrikeShape,
  ) {
    this.look = look;
    this.style = style;
    // FreeType takes no size under a pixel: those are scaled down from one, unhinted.
    const tiny = Math.min(1, em.x, em.y);
    this.flags = loadFlags(tiny < 1 ? { ...look, hinting: 'none' } : look, face);
    const isOneBit = look.levels === 2;
    const needsWholeSize = !this.flags.noHinting && (isOneBit || this.flags.loadTarget !== LIGHT);
    this.shapesEm = needsWholeSize ? { x: Math.floor(em.x), y: Math.floor(em.y) } : em;
    this.supersampling = style.boldness && !isOneBit ? supersamplingAt(em.y) : 1;

    const settingFor = ({ x, y }: Em, times: number): Setting => {
      const scale = Math.round(ONE * tiny * times);
      return { x: x / tiny, y: y / tiny, matrix: [scale, Math.round(scale * style.shear), 0, scale] };
    };
    this.setting = settingFor(this.shapesEm, this.supersampling);
    this.layersSetting = settingFor(em, 1);
    // Bitmaps that a font embeds for some sizes are one bit, and take no transform.
    if (!isOneBit || style.shear || em.x !== em.y) this.flags.noBitmap = true;
    this.renderingFlags = { ...this.flags, render: !(isOneBit && look.hinting === 'light') };
    if (this.shapesEm.x !== em.x && look.advances === 'hinted') {
      const above = settingFor({ x: Math.ceil(em.x), y: Math.ceil(em.y) }, 1);
      if (!this.hasNarrowerLetterAt(above)) this.settingAbove = above;
    }
  }

  private hintedAdvance(face: FontFace, glyph: number): number {
    return Math.round(face.loadGlyph(glyph, this.flags).metrics.horiAdvance / 64);
  }

  /** Where hints narrow a letter at the next size, widening the others early would make text shrink there. */
  private hasNarrowerLetterAt(above: Setting): boolean {
    const [here, next] = [this.face.shapes.at(this.setting), this.face.advances.at(above)];
    return this.face.letters.some(
      (glyph) => this.hintedAdvance(next, glyph) < this.hintedAdvance(here, glyph),
    );
  }

  render(glyph: number, designAdvance: number): RenderedGlyph {
    const face = this.face.shapes.at(this.setting);
    const loaded = face.loadGlyph(glyph, this.renderingFlags);
    const sprite = this.finish(spriteOf(this.renderingFlags.render ? loaded : face.renderGlyph(MONO)));

    const fittedAdvance = Math.round(this.flags.noHinting ? designAdvance : loaded.metrics.horiAdvance / 64);
    let advance = fittedAdvance;
    if (this.settingAbove && Math.round(designAdvance) > advance) {
      // Held between the hinted advances on either side, widths stay in the order of the sizes.
      const above = this.hintedAdvance(this.face.advances.at(this.settingAbove), glyph);
      advance = Math.max(advance, Math.min(Math.round(designAdvance), above));
    }
    const growth = designAdvance && wholePixels(this.style.boldness);
    return { sprite, advance: advance + growth, fittedAdvance: fittedAdvance + growth };
  }

  /** A glyph of coloured layers: smooth and unhinted in every look, since FreeType blends only gray layers. */
  renderLayers(glyph: number): DrawnSprite {
    const flags = { color: true, render: true, noHinting: true, noBitmap: true };
    return spriteOf(this.face.shapes.at(this.layersSetting).loadGlyph(glyph, flags));
  }

  private finish(sprite: DrawnSprite): DrawnSprite {
    if (sprite.isColor) return sprite;
    const right = wholePixels(this.style.boldness * this.supersampling);
    const bold = embolden(sprite, right, Math.floor(right / 2));
    return this.look.levels === 2 ? bold : quantize(shrink(bold, this.supersampling), this.look.levels);
  }
}

/** FreeType takes any `prep` table for hints, but unhinted web fonts carry a stub that only turns dropout control on. */
const hasHints = (font: HarfBuzzFont) =>
  !font.hasTable('glyf') || font.hasTable('fpgm') || font.hasTable('cvt ');

/** `font` and the bytes are the same face. */
export function freeTypeRenderers(font: HarfBuzzFont, bytes: Uint8Array, faceIndex: number): RendererFactory {
  const shapes = new SharedFace(bytes, faceIndex);
  const faceAt = (em: number) => shapes.at({ x: em, y: em, matrix: [ONE, 0, 0, ONE] });
  let hasUnevenStems: boolean | undefined;
  const face = {
    shapes,
    advances: new SharedFace(bytes, faceIndex),
    hasHints: hasHints(font),
    hasUnevenStems() {
      hasUnevenStems ??= autohinterEvensStems(faceAt);
      return hasUnevenStems;
    },
    letters: letterGlyphsOf(font),
  };
  return (shape) => new OutlineRenderer(face, shape);
}
