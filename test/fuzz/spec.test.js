/** Whatever a spec holds, the result is fonts or a SpecError. FUZZ_RUNS makes it longer. */
import { FontSetGenerator } from 'bitmaptext';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolveCharacters } from '../../src/builder/characters/resolve.ts';
import { normalizeSpec } from '../../src/builder/spec/normalize-spec.ts';
import { parseSpec } from '../../src/builder/spec/parse-spec.ts';
import { SpecError } from '../../src/builder/spec/spec-error.ts';
import { FULL_SPEC } from '../support/specs.js';

function expectFontsOrFault(read) {
  let spec;
  try {
    spec = read();
  } catch (error) {
    expect(error).toBeInstanceOf(SpecError);
    expect(error.message).not.toMatch(/Invalid type|\[object /);
    return;
  }
  expect(new FontSetGenerator(spec).iterator().next().value.idString).toMatch(/^density-\d+-\d+-/);
}

const runs = { seed: 8, numRuns: Number(process.env.FUZZ_RUNS ?? 1500) };

test('any value in any field', () => {
  const fieldsOf = (node) =>
    typeof node === 'object' ? Object.keys(node).flatMap((key) => [[node, key], ...fieldsOf(node[key])]) : [];
  fc.assert(
    fc.property(fc.nat(), fc.jsonValue({ maxDepth: 3 }), (pick, value) => {
      const spec = structuredClone(FULL_SPEC);
      const fields = fieldsOf(spec);
      const [node, key] = fields[pick % fields.length];
      node[key] = value;
      expectFontsOrFault(() => normalizeSpec(spec));
    }),
    runs,
  );
});

test('any edit of its text', () => {
  const text = JSON.stringify(FULL_SPEC);
  fc.assert(
    fc.property(fc.nat(text.length), fc.nat(20), fc.string({ maxLength: 3 }), (at, cut, insert) => {
      expectFontsOrFault(() => parseSpec(text.slice(0, at) + insert + text.slice(at + cut)));
    }),
    runs,
  );
});

test('any bytes as a file of characters', async () => {
  const marks = fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf], [0xff, 0xfe, 0, 0]);
  await fc.assert(
    fc.asyncProperty(marks, fc.uint8Array(), async (mark, bytes) => {
      const result = await resolveCharacters([{ file: 'a.json' }], async () =>
        Uint8Array.of(...mark, ...bytes),
      ).catch((error) => error);
      if (result instanceof Error)
        expect(result.message).toMatch(/^Cannot read characters from a\.json: (it|the) /);
      else
        expect(result.required.filter((code) => code < 0x20 || (code >= 0xd800 && code < 0xe000))).toEqual(
          [],
        );
    }),
    runs,
  );
});
