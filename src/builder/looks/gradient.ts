/**
 * A linear gradient over a box, by the rules of CSS Images 3. The gradient line runs through the box's centre,
 * and is just so long that two opposite corners get the first and the last colour.
 */
import { type Box, heightOf, widthOf } from '../../font/box.js';
import { type Color, rgba } from '../../paint/color.js';
import { lengthOf } from '../../raster/flatten.js';
import { cosine, sine } from '../../raster/trigonometry.js';
import type { Direction, Stop } from './gradient-syntax.js';

/** The colour of the pixel whose top left corner is at x, y from the pen. */
export type Shader = (x: number, y: number) => Color;

/** The part of the gradient line between two colours. Offsets are 0 at the line's start and 1 at its end. */
interface Segment {
  start: number;
  end: number;
  from: Color;
  to: Color;
  /** How far into the segment, from 0 to 1, the colours mix half and half. */
  midpoint: number;
}

/** Binary places that powers and logarithms are worked out to; far more than 8-bit colours show. */
const BITS = 24;

/** Each stop's offset, with CSS's rules for those that are left out or out of order. */
function offsetsOf(stops: readonly Stop[], lengthCss: number): number[] {
  const offsets: number[] = [];
  stops.forEach(({ position }, i) => {
    if (!position && i > 0 && i < stops.length - 1) return;
    const given = position ? position.fraction + position.px / lengthCss : Math.min(i, 1);
    const previous = offsets[offsets.length - 1] ?? given;
    const steps = i + 1 - offsets.length;
    const span = Math.max(0, given - previous);
    for (let step = 1; step <= steps; step++) offsets.push(previous + (span * step) / steps);
  });
  return offsets;
}

function segmentsOf(stops: readonly Stop[], lengthCss: number): Segment[] {
  const offsets = offsetsOf(stops, lengthCss);
  return stops.flatMap(({ color: from }, i) => {
    if (from === undefined) return [];
    const hasHint = i + 1 < stops.length && stops[i + 1].color === undefined;
    const next = Math.min(i + (hasHint ? 2 : 1), stops.length - 1);
    const [start, end] = [offsets[i], offsets[next]];
    const midpoint = hasHint && end > start ? (offsets[i + 1] - start) / (end - start) : 0.5;
    return { start, end, from, to: stops[next].color as Color, midpoint };
  });
}

/** How many times 1 must be halved to give `fraction`. `Math.log2` differs between engines. */
function halvingsOf(fraction: number): number {
  let halvings = 0;
  for (let bit = 0, step = 1; bit <= BITS; bit++, step /= 2, fraction *= fraction) {
    for (; fraction <= 0.5; fraction *= 2) halvings += step;
  }
  return halvings;
}

/** 1, halved `times` times. `Math.pow` differs between engines. */
function halved(times: number): number {
  if (times > BITS) return 0;
  let result = 1;
  for (let bit = 0, step = 1, factor = 0.5; bit <= BITS; bit++, step /= 2, factor = Math.sqrt(factor)) {
    for (; times >= step; times -= step) result *= factor;
  }
  return result;
}

/** The weight of a segment's second colour: CSS's `progress ^ (log ½ / log midpoint)`. */
function weightAt(progress: number, midpoint: number): number {
  if (midpoint === 0.5) return progress;
  if (midpoint <= 0) return 1;
  return midpoint >= 1 ? 0 : halved(halvingsOf(progress) / halvingsOf(midpoint));
}

/** Colours are weighted by their alpha, so a fade to `transparent` does not darken. */
function mix(from: Color, to: Color, weight: number): Color {
  const [fromAlpha, toAlpha] = [(from >>> 24) * (1 - weight), (to >>> 24) * weight];
  const alpha = fromAlpha + toAlpha;
  const channel = (shift: number) =>
    Math.round((((from >> shift) & 255) * fromAlpha + ((to >> shift) & 255) * toAlpha) / alpha);
  return alpha ? rgba(channel(0), channel(8), channel(16), Math.round(alpha)) : 0;
}

function colorAt(segments: readonly Segment[], offset: number): Color {
  const segment = segments.find(({ end }) => offset < end);
  if (!segment) return segments[segments.length - 1].to;
  const { start, end, from, to, midpoint } = segment;
  return offset <= start ? from : mix(from, to, weightAt((offset - start) / (end - start), midpoint));
}

/** A unit vector, with y downward. Towards a corner, the two corners beside it lie at 50%. */
function vectorOf(direction: Direction, width: number, height: number): [x: number, y: number] {
  if ('degrees' in direction) return [sine(direction.degrees), -cosine(direction.degrees)];
  const diagonal = lengthOf(width, height);
  return [(direction.x * height) / diagonal, (direction.y * width) / diagonal];
}

/** `box` is in device px from the pen, and is not empty. */
export function gradientShader(
  stops: readonly Stop[],
  direction: Direction,
  box: Box,
  density: number,
): Shader {
  const [width, height] = [widthOf(box), heightOf(box)];
  const [alongX, alongY] = vectorOf(direction, width, height);
  const length = Math.abs(width * alongX) + Math.abs(height * alongY);
  const segments = segmentsOf(stops, length / density);
  const [centerX, centerY] = [box.left + width / 2, box.top + height / 2];
  return (x, y) =>
    colorAt(segments, ((x + 0.5 - centerX) * alongX + (y + 0.5 - centerY) * alongY) / length + 0.5);
}
