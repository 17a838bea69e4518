/** A face at one style and weight: it shapes characters, and turns each cluster into one glyph of its family. */
import { viewOf } from '../builder/faces/byte-source.js';
import type { FaceSource } from '../builder/font-job.js';
import { heightOf, NO_BOX, widthOf } from '../font/box.js';
import { needsSynthesis } from '../font/face-matching.js';
import { completeLineMetrics } from '../font/line-metrics.js';
import { type Drawing, type LineMetrics, RIGHT_TO_LEFT } from '../font/model.js';
import { codePointsOf, isBlank, isControl, isDefaultIgnorable } from '../font/unicode/properties.js';
import { decodePng } from '../formats/images/png-reader.js';
import { SYNTHETIC_BOLD_EMS, SYNTHETIC_ITALIC_SHEAR } from '../raster/synthetic-style.js';
import { drawCluster, type GlyphPlace, placeCluster, type Styling } from '../shaping/cluster-drawing.js';
import { readLineMetrics } from '../shaping/design-metrics.js';
import type { BoxedDrawing } from '../shaping/glyph-drawing.js';
import type { HarfBuzzFont } from '../shaping/harfbuzz.js';
import { placeMarks } from '../shaping/place-marks.js';
import { runOf } from '../shaping/run-of.js';
import { FIND_UNSAFE_JOINS, type Run, type ShapedGlyph, type ShapePlan } from '../shaping/shape-plan.js';
import { type ReadyFont, type ReadyGlyph, readyGlyph } from '../text/ready-font.js';
import { inPresentationForms } from './arabic-fallback.js';
import { Cache } from './cache.js';
import { inComposedForms } from './composed-fallback.js';
import { isInRange } from './descriptors.js';
import type { FaceFile, ShapingOptions } from './face-file.js';

export const PLAIN_SHAPING: ShapingOptions = { hasKerning: true, hasLigatures: true };

/** A noncharacter, which no font has. It stands for whatever lies beyond a run. */
const UNKNOWN = 0xffff;
/** Estimates, for the cache: a glyph with its scaled copy, a point with its verb, and a tree of paints. */
const GLYPH_BYTES = 600;
const POINT_BYTES = 32;
const PAINTS_BYTES = 60_000;

/** By glyph ids, places and the text's colour. Null where the font's drawing is damaged or passes a limit. */
const designs = new Cache<ReadyGlyph | null>();
/** By design, advance and text. */
const clusters = new Cache<ReadyGlyph>();

/** Far more than any language needs. Thousands of marks on one letter would be too much to fill. */
const MAX_CLUSTER_GLYPHS = 64;
/** Several times the largest pictures of real fonts. */
const MAX_PICTURE_SIDE = 1024;

function decodeSmallPng(bytes: Uint8Array, name: string) {
  // A PNG's width and height follow its signature and the start of its first chunk.
  const header = viewOf(bytes);
  if (Math.max(header.getUint32(16), header.getUint32(20)) > MAX_PICTURE_SIDE)
    throw new RangeError(`${name} is too large`);
  return decodePng(bytes, name);
}

const keyOf = (places: readonly GlyphPlace[]) => places.map(({ id, x, y }) => `${id},${x},${y};`).join('');

function bytesOf(drawing: Drawing | undefined): number {
  if (!drawing) return 0;
  if ('picture' in drawing) return drawing.picture.data.length;
  if ('render' in drawing) return PAINTS_BYTES;
  const paths = 'path' in drawing ? [drawing] : drawing.layers;
  return paths.reduce((sum, { path }) => sum + (path.points.length / 2) * POINT_BYTES, 0);
}

export class StyledFace {
  /** The same for subsets of one face that no `unicodeRange` tells apart, so that any of them can serve. */
  readonly subsetOf?: string;
  private readonly styling: Styling;

  /** Its glyphs belong to `family`, and are in that font's units. */
  constructor(
    readonly file: FaceFile,
    private readonly source: FaceSource,
    private readonly family: ReadyFont,
  ) {
    const { candidate, description } = file;
    const em = (family.unitsPerEm as number) * description.sizeAdjust;
    // As in browsers, a file that is bold or slanted already is made no more so, whatever its descriptors say.
    const own = { style: candidate.style, weight: source.variations?.wght ?? candidate.weight };
    const lacks = needsSynthesis(own, { style: 'italic', weight: 700 });
    const shear = source.syntheticItalic && lacks.syntheticItalic ? SYNTHETIC_ITALIC_SHEAR : 0;
    const boldness = source.syntheticBold && lacks.syntheticBold ? em * SYNTHETIC_BOLD_EMS : 0;
    this.styling = { em: { x: em, y: em }, style: { shear, boldness } };
    this.subsetOf = description.unicodeRange ? undefined : source.subsetOf;
  }

  private get font(): HarfBuzzFont {
    return this.file.fontAt(this.source.variations);
  }

  private planFor(options: ShapingOptions): ShapePlan {
    this.file.fontAt(this.source.variations);
    return this.file.planFor(options);
  }

  lineMetrics(): LineMetrics {
    const em = this.styling.em.y;
    const known = readLineMetrics(this.font)(em);
    for (const name of ['ascent', 'descent', 'lineGap'] as const) {
      const ems = this.file.description.line[name];
      if (ems !== undefined) known[name] = ems * em;
    }
    return completeLineMetrics(known);
  }

  /** Such a character would be an invisible gap, so it is left to a fallback. */
  private hasOnlySvgFor(codePoint: number): boolean {
    if (!this.file.hasOnlySvgColor || isBlank(codePoint)) return false;
    return !this.font.heightOf(this.glyphOf(codePoint));
  }

