/** Privacy modes change what `getImageData` returns, and glyphs are read with it. */
import { createContext } from './ruler.js';

const SIDE = 64;
/** Up to here glyphs are still what they should be to the eye. */
const SLIGHT = 8;
const ADVICE = 'Turn its fingerprinting protection off for this page, or build with FreeType.';

/** The most by which a channel of a known picture comes back changed. */
function measureNoise(): number {
  const context = createContext(SIDE, SIDE);
  // Some browsers disturb only a canvas that text was drawn on.
  context.fillText('Noise', 0, SIDE / 2);
  const channelAt = (index: number) => (index % 4 === 3 ? 255 : Math.imul(index + 1, 0x9e3779b1) >>> 24);
  for (let pixel = 0; pixel < SIDE * SIDE; pixel++) {
    context.fillStyle = `rgb(${[0, 1, 2].map((channel) => channelAt(4 * pixel + channel))})`;
    context.fillRect(pixel % SIDE, Math.floor(pixel / SIDE), 1, 1);
  }
  const { data } = context.getImageData(0, 0, SIDE, SIDE);
  return data.reduce((max, value, index) => Math.max(max, Math.abs(value - channelAt(index))), 0);
}

export interface Readback {
  /** Values up to this may be noise alone. */
  noise: number;
  notices: string[];
}

/** Throws where glyphs cannot be read at all. */
export function checkReadback(): Readback {
  const noise = measureNoise();
  if (noise > SLIGHT)
    throw new Error(`This browser replaces what is read from a canvas with noise. ${ADVICE}`);
  const notice = `This browser adds noise to what is read from a canvas, so no two builds will be alike. ${ADVICE}`;
  return { noise, notices: noise ? [notice] : [] };
}
