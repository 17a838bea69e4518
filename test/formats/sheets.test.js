import { describe, expect, test } from 'vitest';
import { readSheet } from '../../dist/formats-node.js';
import { artOf, glyphOf, shapeOf } from '../support/font-models.js';
import { pixelsOf, png, tga, WHITE_ON_CLEAR } from '../support/images.js';

const COLORS = { ...WHITE_ON_CLEAR, '|': [0, 170, 204, 255], m: [255, 0, 255, 255], r: [200, 0, 0, 255] };
const read = (rows, options) =>
  readSheet(png(pixelsOf(rows, COLORS)), { file: 'art/digits.png', ...options });
const textsOf = ({ font }) => font.glyphs.map(({ text }) => text).join('');

describe('a grid', () => {
  const GRID = [
    '.#..###.',
    '.#....#.',
    '.#....#.',
    '........',
    '#.......',
    '#.......',
    '###..#..',
    '....#...',
  ];
  const options = { cell: [4, 4], characters: '17L,' };
  const clean = read(GRID, options);

  test('is named after its file, with the baseline under the capitals', () => {
    expect(clean.properties.key).toBe('1:digits:normal:normal:4');
    expect(clean.font.line).toMatchObject({ ascent: 3, descent: 1 });
    expect(artOf(glyphOf(clean, '7'))).toEqual(['###', '..#', '..#']);
    expect(glyphOf(clean, ',')).toMatchObject({ left: 0, top: -1, height: 2, advance: 4 });
    expect(glyphOf(clean, ' ').advance).toBe(4);
  });

  test.each([
    ['in rows', '17\r\nL,\r\n'],
    ['as code points', 'U+0031,U+0037 U+004C U+002C'],
    ['as a list', ['1', '7', 'L', ',']],
  ])('takes its characters %s', (_, characters) => {
    expect(shapeOf(read(GRID, { ...options, characters }))).toEqual(shapeOf(clean));
  });

  test('takes characters above U+FFFF and emoji sequences whole', () => {
    const { font } = read(GRID, { ...options, characters: '😀👍🏽🇫🇷 ' });
    expect(font.glyphs.map(({ text }) => text)).toEqual(['😀', '👍🏽', '🇫🇷', ' ']);
  });

  test('may be a TGA, and have a margin and spacing', () => {
    const spaced = GRID.map((row) => `||${row.slice(0, 4)}|${row.slice(4)}`);
    const rule = '|'.repeat(11);
    const bytes = tga(pixelsOf([rule, rule, ...spaced.toSpliced(4, 0, rule)], COLORS));
    expect(shapeOf(readSheet(bytes, { file: 'a.tga', ...options, margin: 2, spacing: 1 }))).toEqual(
      shapeOf(clean),
    );
  });

  test('loses its colour key, whether that is named or found', () => {
    const keyed = GRID.map((row) => row.replaceAll('.', 'm'));
    expect(shapeOf(read(keyed, { ...options, colorKey: 'magenta' }))).toEqual(shapeOf(clean));
    expect(shapeOf(read(keyed, options))).toEqual(shapeOf(clean));
    expect([
      ...glyphOf(read(['r#m'], { cell: [3, 1], characters: 'A', colorKey: '#f0f' }), 'A').pixels,
    ]).toEqual([...COLORS.r, ...COLORS['#']]);
  });

  test('says so when ink is left without a character, or beyond the last cell', () => {
    expect(clean.notices).toEqual([]);
    expect(read(GRID, { ...options, characters: '17' }).notices[0]).toContain(
      '2 more cells with ink than the 2',
    );
    expect(read(GRID, { cell: [5, 4], characters: '1L' }).notices[0]).toContain(
      'ink beyond its last whole cell',
    );
  });

  test('knows the name of an order in any case', () => {
    expect(textsOf(read([`.${'#'.repeat(94)}`], { cell: [1, 1], characters: 'ASCII' }))).toHaveLength(95);
  });

  test('one grey on black stays opaque, and smooth edges fade even where the key is named', () => {
    const onBlack = (levels, more) => {
      const colors = Object.fromEntries(
        levels.map((level, i) => [String.fromCharCode(65 + i), [level, level, level, 255]]),
      );
      const row = `AAA${Object.keys(colors).join('')}`;
      return glyphOf(
        readSheet(png(pixelsOf([row], colors)), {
          file: 'a.png',
          cell: [row.length, 1],
          characters: 'x',
          ...more,
        }),
        'x',
      );
    };
    expect([...onBlack([0, 170]).pixels]).toEqual([170, 170, 170, 255]);
    const ramp = Array.from({ length: 18 }, (_, i) => i * 15);
    expect([...onBlack(ramp, { colorKey: 'black' }).pixels]).toEqual(ramp.slice(1));
  });

  test('can be proportional, with a baseline of its own', () => {
    expect(glyphOf(read(GRID, { ...options, proportional: true, baseline: 4 }), '1')).toMatchObject({
      left: 0,
      top: -4,
      advance: 2,
    });
  });

  test('is ASCII by default, and asks for characters where it starts at 0', () => {
    expect(textsOf(read(['.###'], { cell: [1, 1] }))).toBe(' !"#');
    const fromZero = [`.${'#'.repeat(31)}.${'#'.repeat(223)}`.replace(/./g, '$&.')];
    expect(() => read(fromZero, { cell: [2, 1] })).toThrow('give their characters, such as cp437');
    expect(textsOf(read(fromZero, { cell: [2, 1], characters: 'cp437' }))).toMatch(/^ ☺☻.*xyz.*░▒▓.*■\xa0$/);
  });

  test.each([
    [{ characters: 'ABCDE' }, 'art/digits.png: it has 4 cells for 5 characters'],
    [{ characters: 'ABC\nD' }, 'its row 1 has 2 cells for 3 characters'],
    [{ cell: [9, 4] }, 'it is 8×8 px, too small for a cell of 9×4'],
    [{ cell: [0, 4] }, 'Invalid cell: 0'],
    [{ cell: undefined, characters: undefined }, 'for a grid the size of its cells'],
    [{ colorKey: 'white' }, 'none of its cells has any ink'],
  ])('refuses %j', (wrong, message) => {
    expect(() => read(GRID, { ...options, ...wrong })).toThrow(message);
  });
});

