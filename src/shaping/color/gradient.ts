/** The colour of a COLRv1 gradient at a point, by `+ − × ÷` and square roots alone. */
import type { ColorLine, GradientShape } from './paint.js';

/** A point's offset on the colour line: NaN where the gradient paints nothing. */
type OffsetAt = (x: number, y: number) => number;

/** Terms of the arctangent's series, which is then right to 1e-12 for tangents up to that of 11.25 degrees. */
const ARCTANGENT_TERMS = 8;

/** From 0 to 2π, counter-clockwise from the x axis. `Math.atan2` differs between engines. */
function angleOf(x: number, y: number): number {
  const [across, up] = [Math.abs(x), Math.abs(y)];
  let tangent = Math.min(across, up) / Math.max(across, up) || 0;
  // Halving the angle twice makes the series short.
  for (let i = 0; i < 2; i++) tangent /= 1 + Math.sqrt(1 + tangent * tangent);
  let series = 0;
  for (let term = ARCTANGENT_TERMS - 1; term >= 0; term--)
    series = 1 / (2 * term + 1) - tangent * tangent * series;
  let angle = 4 * tangent * series;
  if (up > across) angle = Math.PI / 2 - angle;
  if (x < 0) angle = Math.PI - angle;
  return y < 0 ? 2 * Math.PI - angle : angle;
}

function linearOffsets({ x0, y0, x1, y1, x2, y2 }: GradientShape & { kind: 'linear' }): OffsetAt {
  const distanceOf = (x: number, y: number) => (x - x0) * (y2 - y0) - (y - y0) * (x2 - x0);
  const length = distanceOf(x1, y1) || Number.NaN;
  return (x, y) => distanceOf(x, y) / length;
}

/** As in Canvas: of the circles through a point, the one furthest along whose radius is not negative. */
function radialOffsets({ x0, y0, r0, x1, y1, r1 }: GradientShape & { kind: 'radial' }): OffsetAt {
  const [stepX, stepY, stepRadius] = [x1 - x0, y1 - y0, r1 - r0];
  const hasRadius = (offset: number) => Number.isFinite(offset) && r0 + offset * stepRadius >= 0;
  // A circle passes through the point where a·offset² − 2·b·offset + c = 0.
  const a = stepX * stepX + stepY * stepY - stepRadius * stepRadius;
  return (x, y) => {
    const b = (x - x0) * stepX + (y - y0) * stepY + r0 * stepRadius;
    const c = (x - x0) * (x - x0) + (y - y0) * (y - y0) - r0 * r0;
    const spread = Math.sqrt(b * b - a * c) / Math.abs(a);
    const later = a ? b / a + spread : c / (2 * b);
    const earlier = a ? b / a - spread : later;
    if (hasRadius(later)) return later;
    return hasRadius(earlier) ? earlier : Number.NaN;
  };
}

export function offsetsOf(shape: GradientShape): OffsetAt {
  if (shape.kind === 'linear') return linearOffsets(shape);
  if (shape.kind === 'radial') return radialOffsets(shape);
  return (x, y) => (angleOf(x - shape.x, y - shape.y) - shape.start) / (shape.end - shape.start);
}

/** Brings an offset between the first stop and the last, unless the line pads. */
function extended({ stops, extend }: ColorLine, offset: number): number {
  if (extend === 'pad' || stops.length === 1) return offset;
  const first = stops[0].offset;
  const period = stops[stops.length - 1].offset - first;
  const periods = (offset - first) / period;
  const whole = Math.floor(periods);
  const isMirrored = extend === 'reflect' && whole % 2 !== 0;
  return first + period * (isMirrored ? whole + 1 - periods : periods - whole);
}

/** Writes the colour at an offset, not premultiplied. As in Chromium, colours mix in sRGB before alpha applies. */
export function writeColorAt(line: ColorLine, offset: number, color: Float64Array): void {
  const { stops } = line;
  const place = extended(line, offset);
  if (Number.isNaN(place)) {
    color.fill(0);
    return;
  }
  let passed = 0;
  for (let end = stops.length; passed < end; ) {
    const middle = (passed + end) >> 1;
    if (stops[middle].offset <= place) passed = middle + 1;
    else end = middle;
  }
  const before = stops[Math.max(0, passed - 1)];
  const after = stops[Math.min(stops.length - 1, passed)];
  const part = before === after ? 0 : (place - before.offset) / (after.offset - before.offset);
  for (let i = 0; i < 4; i++) color[i] = before.color[i] + (after.color[i] - before.color[i]) * part;
}
