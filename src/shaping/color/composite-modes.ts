/** COLRv1's composite modes, by the formulas of W3C's Compositing and Blending Level 1. Values run from 0 to 1. */

type Rgb = number[];
/** How much of the source, and how much of the backdrop, a Porter-Duff operator keeps, given their alphas. */
type Operator = (source: number, backdrop: number) => [ofSource: number, ofBackdrop: number];
/** The colour where both are opaque. */
type Blend = (source: Rgb, backdrop: Rgb) => Rgb;
/** Composes two premultiplied RGBA pixels. */
export type Compose = (source: number[], backdrop: number[]) => number[];

const operating =
  (operator: Operator): Compose =>
  (source, backdrop) => {
    const [ofSource, ofBackdrop] = operator(source[3], backdrop[3]);
    return source.map((value, i) => Math.min(1, value * ofSource + backdrop[i] * ofBackdrop));
  };

const plainColorOf = ([red, green, blue, alpha]: number[]) =>
  [red, green, blue].map((value) => (alpha ? Math.min(1, value / alpha) : 0));

const blending =
  (blend: Blend): Compose =>
  (source, backdrop) => {
    const blended = [...blend(plainColorOf(source), plainColorOf(backdrop)), 1];
    return blended.map(
      (value, i) =>
        source[i] * (1 - backdrop[3]) + backdrop[i] * (1 - source[3]) + value * source[3] * backdrop[3],
    );
  };

const byChannel = (blend: (source: number, backdrop: number) => number) =>
  blending((source, backdrop) => source.map((value, i) => blend(value, backdrop[i])));

const screen = (source: number, backdrop: number) => source + backdrop - source * backdrop;

const hardLight = (source: number, backdrop: number) =>
  source <= 0.5 ? 2 * source * backdrop : screen(2 * source - 1, backdrop);

function softLight(source: number, backdrop: number): number {
  if (source <= 0.5) return backdrop - (1 - 2 * source) * backdrop * (1 - backdrop);
  const lightened = backdrop <= 0.25 ? ((16 * backdrop - 12) * backdrop + 4) * backdrop : Math.sqrt(backdrop);
  return backdrop + (2 * source - 1) * (lightened - backdrop);
}

const colorDodge = (source: number, backdrop: number) => backdrop && Math.min(1, backdrop / (1 - source));

const luminosityOf = ([red, green, blue]: Rgb) => 0.3 * red + 0.59 * green + 0.11 * blue;

const saturationOf = (color: Rgb) => Math.max(...color) - Math.min(...color);

/** `color` with the luminosity of `model`, and drawn towards gray as far as it takes to stay within 0 and 1. */
function withLuminosityOf(color: Rgb, model: Rgb): Rgb {
  const luminosity = luminosityOf(model);
  const fromGray = color.map((value) => value - luminosityOf(color));
  const [least, most] = [Math.min(...fromGray), Math.max(...fromGray)];
  const scale = Math.min(1, least < 0 ? luminosity / -least : 1, most > 0 ? (1 - luminosity) / most : 1);
  return fromGray.map((value) => luminosity + value * scale);
}

function withSaturationOf(color: Rgb, model: Rgb): Rgb {
  const saturation = saturationOf(color);
  return color.map(
    (value) => saturation && ((value - Math.min(...color)) * saturationOf(model)) / saturation,
  );
}

/** In the order of their numbers. */
const MODES = {
  clear: operating(() => [0, 0]),
  source: operating(() => [1, 0]),
  destination: operating(() => [0, 1]),
  sourceOver: operating((source) => [1, 1 - source]),
  destinationOver: operating((_, backdrop) => [1 - backdrop, 1]),
  sourceIn: operating((_, backdrop) => [backdrop, 0]),
  destinationIn: operating((source) => [0, source]),
  sourceOut: operating((_, backdrop) => [1 - backdrop, 0]),
  destinationOut: operating((source) => [0, 1 - source]),
  sourceAtop: operating((source, backdrop) => [backdrop, 1 - source]),
  destinationAtop: operating((source, backdrop) => [1 - backdrop, source]),
  xor: operating((source, backdrop) => [1 - backdrop, 1 - source]),
  plus: operating(() => [1, 1]),
  screen: byChannel(screen),
  overlay: byChannel((source, backdrop) => hardLight(backdrop, source)),
  darken: byChannel(Math.min),
  lighten: byChannel(Math.max),
  colorDodge: byChannel(colorDodge),
  colorBurn: byChannel((source, backdrop) => 1 - colorDodge(1 - source, 1 - backdrop)),
  hardLight: byChannel(hardLight),
  softLight: byChannel(softLight),
  difference: byChannel((source, backdrop) => Math.abs(source - backdrop)),
  exclusion: byChannel((source, backdrop) => source + backdrop - 2 * source * backdrop),
  multiply: byChannel((source, backdrop) => source * backdrop),
  hue: blending((source, backdrop) => withLuminosityOf(withSaturationOf(source, backdrop), backdrop)),
  saturation: blending((source, backdrop) => withLuminosityOf(withSaturationOf(backdrop, source), backdrop)),
  color: blending(withLuminosityOf),
  luminosity: blending((source, backdrop) => withLuminosityOf(backdrop, source)),
};

/** COLRv1 has an unknown mode clear. */
export const composeBy = (mode: number): Compose => Object.values(MODES)[mode] ?? MODES.clear;
