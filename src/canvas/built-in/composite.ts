/** The operations of Compositing and Blending Level 1, less those that mix hue, saturation and luminosity. */
import type { Color } from '../../paint/color.js';

/** How much of the source and of what is behind remains, given their alphas from 0 to 1. */
type Factors = (source: number, behind: number) => [source: number, behind: number];
/** Mixes one channel of each, from 0 to 1. */
type Mix = (source: number, behind: number) => number;

const over: Factors = (source) => [1, 1 - source];

const PORTER_DUFF: Record<string, Factors> = {
  'source-over': over,
  'source-in': (_, behind) => [behind, 0],
  'source-out': (_, behind) => [1 - behind, 0],
  'source-atop': (source, behind) => [behind, 1 - source],
  'destination-over': (_, behind) => [1 - behind, 1],
  'destination-in': (source) => [0, source],
  'destination-out': (source) => [0, 1 - source],
  'destination-atop': (source, behind) => [1 - behind, source],
  xor: (source, behind) => [1 - behind, 1 - source],
  copy: () => [1, 0],
  lighter: () => [1, 1],
};

const hardLight: Mix = (source, behind) =>
  source <= 0.5 ? 2 * source * behind : 1 - 2 * (1 - source) * (1 - behind);

const BLEND_MODES: Record<string, Mix> = {
  multiply: (source, behind) => source * behind,
  screen: (source, behind) => source + behind - source * behind,
  overlay: (source, behind) => hardLight(behind, source),
  'hard-light': hardLight,
  darken: Math.min,
  lighten: Math.max,
  difference: (source, behind) => Math.abs(source - behind),
  exclusion: (source, behind) => source + behind - 2 * source * behind,
};

export const OPERATIONS = Object.keys({ ...PORTER_DUFF, ...BLEND_MODES });

/** Whether an operation also changes the pixels that a shape does not cover. */
export const isUnbounded = (operation: string) => PORTER_DUFF[operation]?.(0, 1)[1] === 0;

const channelOf = (color: Color, shift: number) => ((color >>> shift) & 255) / 255;

/** The sum of two colours, each with its alpha times a weight. `mix` changes the source where they overlap. */
export function weightedSum(
  source: Color,
  behind: Color,
  [sourceWeight, behindWeight]: [number, number],
  mix?: Mix,
): Color {
  const behindAlpha = channelOf(behind, 24);
  const fromSource = sourceWeight * channelOf(source, 24);
  const fromBehind = behindWeight * behindAlpha;
  const alpha = Math.min(1, fromSource + fromBehind);
  let result = Math.round(alpha * 255) << 24;
  if (!result) return 0;
  for (let shift = 0; shift < 24; shift += 8) {
    const own = channelOf(source, shift);
    const other = channelOf(behind, shift);
    const mixed = mix ? own + (mix(own, other) - own) * behindAlpha : own;
    result |= Math.round(255 * Math.min(1, (mixed * fromSource + other * fromBehind) / alpha)) << shift;
  }
  return result;
}

/** What `source` makes of `behind`. `globalAlpha` is from 0 to 1. */
export function composite(operation: string, behind: Color, source: Color, globalAlpha: number): Color {
  const factors = (PORTER_DUFF[operation] ?? over)(
    channelOf(source, 24) * globalAlpha,
    channelOf(behind, 24),
  );
  factors[0] *= globalAlpha;
  return weightedSum(source, behind, factors, BLEND_MODES[operation]);
}
