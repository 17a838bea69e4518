/** Edits made by the page's controls, written into the text that the spec came as. */
import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { patchJson } from '../../src/studio/page/state/json-patch.ts';
import { readSpec, withEditsWritten, writeSpec } from '../../src/studio/page/state/spec-text.ts';

const TEXT = `// Fonts
{
  "fonts": { "A": "a.ttf" /* bought */ },
  "fontSets": [
    {
      "families": "A", // titles
      "sizes": [
        12, // small
        14
      ],
      "outline": 1 // thin
    },
    { /* body */ "families": ["serif"], "sizes": 9 }
  ]
}
`;

function edited(changes) {
  const draft = readSpec(TEXT);
  return writeSpec({ ...draft, fontSets: draft.fontSets.with(0, { ...draft.fontSets[0], ...changes }) });
}

test.each([
  ['nothing', {}, '', ''],
  ['a value', { outline: 2 }, '1 // thin', '2 // thin'],
  ['a new key', { slant: 5 }, '1 // thin', '1, // thin\n      "slant": 5'],
  ['a key that had its default', { density: [2] }, '1 // thin', '1, // thin\n      "density": [2]'],
  ['a new item', { sizes: [12, 13, 14] }, '// small', '// small\n        13,'],
  ['a second family', { families: ['A', 'B'] }, '"A", // titles', '["A", "B"], // titles'],
])('an edit of %s changes only that', (_, changes, before, after) => {
  expect(edited(changes)).toBe(TEXT.replace(before, after));
});

test('a removed set takes its own comments along, and no others', () => {
  const draft = readSpec(TEXT);
  const text = writeSpec(withEditsWritten({ ...draft, fontSets: draft.fontSets.slice(1) }));
  expect(text.match(/(?<=\/[/*] )\w+/g)).toEqual(['Fonts', 'bought', 'body']);
});

test('any edit of any JSON gives a text that means the new value', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(1, 2, 'a', '//', true),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('value'), { noNullPrototype: true }),
    ),
  }));
  const object = fc.record({ a: value, b: value }, { requiredKeys: [], noNullPrototype: true });
  const comment = fc.constantFrom('', ' // , ]', ' /* } */');
  fc.assert(
    fc.property(object, object, comment, (before, after, note) => {
      const text = JSON.stringify(before, null, 2).replaceAll('\n', `${note}\n`);
      const errors = [];
      expect([parse(patchJson(text, before, after), errors), errors]).toEqual([after, []]);
    }),
    { numRuns: 1000, seed: 1 },
  );
});
