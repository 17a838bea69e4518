/** Undoes WOFF2's transforms of the `glyf`, `loca` and `hmtx` tables: sections 5.1 to 5.4 of its specification. */
import { padded, viewOf } from '../byte-source.js';
import { Reader } from './reader.js';

/** Flags of a point in `glyf`. Those for y are the ones for x, shifted left by one. */
const [ON_CURVE, X_IS_BYTE, X_IS_SAME_OR_POSITIVE, OVERLAPS] = [0x01, 0x02, 0x10, 0x40];
/** Flags of a component. */
const [HAS_WORD_OFFSETS, HAS_SCALE, HAS_MORE, HAS_XY_SCALE, HAS_MATRIX, HAS_INSTRUCTIONS] = [
  0x01, 0x08, 0x20, 0x40, 0x80, 0x100,
];
/** The count of contours, and the box. */
const GLYPH_HEADER_BYTES = 10;
const MAX_POINTS = 0x10000;

const hasBit = (bitmap: Uint8Array, index: number) => !!(bitmap[index >> 3] & (0x80 >> (index & 7)));

/** The transformed table is seven streams, each with one kind of data for all the glyphs. */
function openStreams(table: Uint8Array) {
  const header = new Reader(table, 2);
  const hasOverlapBits = header.uint16() & 1;
  const glyphCount = header.uint16();
  header.at += 2;
  const lengths = Array.from({ length: 7 }, () => header.uint32());
  const [contourCounts, pointCounts, flags, moves, components, boxes, instructions] = lengths.map(
    (length) => new Reader(header.take(length)),
  );
  const boxBits = boxes.take(4 * Math.ceil(glyphCount / 32));
  const overlapBits = header.take(hasOverlapBits ? Math.ceil(glyphCount / 8) : 0);
  return {
    glyphCount,
    contourCounts,
    pointCounts,
    flags,
    moves,
    components,
    boxes,
    instructions,
    boxBits,
    overlapBits,
  };
}

type Streams = ReturnType<typeof openStreams>;

/** Reads the step from one point to the next into `steps[at]` and `steps[at + 1]`. `kind` says how it is packed. */
function readStep(kind: number, moves: Reader, steps: Int32Array, at: number): void {
  let x = 0;
  let y = 0;
  if (kind < 10) {
    y = ((kind & 14) << 7) + moves.uint8();
  } else if (kind < 20) {
    x = (((kind - 10) & 14) << 7) + moves.uint8();
  } else if (kind < 84) {
    const both = moves.uint8();
    x = 1 + ((kind - 20) & 0x30) + (both >> 4);
    y = 1 + (((kind - 20) & 0x0c) << 2) + (both & 15);
  } else if (kind < 120) {
    x = 1 + (Math.floor((kind - 84) / 12) << 8) + moves.uint8();
    y = 1 + ((((kind - 84) % 12) >> 2) << 8) + moves.uint8();
  } else if (kind < 124) {
    const both = (moves.uint16() << 8) | moves.uint8();
    x = both >> 12;
    y = both & 0xfff;
  } else {
    x = moves.uint16();
    y = moves.uint16();
  }
  steps[at] = kind & 1 ? x : -x;
  steps[at + 1] = kind & (kind < 10 ? 1 : 2) ? y : -y;
}

class GlyfWriter {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  end = 0;
  /** Of the current glyph: x, y, x, y… */
  private readonly steps = new Int32Array(2 * MAX_POINTS);

  constructor(private readonly streams: Streams) {
    const { glyphCount, pointCounts, flags, components, instructions } = streams;
    // The most that the streams can become. Pages that are never written take no memory.
    const copied = components.bytes.length + instructions.bytes.length;
    this.bytes = new Uint8Array(
      16 * glyphCount + 2 * pointCounts.bytes.length + 5 * flags.bytes.length + copied,
    );
    this.view = viewOf(this.bytes);
  }

  private addWord(value: number): void {
    this.view.setUint16(this.end, value);
    this.end += 2;
  }

  private addBytes(bytes: Uint8Array): void {
    this.bytes.set(bytes, this.end);
    this.end += bytes.length;
  }

  private addInstructions(): void {
    const length = this.streams.moves.smallNumber();
    this.addWord(length);
    this.addBytes(this.streams.instructions.take(length));
  }

  private addComponents(): void {
    let allFlags = 0;
    for (let flags = HAS_MORE; flags & HAS_MORE; allFlags |= flags) {
      flags = this.streams.components.uint16();
      const scaleBytes = flags & HAS_SCALE ? 2 : flags & HAS_XY_SCALE ? 4 : flags & HAS_MATRIX ? 8 : 0;
      this.addWord(flags);
      this.addBytes(this.streams.components.take(2 + (flags & HAS_WORD_OFFSETS ? 4 : 2) + scaleBytes));
    }
    if (allFlags & HAS_INSTRUCTIONS) this.addInstructions();
  }

