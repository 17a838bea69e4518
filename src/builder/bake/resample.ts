import type { RgbaImage } from '../../font/model.js';

interface Taps {
  first: number;
  weights: number[];
}

/** For each target pixel, the source pixels that it takes from: by area, or between two centres when smoothing. */
function tapsFor(source: number, target: number, isSmooth: boolean): Taps[] {
  const step = source / target;
  const half = (isSmooth ? Math.max(step, 1) : step) / 2;
  return Array.from({ length: target }, (_, i) => {
    const from = Math.max(0, (i + 0.5) * step - half);
    const to = Math.min(source, (i + 0.5) * step + half);
    const first = Math.floor(from);
    const weights = Array.from(
      { length: Math.ceil(to) - first },
      (_, tap) => (Math.min(to, first + tap + 1) - Math.max(from, first + tap)) / (to - from),
    );
    return { first, weights };
  });
}

/** Scales each row, and returns the rows as columns, so that a second call scales the other way and turns back. */
function scaleAndTurn(values: Float32Array, width: number, height: number, taps: Taps[]): Float32Array {
  const turned = new Float32Array(taps.length * height * 4);
  taps.forEach(({ first, weights }, x) => {
    for (let y = 0; y < height; y++) {
      for (let channel = 0; channel < 4; channel++) {
        let sum = 0;
        const from = (y * width + first) * 4 + channel;
        for (let tap = 0; tap < weights.length; tap++) sum += values[from + tap * 4] * weights[tap];
        turned[(x * height + y) * 4 + channel] = sum;
      }
    }
  });
  return turned;
}

/**
 * RGBA at another size. Colours are weighted by their alpha, so that clear pixels leave no fringe. Enlarging
 * keeps the source's pixels square unless `isSmooth`. Only + − × ÷ are used, which round alike everywhere.
 */
export function resample(image: RgbaImage, width: number, height: number, isSmooth: boolean): Uint8Array {
  const { data } = image;
  const weighted = new Float32Array(data.length);
  for (let i = 0; i < data.length; i += 4) {
    for (let channel = 0; channel < 3; channel++) weighted[i + channel] = data[i + channel] * data[i + 3];
    weighted[i + 3] = data[i + 3];
  }
  const turned = scaleAndTurn(weighted, image.width, image.height, tapsFor(image.width, width, isSmooth));
  const scaled = scaleAndTurn(turned, image.height, width, tapsFor(image.height, height, isSmooth));
  const pixels = new Uint8Array(scaled.length);
  for (let i = 0; i < pixels.length; i += 4) {
    pixels[i + 3] = Math.round(scaled[i + 3]);
    if (!pixels[i + 3]) continue;
    for (let channel = 0; channel < 3; channel++) {
      pixels[i + channel] = Math.round(scaled[i + channel] / scaled[i + 3]);
    }
  }
  return pixels;
}
