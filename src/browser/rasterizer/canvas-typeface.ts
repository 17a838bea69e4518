import { type StrikeJob, syntheticStyle } from '../../builder/bake/synthetic-style.js';
import type { FaceSource, Look } from '../../builder/font-job.js';
import type { Strike } from '../../builder/rasterizer.js';
import { completeLineMetrics } from '../../font/line-metrics.js';
import type { LineMetrics } from '../../font/model.js';
import { CanvasStrike, type ShapedFace } from './canvas-strike.js';
import { Coverage } from './coverage.js';
import type { CssFace } from './css-face.js';
import { MeasuredKerning } from './measured-kerning.js';
import type { Readback } from './readback-noise.js';
import { DESIGN_EM, designRuler, inkHeight } from './ruler.js';

/** The line's measures in ems. */
function measureLine(css: CssFace) {
  const ruler = designRuler(css);
  const { fontBoundingBoxAscent, fontBoundingBoxDescent } = ruler.measureText(' ');
  ruler.textBaseline = 'top';
  const emAscent = fontBoundingBoxAscent - ruler.measureText(' ').fontBoundingBoxAscent;
  const [ascent, descent, emAscentShare] = [fontBoundingBoxAscent, fontBoundingBoxDescent, emAscent].map(
    (length) => length / DESIGN_EM,
  );
  return { ascent, descent, emAscentShare };
}

/** A face that the browser has taken, at no size yet. */
export class CanvasTypeface {
  readonly coverage: Coverage;
  readonly notices: string[] = [];
  private readonly line: ReturnType<typeof measureLine>;
  private readonly shapedFaces = new Map<string, ShapedFace>();

  constructor(
    readonly css: CssFace,
    private readonly readback: Readback,
  ) {
    this.coverage = new Coverage(designRuler(css));
    this.line = measureLine(css);
  }

  strike(job: StrikeJob, source: FaceSource): Strike {
    const { size, density, look } = job;
    const face = this.shaped(look, source);
    const em = (size * density) / (look.sizeOf ? this.heightOf(look.sizeOf, face, source) : 1);
    const line = this.lineAt(em * look.scaleY);
    if (look.sizeOf === 'line')
      line.descent = Math.max(0, Math.round(size * density * look.scaleY) - line.ascent);
    const notices = [...this.readback.notices, ...this.notices, ...face.notices];
    if (look.hinting && look.hinting !== 'none') {
      notices.push(
        `The browser hints glyphs in its own way, so the hinting "${look.hinting}" has no effect.`,
      );
    }
    const strike = new CanvasStrike(
      face,
      em,
      look,
      syntheticStyle(source, job, em),
      line,
      this.readback.noise,
    );
    return Object.assign(strike, { emCss: look.sizeOf ? em / density : undefined, notices });
  }

  private lineAt(em: number): LineMetrics {
    const { ascent, descent, emAscentShare } = this.line;
    return completeLineMetrics({ em, emAscentShare, ascent: ascent * em, descent: descent * em });
  }

  /** Of the line or of a character, in ems. */
  private heightOf(sizeOf: string, { ruler }: ShapedFace, { family }: FaceSource): number {
    if (sizeOf === 'line') return this.line.ascent + this.line.descent;
    const height = inkHeight(ruler.measureText(sizeOf));
    if (height > 0) return height / DESIGN_EM;
    throw new Error(
      `The font ${JSON.stringify(family)} has no ${JSON.stringify(sizeOf)} for sizeOf to measure`,
    );
  }

  private shaped({ features, language }: Look, { family }: FaceSource): ShapedFace {
    const key = `${language} ${features}`;
    const known = this.shapedFaces.get(key);
    if (known) return known;
    const featured = features.length ? this.css.withFeatures(features) : this.css;
    const css = featured ?? this.css;
    const ruler = designRuler(css, language);
    const notices: string[] = [];
    if (!featured) notices.push(`This browser cannot set OpenType features on ${JSON.stringify(family)}.`);
    if (language && !('lang' in ruler)) notices.push("This browser cannot draw a language's own forms.");
    const face = {
      css,
      coverage: this.coverage,
      ruler,
      kerning: new MeasuredKerning(css, language),
      notices,
    };
    this.shapedFaces.set(key, face);
    return face;
  }
}
