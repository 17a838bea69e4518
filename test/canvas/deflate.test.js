import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deflate } from '../../src/canvas/built-in/deflate.ts';

const isRestored = (bytes) => inflateSync(deflate(bytes)).equals(bytes);

/** Bytes with next to no repeats. */
function noise(length) {
  let state = 1;
  return Buffer.alloc(length).map(() => {
    state = (state * 48_271) % 2_147_483_647;
    return state >> 8;
  });
}

test('zlib inflates any bytes back', () => {
  const repeated = fc.tuple(fc.uint8Array({ minLength: 1 }), fc.nat(600));
  const bytes = fc
    .array(repeated)
    .map((parts) => Buffer.concat(parts.map(([fill, n]) => Buffer.alloc(n, fill))));
  fc.assert(fc.property(bytes, isRestored), { examples: [[Buffer.alloc(0)]] });
});

test('and a match of every length', () => {
  for (let length = 1; length < 264; length++) expect(isRestored(Buffer.alloc(length, 200))).toBe(true);
});

test.each([300, 5000, 32_767, 32_768, 32_769])('and a repeat from %i bytes back', (distance) => {
  const bytes = Buffer.alloc(3 * distance, noise(distance));
  expect(isRestored(bytes)).toBe(true);
  if (distance < 32_768) expect(deflate(bytes).length).toBeLessThan(bytes.length / 2);
});

test('and the bytes that take the most bits', () =>
  expect(isRestored(noise(50_000).map((byte) => 144 + (byte % 112)))).toBe(true));
