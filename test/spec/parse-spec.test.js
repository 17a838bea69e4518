import { describe, expect, test } from 'vitest';
import { normalizeSpec } from '../../src/builder/spec/normalize-spec.ts';
import { parseSpec } from '../../src/builder/spec/parse-spec.ts';
import { SpecError } from '../../src/builder/spec/spec-error.ts';
import { FULL_SPEC, specWith } from '../support/specs.js';

function faultOf(read) {
  try {
    read();
  } catch (error) {
    expect(error).toBeInstanceOf(SpecError);
    return error;
  }
  throw new Error('The spec was accepted');
}

describe('loose spellings', () => {
  test.each([
    [
      { weights: ['Bold'], styles: [' ITALIC'] },
      { weights: ['bold'], styles: ['italic'] },
    ],
    [{ sizes: ['16', '18.5px', ['9', '12 px', '1']] }, { sizes: [16, 18.5, [9, 12, 1]] }],
    [
      { sizes: 16, density: '2x', families: 'serif ' },
      { sizes: [16], density: [2], families: ['serif'] },
    ],
    [{ characters: { file: 'text\\ui.txt' } }, { characters: [{ file: 'text/ui.txt' }] }],
    [
      { antialias: 'Gray', kerning: 'False', outline: '2px' },
      { antialias: 'gray', kerning: false, outline: 2 },
    ],
    [
      { antialias: '16', features: 'tnum', hinting: null },
      { antialias: 16, features: ['tnum'] },
    ],
    [
      { glyphs: { 'u+e000': 'a\\b.png', 'U+1F1E9 U+1F1EA': 'de.png' } },
      { glyphs: { '\ue000': 'a/b.png', '🇩🇪': 'de.png' } },
    ],
    [
      { corrections: { left: 'A', right: 'V', kern: '-1', sizes: 12 } },
      { corrections: [{ left: 'A', right: 'V', kern: -1, sizes: [12, 12] }] },
    ],
  ])('%j', (loose, clean) => {
    expect(normalizeSpec(specWith(loose))).toEqual({ fonts: {}, ...specWith(clean) });
  });

  test('a BOM, CRLF, comments and trailing commas change nothing', () => {
    const text = JSON.stringify(FULL_SPEC, null, 2);
    const loose = `\ufeff// Fonts "of" the app\n${text.replace(/([\]}"\d])(\n\s*[\]}])/g, '$1, /* more */$2')}`;
    expect(parseSpec(loose.replaceAll('\n', '\r\n'))).toEqual(parseSpec(text));
  });

  test('a Windows path may be pasted with single backslashes, and other strings keep their escapes', () => {
    const sets = JSON.stringify(specWith({ characters: { text: 'a\n\\b' } }).fontSets);
    const spec = parseSpec(
      String.raw`{ "fonts": { "A": ["fonts\new\bold.ttf", "ui\\\u00e9.ttf"] }, "fontSets": ${sets} }`,
    );
    expect(spec.fonts.A).toEqual([{ file: 'fonts/new/bold.ttf' }, { file: 'ui/é.ttf' }]);
    expect(spec.fontSets[0].characters).toEqual([{ text: 'a\n\\b' }]);
  });

  test('a checked spec is a spec, and the caller keeps theirs', () => {
    const before = structuredClone(FULL_SPEC);
    const once = normalizeSpec(FULL_SPEC);
    expect(normalizeSpec(once)).toEqual(once);
    expect(FULL_SPEC).toEqual(before);
  });
});

