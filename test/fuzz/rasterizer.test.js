/** A font file that is cut or corrupted bakes, or fails by its name. FUZZ_RUNS makes it longer. */
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeFont } from '../../src/font/font-encoder.ts';
import { createNodeRasterizer } from '../../src/node/freetype/rasterizer.ts';
import { bake, dejavu, installed, noto, x11 } from '../support/baking.js';
import { bdfOf, recordsOf, sourceCode, withTables } from '../support/font-files.js';
import { createProject } from '../support/project.js';

const runs = { seed: 21, numRuns: Number(process.env.FUZZ_RUNS ?? 40), endOnFailure: true };
/** How JavaScript and WebAssembly report a mistake of ours. */
const SLIPS = /undefined|is not a function|Invalid .*length|out(side)? of|outside the bounds|allocation/;
const TEXT = 'AVTo fi,é q\u0301سلام🇮🇹😀';
const LOOKS = [
  {},
  { levels: 256, features: ['liga'], outline: 1 },
  { hinting: 'auto', sizeOf: 'line' },
  { isScalable: true },
  { isScalable: true, sizeOf: 'A', face: { syntheticBold: true } },
];

/** Checksums would catch nearly every change before the rasterizer met it, so these fonts have none. */
const unsummed = (file, changes = {}) => withTables(readFileSync(file), changes);
const FONTS = [
  ['TrueType', () => unsummed(dejavu())],
  ['TrueType with a kern table', () => unsummed(dejavu('Serif'), { GPOS: null })],
  ['CFF', () => unsummed(sourceCode('OTF/SourceCodePro-Regular.otf'))],
  ['BDF', () => Buffer.from(bdfOf({ size: 13 }))],
  ...(installed(x11('6x13-ISO8859-1'))
    ? [['PCF', () => gunzipSync(readFileSync(x11('6x13-ISO8859-1')))]]
    : []),
  ...(installed(noto('ColorEmoji')) ? [['CBDT', () => unsummed(noto('ColorEmoji'))]] : []),
];

/** Where each table starts and how long it is; in a bitmap font, the whole file. */
function regionsOf(bytes) {
  if (/^(STAR|.fcp)/s.test(bytes.toString('latin1', 0, 4))) return [[0, bytes.length]];
  return [...recordsOf(bytes).values()].map((at) => [
    bytes.readUInt32BE(at + 8),
    bytes.readUInt32BE(at + 12),
  ]);
}

const damage = fc.record({
  region: fc.nat(),
  // Headers, at the start, decide the most.
  reach: fc.constantFrom(16, 128, 4096, 2 ** 24),
  writes: fc.array(fc.tuple(fc.noBias(fc.nat()), fc.oneof(fc.constantFrom(0, 127, 255), fc.nat(255))), {
    minLength: 1,
    maxLength: 60,
    size: 'max',
  }),
  isCut: fc.nat(9).map((n) => n === 5),
  look: fc.constantFrom(...LOOKS),
  name: fc.constantFrom('freetype', 'portable'),
});

test.each(FONTS)(
  '%s',
  async (_, read) => {
    const original = read();
    const regions = regionsOf(original);
    const project = createProject();
    const file = project.path('damaged font');
    const outcomes = new Set();
    await fc.assert(
      fc.asyncProperty(fc.noBias(damage), async ({ region, reach, writes, isCut, look, name }) => {
        const bytes = Buffer.from(original);
        const [start, length] = regions[region % regions.length];
        const placeOf = (offset) => start + (offset % Math.min(reach, length));
        for (const [offset, value] of writes) bytes[placeOf(offset)] = value;
        project.write('damaged font', isCut ? bytes.subarray(0, placeOf(writes[0][0])) : bytes);
        try {
          const { font } = await bake(file, 13, { text: TEXT, ...look }, createNodeRasterizer(name));
          encodeFont('damaged', font);
        } catch (error) {
          outcomes.add('failed');
          expect(error.message).toContain('damaged font');
          expect(error.message).not.toMatch(SLIPS);
        }
      }),
      runs,
    );
    expect([...outcomes]).toEqual(['failed']);
  },
  1000 * runs.numRuns + 200_000,
);