describe('a strip', () => {
  test('is divided by the colour of its corner, and each glyph advances by its cell', () => {
    const strip = read(['|#.|###.|', '|#.|..#.|'], { characters: '17' });
    expect([...'17'].map((text) => glyphOf(strip, text).advance)).toEqual([2, 4]);
    expect(artOf(glyphOf(strip, '7'))).toEqual(['###', '..#']);
  });

  test('or by a colour that is named', () => {
    const strip = read(['#.m###.', '#.m..#.'], { characters: '17', separator: '#f0f' });
    expect(artOf(glyphOf(strip, '1'))).toEqual(['#', '#']);
  });
});

describe('a TIGR sheet', () => {
  const sheetOf = (cells) => {
    const row = `|..|${'#.|'.repeat(cells - 1)}`;
    return ['|'.repeat(row.length), row, row, '|'.repeat(row.length)];
  };

  test('of 224 cells is Windows-1252', () => {
    expect(textsOf(read(sheetOf(224)))).toMatch(/^ !".*~\x7f€.*Ÿ\xa0¡.*ÿ$/);
  });

  test('of fewer is ASCII, and says what it leaves out', () => {
    const { font, notices } = read(sheetOf(100));
    expect(font.glyphs).toHaveLength(96);
    expect(notices[0]).toContain('has 100 cells; the first 96');
  });

  test('may leave the end of its last row without a border', () => {
    const open = sheetOf(96).map((row, y) => row + (y ? '....' : '||||'));
    expect(shapeOf(read(open))).toEqual(shapeOf(read(sheetOf(96))));
  });
});