  /** Whether it can draw a cluster, in this spelling or an equivalent one. */
  covers(cluster: string): boolean {
    if (this.file.heap.isReleased) return false;
    const visible = (text: string) => codePointsOf(text).filter((each) => !isDefaultIgnorable(each));
    const isAllowed = (codePoints: number[]) =>
      codePoints.every((each) => isInRange(this.file.description, each));
    const codePoints = visible(cluster);
    if (!codePoints.length || isControl(codePoints[0])) return false;
    if (this.hasOnlySvgFor(codePoints[0])) return false;
    // The range goes first, which spares opening a face that is closed.
    if (isAllowed(codePoints) && codePoints.every((each) => this.glyphOf(each))) return true;

    const spellings = [cluster.normalize('NFC'), cluster.normalize('NFD')];
    // HarfBuzz would make up spaces and hyphens too, but those are left to the rule for all fonts.
    if (isBlank(codePoints[0]) || (spellings[0] === spellings[1] && spellings[0] === cluster)) return false;
    if (![codePoints, ...spellings.map(visible)].some(isAllowed)) return false;
    return this.shape(runOf(codePoints, 0), PLAIN_SHAPING).every(({ id }) => id);
  }

  /** Its glyph for a character before any shaping; 0 where it has none. */
  glyphOf(codePoint: number): number {
    return this.font.glyphOf(codePoint);
  }

  isColored(codePoint: number): boolean {
    return this.font.isColored(this.glyphOf(codePoint));
  }

  /** The glyphs from left to right. */
  shape(given: Run, options: ShapingOptions): ShapedGlyph[] {
    const { font } = this;
    const plan = this.planFor(options);
    let run = given.script === 'Arab' && !this.file.joinsArabic ? inPresentationForms(font, given) : given;
    // With no flag, a vowel sign that has no letter gets a dotted circle, as in browsers.
    let glyphs = plan.shape(run, 0);
    if (glyphs.some(({ id }) => !id)) {
      run = inComposedForms(font, run);
      glyphs = plan.shape(run, 0);
    }
    if (!this.file.description.features.includes('mark=0')) placeMarks(font, run, glyphs);
    return glyphs;
  }

  /** Whether any rule of the font, other than kerning of pairs, looks past the spaces at a run's start and end. */
  looksBeyond(run: Run, { hasKerning, hasLigatures }: ShapingOptions): [before: boolean, after: boolean] {
    const { codePoints, contextBefore = 0, contextAfter = 0, script, isRightToLeft } = run;
    const padded = [UNKNOWN, ...codePoints.slice(contextBefore, codePoints.length - contextAfter), UNKNOWN];
    const plan = this.planFor({ hasKerning: hasKerning && this.file.kernsByContext, hasLigatures });
    const glyphs = plan.shape({ codePoints: padded, script, isRightToLeft }, FIND_UNSAFE_JOINS);
    const isLookedAt = (index: number) =>
      glyphs.find(({ cluster }) => cluster === index)?.isUnsafeToJoin ?? true;
    // A rule that starts at the last space, and so leaves the letter before it alone, is met again in the next word.
    return [isLookedAt(0), isLookedAt(padded.length - 1) && isLookedAt(padded.length - 3)];
  }

  private draw(places: readonly GlyphPlace[], text: string, textColor?: number): ReadyGlyph | null {
    let drawn: BoxedDrawing | undefined;
    try {
      drawn = drawCluster(this.font, places, { ...this.styling, textColor }, decodeSmallPng);
    } catch {
      // One bad glyph is a missing character, and the rest of the font still draws.
      return null;
    }
    const { drawing, box = NO_BOX, hasTextColor } = drawn ?? {};
    const sprite = { left: box.left, top: box.top, width: widthOf(box), height: heightOf(box) };
    const isColor = !!drawing && !('path' in drawing);
    const design = readyGlyph({ text, advance: 0, ...sprite, isColor, drawing }, this.family);
    if (hasTextColor) design.inTextColor = (color) => this.designOf(places, text, color) ?? design;
    return design;
  }

  private designOf(places: readonly GlyphPlace[], text: string, textColor?: number): ReadyGlyph | null {
    const name = `${keyOf(places)}${textColor ?? ''}`;
    const known = designs.of(this).get(name);
    if (known !== undefined) return known;
    const design = this.draw(places, text, textColor);
    return designs.set(this, name, design, GLYPH_BYTES + bytesOf(design?.drawing));
  }

  /**
   * A cluster's glyphs as one. Clusters that look alike share their `design`, and so their bitmaps.
   * Undefined if the face cannot draw it.
   */
  clusterOf(glyphs: readonly ShapedGlyph[], text: string, traits: number): ReadyGlyph | undefined {
    if (glyphs.some(({ id }) => !id)) return undefined;
    const drawn =
      traits & RIGHT_TO_LEFT ? glyphs.slice(-MAX_CLUSTER_GLYPHS) : glyphs.slice(0, MAX_CLUSTER_GLYPHS);
    const { places, advance } = placeCluster(this.font, drawn, this.styling);
    const name = `${keyOf(places)}${advance} ${text}`;
    const known = clusters.of(this).get(name);
    if (known) return known;

    const design = this.designOf(places, text);
    if (!design) return undefined;
    const cluster = readyGlyph({ ...design, text, traits, advance }, this.family);
    cluster.design = design;
    return clusters.set(this, name, cluster, GLYPH_BYTES + 4 * name.length);
  }
}
