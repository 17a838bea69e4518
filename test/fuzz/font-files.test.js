/** A damaged font file is read, or refused in our own words and by its name. FUZZ_RUNS makes it longer. */
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildFonts } from 'bitmaptext/builder';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openFontFile } from '../../src/builder/faces/font-file.ts';
import { inUnicode } from '../../src/builder/faces/x11-unicode.ts';
import { checkFace } from '../../src/node/fonts/load-face.ts';
import { bdfOf, collectionOf, inter, pcfOf, roboto } from '../support/font-files.js';
import { createProject } from '../support/project.js';
import { specWith } from '../support/specs.js';

const numRuns = Number(process.env.FUZZ_RUNS ?? 300);

const sfntOf = async (path) => Buffer.from((await openFontFile(readFileSync(path))).bytes);
const ttf = await sfntOf(roboto('latin-400-normal.woff'));
const bdf = Buffer.from(bdfOf({ charset: 'KOI8-R' }));
const SAMPLES = {
  ttf,
  'variable.ttf': await sfntOf(inter('wght-normal')),
  ttc: collectionOf([ttf, ttf]),
  woff: readFileSync(roboto('latin-400-normal.woff')),
  woff2: readFileSync(roboto('latin-400-normal.woff2')),
  bdf,
  'bdf.gz': gzipSync(bdf),
  pcf: pcfOf(),
};

/** A few overwritten bytes, half of them among the headers, and sometimes a cut. */
function damaged(sample) {
  const place = fc.oneof(fc.nat(Math.min(400, sample.length - 1)), fc.nat(sample.length - 1));
  const bytes = fc.oneof(
    fc.uint8Array({ minLength: 1, maxLength: 4 }),
    fc.constantFrom([255, 255, 255, 255], [0, 0, 0, 0]),
  );
  const edits = fc.array(fc.tuple(place, bytes), { minLength: 1, maxLength: 4 });
  return fc
    .tuple(edits, fc.oneof({ arbitrary: fc.constant(undefined), weight: 4 }, place))
    .map(([changes, end]) => {
      const copy = Buffer.from(sample);
      for (const [at, values] of changes) Buffer.from(values).copy(copy, at);
      return copy.subarray(0, end);
    });
}

async function read(bytes) {
  const file = await inUnicode(await openFontFile(bytes));
  if (file.format === 'sfnt') for (const { index } of file.faces) checkFace(file.bytes, index);
  return file.faces;
}

test.each(Object.keys(SAMPLES))('the reader of %s', async (kind) => {
  expect((await read(SAMPLES[kind]))[0].family).toMatch(/Roboto|Inter|Stripes/);
  await fc.assert(
    fc.asyncProperty(damaged(SAMPLES[kind]), async (bytes) => {
      const result = await read(bytes).catch((error) => error);
      if (result instanceof Error) expect(`${result}`).toMatch(/^Error: its? /);
      else expect(result.length).toBeGreaterThan(0);
    }),
    { seed: 5, numRuns },
  );
});

test('a whole build, with checksums off so that the damage reaches the rasterizer', async () => {
  vi.stubEnv('BITMAPTEXT_IGNORE_FONT_CHECKSUMS', '1');
  onTestFinished(vi.unstubAllEnvs);
  const perKind = Math.ceil(numRuns / 25);
  const files = Object.fromEntries(
    Object.entries(SAMPLES).flatMap(([kind, sample]) =>
      fc.sample(damaged(sample), { seed: 6, numRuns: perKind }).map((bytes, i) => [`${i}.${kind}`, bytes]),
    ),
  );
  const families = Object.keys(files);
  const spec = {
    fonts: Object.fromEntries(families.map((name) => [name, name])),
    ...specWith({ families, sizes: 16, characters: 'ascii' }),
  };
  const { failures, result } = await buildFonts(spec, { baseDirectory: createProject(files).path() }).catch(
    (error) => error,
  );
  expect(result.fonts.length).toBeGreaterThan(0);
  expect(failures.length + result.fonts.length).toBe(families.length);
  const unnamed = failures.filter(
    ({ id, message }) => !message.includes(/^density-1-0-(.*)-style/.exec(id)[1]),
  );
  expect(unnamed).toEqual([]);
});
