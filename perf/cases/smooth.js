// The frame of frame.js with gray labels at 12 px, which do not overlap, on a flat backdrop.
import { frameCase } from './frame.js';

const GRAY = {
  family: 'Gray',
  size: 12,
  backdrop: '#f6f3ea',
  place: (i) => [(i % 7) * 170, 20 + 13 * Math.floor(i / 7)],
};
const BATCH = { ...GRAY, isBatched: true };
const options = { exact: true };

const BLENDED = { Chromium: 3, Firefox: 1.3, WebKit: null, Node: 4 };
const REPORTED = { Chromium: null, Firefox: null, WebKit: null, Node: null };

export const cases = [
  frameCase('gray, batch, on a matte', BLENDED, { ...BATCH, matteColor: GRAY.backdrop }),
  frameCase('gray, batch, blended by the host', BLENDED, BATCH),
  frameCase(
    'gray, exact, batch, opaque canvas',
    { ...BLENDED, Chromium: 1.5, Firefox: 0.6 },
    { ...BATCH, options, settings: { alpha: false } },
  ),
  frameCase(
    'gray, exact, batch, any canvas',
    { ...BLENDED, Chromium: 0.4, Firefox: 0.6 },
    { ...BATCH, options },
  ),
  frameCase('gray, exact, batch, 200 colours', REPORTED, { ...BATCH, options, colorCount: 200 }),
  frameCase(
    'gray, exact, separate calls, repeated',
    { Chromium: 0.3, Firefox: 0.3, WebKit: null },
    { ...GRAY, options, isRepeated: true },
  ),
  frameCase(
    'gray, exact, separate calls, changing',
    { Chromium: null, Firefox: null, WebKit: null },
    { ...GRAY, options },
  ),
];
