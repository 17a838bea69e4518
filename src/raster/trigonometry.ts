/** Sines and cosines from `+ − × ÷` alone, since `Math.sin` and `Math.cos` differ between engines. */

/** Terms of the Taylor series that reach a double's precision within a quarter turn. */
const TERMS = 12;

/** Exactly 0, 1 or -1 at multiples of 90. */
export function sine(degrees: number): number {
  const turned = ((degrees % 360) + 360) % 360;
  const withinHalf = turned % 180;
  const withinQuarter = Math.min(withinHalf, 180 - withinHalf);
  const radians = (withinQuarter * Math.PI) / 180;
  let factor = 1;
  for (let n = 2 * TERMS; n > 0; n -= 2) factor = 1 - (factor * radians * radians) / (n * (n + 1));
  const size = withinQuarter === 90 ? 1 : radians * factor;
  return turned > 180 ? -size : size;
}

export const cosine = (degrees: number) => sine(degrees + 90);
