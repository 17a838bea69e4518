import type { InnerShadow } from '../font-job.js';

/** A shadow's offset, and the radius of each of its box blurs, in device px. The runtime rounds its own alike. */
export function deviceShadow({ x = 0, y = 0, blur = 0 }: InnerShadow, density: number) {
  const toDevice = (css: number) => Math.floor(css * density + 0.5);
  return { x: toDevice(x), y: toDevice(y), radius: blur > 0 ? Math.max(1, toDevice(blur / 2)) : 0 };
}
