import type { FaceSource } from '../builder/font-job.js';
import type { FontProperties } from '../font/font-properties.js';
import type { LineMetrics } from '../font/model.js';
import { traitsOf } from '../font/unicode/properties.js';
import { runOf } from '../shaping/run-of.js';
import type { Shaper, ShapingFont } from '../text/font-chain.js';
import type { GlyphIndex, ReadyGlyph } from '../text/ready-font.js';
import { Cache } from './cache.js';
import type { FaceFile } from './face-file.js';
import { PLAIN_SHAPING, StyledFace } from './styled-face.js';

const ENTRY_BYTES = 100;
const loneGlyphs = new Cache<ReadyGlyph | undefined>();

/** A character by itself, from the first face that has it. */
function loneGlyph(faces: readonly StyledFace[], key: number | string): ReadyGlyph | undefined {
  if (typeof key !== 'number') return undefined;
  const text = String.fromCodePoint(key);
  const known = loneGlyphs.of(faces);
  if (known.has(text)) return known.get(text);
  const face = faces.find((each) => each.covers(text));
  const glyph = face?.clusterOf(face.shape(runOf([key], 0), PLAIN_SHAPING), text, traitsOf([key]));
  return loneGlyphs.set(faces, text, glyph, ENTRY_BYTES);
}

/** The faces that a family has for one style and weight, as one scalable font with no pages and no tables. */
export class FamilyFont implements ShapingFont {
  /** In the order in which they are asked for a character. */
  readonly faces: StyledFace[];
  readonly unitsPerEm: number;
  readonly line: LineMetrics;
  readonly byText: GlyphIndex = {
    get: (key) => loneGlyph(this.faces, key),
    has: (key) => !!loneGlyph(this.faces, key),
  };
  readonly pages = [];
  readonly kerning = new Float32Array(0);
  readonly clusterLengths = new Map();
  readonly ligatureStarts = new Set<number>();
  readonly atlas = new Map();
  readonly isScaled = false;
  readonly scale = 1;

  /** The match at index `primary` gives the units and the line's metrics. */
  constructor(
    readonly properties: FontProperties,
    matches: { file: FaceFile; source: FaceSource }[],
    primary: number,
    readonly shape: Shaper,
  ) {
    this.unitsPerEm = matches[primary].file.unitsPerEm;
    this.faces = matches.map(({ file, source }) => new StyledFace(file, source, this));
    this.line = this.faces[primary].lineMetrics();
  }
}