  /** Writes the steps along x (0) or y (1), and adds to their points' flags and to the glyph's box. */
  private addAxis(axis: number, pointCount: number, flagsAt: number, boxAt: number): void {
    const { bytes, steps } = this;
    let [place, least, most] = [0, Infinity, -Infinity];
    for (let i = 0; i < pointCount; i++) {
      const step = steps[2 * i + axis];
      const isByte = step !== 0 && Math.abs(step) < 256;
      if (isByte) bytes[this.end++] = Math.abs(step);
      else if (step) this.addWord(step);
      const flags = (isByte ? X_IS_BYTE : 0) | (!step || (isByte && step > 0) ? X_IS_SAME_OR_POSITIVE : 0);
      bytes[flagsAt + i] |= flags << axis;
      place += step;
      least = Math.min(least, place);
      most = Math.max(most, place);
    }
    this.view.setInt16(boxAt + 2 * axis, least);
    this.view.setInt16(boxAt + 2 * axis + 4, most);
  }

  private addContours(contourCount: number, boxAt: number, hasOverlaps: boolean): void {
    const { pointCounts, flags, moves } = this.streams;
    let pointCount = 0;
    for (let i = 0; i < contourCount; i++) {
      pointCount += pointCounts.smallNumber();
      this.addWord(pointCount - 1);
    }
    if (pointCount > MAX_POINTS) throw new RangeError('too many points');
    const kinds = flags.take(pointCount);
    for (let i = 0; i < pointCount; i++) readStep(kinds[i] & 127, moves, this.steps, 2 * i);
    this.addInstructions();
    const flagsAt = this.end;
    for (let i = 0; i < pointCount; i++) this.bytes[this.end++] = kinds[i] & 128 ? 0 : ON_CURVE;
    if (hasOverlaps && pointCount) this.bytes[flagsAt] |= OVERLAPS;
    this.addAxis(0, pointCount, flagsAt, boxAt);
    this.addAxis(1, pointCount, flagsAt, boxAt);
  }

  /** Returns the left edge of its box. */
  addGlyph(glyph: number): number {
    const { contourCounts, boxes, boxBits, overlapBits } = this.streams;
    const contourCount = contourCounts.int16();
    if (!contourCount) return 0;
    const boxAt = this.end + 2;
    this.view.setInt16(this.end, contourCount);
    this.end += GLYPH_HEADER_BYTES;
    if (contourCount < 0) this.addComponents();
    else this.addContours(contourCount, boxAt, hasBit(overlapBits, glyph));
    if (hasBit(boxBits, glyph)) this.bytes.set(boxes.take(8), boxAt);
    this.end = padded(this.end);
    return this.view.getInt16(boxAt);
  }
}

export interface RestoredGlyphs {
  glyf: Uint8Array;
  /** Always in the long format. */
  loca: Uint8Array;
  /** Of each glyph's box. */
  leftEdges: Int16Array;
}

export function restoreGlyphs(transformed: Uint8Array): RestoredGlyphs {
  const streams = openStreams(transformed);
  const writer = new GlyfWriter(streams);
  const loca = new DataView(new ArrayBuffer(4 * streams.glyphCount + 4));
  const leftEdges = new Int16Array(streams.glyphCount);
  for (let glyph = 0; glyph < streams.glyphCount; glyph++) {
    leftEdges[glyph] = writer.addGlyph(glyph);
    loca.setUint32(4 * glyph + 4, writer.end);
  }
  // Readers take an empty table for a missing one.
  return { glyf: writer.bytes.subarray(0, writer.end || 4), loca: new Uint8Array(loca.buffer), leftEdges };
}

/** The transform leaves out the bearings that equal the left edges of their glyphs' boxes. */
export function restoreHmtx(
  transformed: Uint8Array,
  advanceCount: number,
  leftEdges: Int16Array,
): Uint8Array {
  const reader = new Reader(transformed);
  const leftOut = reader.uint8();
  const hmtx = new DataView(new ArrayBuffer(2 * advanceCount + 2 * leftEdges.length));
  for (let glyph = 0; glyph < advanceCount; glyph++) hmtx.setUint16(4 * glyph, reader.uint16());
  leftEdges.forEach((leftEdge, glyph) => {
    const hasAdvance = glyph < advanceCount;
    const at = hasAdvance ? 4 * glyph + 2 : 2 * advanceCount + 2 * glyph;
    hmtx.setInt16(at, leftOut & (hasAdvance ? 1 : 2) ? leftEdge : reader.int16());
  });
  return new Uint8Array(hmtx.buffer);
}