describe('a fault has a message and a path', () => {
  test.each([
    [
      { families: undefined, famlies: ['A'] },
      ['famlies'],
      "Set 1: Unknown key 'famlies'; did you mean 'families'?",
    ],
    [{ antiAliasing: 'gray' }, ['antiAliasing'], "did you mean 'antialias'?"],
    [{ zzz: 1 }, ['zzz'], 'the keys here are name,'],
    [{ sizes: [12, [24, 12, 1]] }, ['sizes', 1], 'Set 1: sizes[1]: Invalid range: start (24) > stop (12)'],
    [{ sizes: ['12pt'] }, ['sizes', 0], 'Invalid size: "12pt"'],
    [{ sizes: [0] }, ['sizes', 0], 'from 0.01 to 2048, not 0'],
    [{ sizes: [1e6] }, ['sizes', 0], 'from 0.01 to 2048, not 1000000'],
    [{ sizes: [1500], density: [1, 2] }, ['sizes'], '3000 device px; the limit is 2048'],
    [{ weights: ['heavy'] }, ['weights', 0], 'Invalid weight: "heavy"'],
    [{ antialias: 1 }, ['antialias'], 'from 2 to 256 levels, not 1'],
    [{ antialias: 'smooth' }, ['antialias'], 'none, gray or a number of levels, not "smooth"'],
    [{ hinting: 'full' }, ['hinting'], 'one of font, auto, light, none, not "full"'],
    [{ features: ['tabular'] }, ['features', 0], 'an OpenType tag'],
    [{ kerning: 'maybe' }, ['kerning'], 'true or false'],
    [{ sizeOf: 'caps' }, ['sizeOf'], '"line" or one character'],
    [{ scaleX: 0 }, ['scaleX'], 'a factor from'],
    [{ glyphs: ['coin.png'] }, ['glyphs'], 'pictures by character'],
    [{ glyphs: { 'U+110000': 'a.png' } }, ['glyphs', 'U+110000'], 'a character or its code'],
    [{ characters: [{ txt: 'a' }] }, ['characters', 0, 'txt'], "did you mean 'text'?"],
    [{ characters: [{}] }, ['characters', 0], 'a name, a range, { text }'],
    [{ characters: [{ exclude: [7] }] }, ['characters', 0, 'exclude', 0], 'not 7'],
    [{ characters: [] }, ['characters'], 'at least one'],
    [
      { corrections: [{ left: 'A', kern: 1 }] },
      ['corrections', 0, 'right'],
      "Missing required field 'right'",
    ],
    [
      { corrections: [{ characters: 'A', advance: 1, sizes: [9, 8] }] },
      ['corrections', 0, 'sizes'],
      'smaller size first',
    ],
  ])('%j', (fields, path, message) => {
    const error = faultOf(() => normalizeSpec(specWith(fields)));
    expect(error.message).toContain(message);
    expect(error.message).toContain(error.reason);
    expect(error.path).toEqual(['fontSets', 0, ...path]);
  });

  test.each([
    [{ fontsets: [] }, "did you mean 'fontSets'?"],
    [{ fontSets: [] }, "'fontSets' cannot be empty"],
    [[], "must contain 'fontSets' array"],
    [{ ...specWith(), fonts: { A: { path: 'a.ttf' } } }, "fonts.A[0]: Unknown key 'path'"],
    [{ ...specWith(), fonts: { A: [] } }, 'fonts.A: Expected at least one item'],
    [specWith({ sizes: [[1, 1000, 1e-6]] }), 'the limit for one build is 100000'],
  ])('%j', (spec, message) => {
    expect(faultOf(() => normalizeSpec(spec)).message).toContain(message);
  });

  test.each([
    ['{\r\n  "fontSets": [\r\n    {} {}\r\n]}', "Syntax error: expected ',' (line 3, column 8)"],
    ['{\n  “fontSets”: []\n}', 'straight double quotes (line 2, column 3)'],
    ['{ "fontSets": [', "expected ']' (line 1, column 16)"],
    ['{ "fontSets": [],\n "fontSets": [] }', "The key 'fontSets' is there twice (line 2, column 2)"],
    ['{ "fontSets": [{\n\n   "size": 1 }] }', "did you mean 'sizes'? (line 3, column 4)"],
    [' \n', 'The spec is empty'],
    ['// nothing', 'expected a value'],
    ['['.repeat(100_000), 'nested too deeply'],
  ])('in text: %#', (text, message) => {
    expect(faultOf(() => parseSpec(text)).message).toContain(message);
  });
});
