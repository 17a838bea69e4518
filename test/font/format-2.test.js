import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { buildFonts } from '../../dist/builder-node.js';
import { decodeFont } from '../../src/font/font-decoder.ts';
import { encodeFont } from '../../src/font/font-encoder.ts';
import { CUBIC, LINE, MOVE, QUADRATIC } from '../../src/font/path.ts';
import { builtFont } from '../support/font-models.js';
import { blockFontData, drawnGlyph, joined, polygon, rectangle } from '../support/paths.js';
import { specWith } from '../support/specs.js';
import { fontNamed, tinyFontData } from '../support/tiny-font.js';

const roundTrip = (...glyphs) =>
  decodeFont(blockFontData(undefined, glyphs)).glyphs.map(({ drawing }) => drawing);

describe('drawings', () => {
  // Even numbers, and none at the start, so that no point is rounded and no closing line is dropped.
  const coordinate = fc.integer({ min: 1, max: 6 }).map((value) => value * 200);
  const segment = fc
    .constantFrom(LINE, QUADRATIC, CUBIC)
    .chain((verb) =>
      fc.tuple(fc.constant(verb), fc.array(coordinate, { minLength: verb * 2, maxLength: verb * 2 })),
    );
  const contour = fc.array(segment, { minLength: 1, maxLength: 8 }).map((segments) => ({
    verbs: [MOVE, ...segments.map(([verb]) => verb)],
    points: [-50, 70, ...segments.flatMap(([, points]) => points)],
  }));

  test('any paths come back as they were', () => {
    const survive = (glyphs) => {
      const drawings = glyphs.map((contours) => ({ path: joined(...contours) }));
      expect(roundTrip(...drawings.map((drawing, i) => drawnGlyph(`${i}`, 1, drawing)))).toEqual(drawings);
    };
    const glyphs = fc.array(fc.array(contour, { minLength: 1, maxLength: 3 }), {
      minLength: 1,
      maxLength: 9,
    });
    fc.assert(fc.property(glyphs, survive), { seed: 5, numRuns: 200 });
  });

  test("TrueType's points halfway between two control points keep their halves, and others are rounded", () => {
    const path = { verbs: [MOVE, QUADRATIC, QUADRATIC], points: [0, 0, 1, 10, 4.5, 10.5, 8, 11, 9.4, 0.6] };
    expect(roundTrip(drawnGlyph('a', 1, { path }))[0].path.points).toEqual([
      0, 0, 1, 10, 4.5, 10.5, 8, 11, 9, 1,
    ]);
  });

  test('a repeated contour takes next to no room, wherever it stands', () => {
    const star = (x) =>
      polygon(...Array.from({ length: 400 }, (_, i) => ((i * i * 31) % 997) + (i % 2 ? 0 : x)));
    const glyphs = [0, 33, 700].map((x, i) => drawnGlyph(`${i}`, 1, { path: star(x) }));
    const sizeOf = (count) => blockFontData(undefined, glyphs.slice(0, count)).atlases[0].length;
    expect(sizeOf(3) - sizeOf(1)).toBeLessThan(24);
    expect(roundTrip(...glyphs)).toEqual(glyphs.map(({ drawing }) => drawing));
  });

  test('layers and pictures come back as they were', () => {
    const picture = (width) => ({
      width,
      height: 2,
      data: Uint8Array.from({ length: width * 8 }, (_, i) => i * 9),
    });
    const box = { left: 0, top: -9, width: 9, height: 9 };
    const layers = [
      { color: 0xff0080ff | 0, path: rectangle(0, 0, 9, 9) },
      { color: 0x40ff0000, path: rectangle(1, 1, 4, 4) },
    ];
    const drawings = [{ picture: picture(3) }, { layers }, { picture: picture(1) }];
    expect(roundTrip(...drawings.map((drawing, i) => drawnGlyph(`${i}`, 1, drawing, box)))).toEqual(drawings);
  });

  test('a glyph of too many points is refused by name', () => {
    const path = joined(...Array.from({ length: 2 ** 14 + 1 }, () => rectangle(0, 0, 7, 7)));
    const glyph = { text: 'x', advance: 1, left: 0, top: 0, width: 7, height: 7, drawing: { path } };
    expect(() => roundTrip(glyph)).toThrow('The glyph for "x" is too complex');
  });
});

describe('versions', () => {
  const versionsOf = ({ metrics, atlases }) => [metrics.version, Buffer.from(atlases[0], 'base64')[4]];
  const versionBuilt = async (fields) => {
    const { files } = await buildFonts(specWith({ characters: ['U+0030-0039'], ...fields }));
    const versionIn = (start) => {
      const name = Object.keys(files).find((each) => each.startsWith(start));
      return Number(/"version":(\d+)/.exec(Buffer.from(files[name]).toString())[1]);
    };
    return [versionIn('metrics'), versionIn('manifest')];
  };

  test('only a font that needs format 2 is written in it, and never the manifest', async () => {
    expect([versionsOf(tinyFontData(fontNamed('Tiny'))), versionsOf(blockFontData())]).toEqual([
      [1, 1],
      [2, 2],
    ]);
    expect(await versionBuilt({ antialias: 'gray' })).toEqual([1, 1]);
    expect(await versionBuilt({ outline: 1 })).toEqual([1, 1]);
    expect(await versionBuilt({ outline: 1, antialias: 'gray' })).toEqual([2, 1]);
    expect(await versionBuilt({ sizes: 'any' })).toEqual([2, 1]);
  });
});

describe('outlines that the runtime grows', () => {
  const BOLD = { weights: ['bold'], sizes: [48], density: [2], antialias: 'gray', outline: 2 };
  const bytesOf = ({ metrics, atlases }) => JSON.stringify([metrics, atlases]).length;

  test('take at most 60% of the bytes of stored ones', async () => {
    const { font } = await builtFont(BOLD);
    const stored = encodeFont('id', { ...font, outlineWidth: undefined });
    expect(stored.metrics.version).toBe(1);
    expect(bytesOf(encodeFont('id', font)) / bytesOf(stored)).toBeLessThan(0.6);
  });

  test('are stored after all where growing would not give them', async () => {
    const { font } = await builtFont({ ...BOLD, sizes: [10], characters: ['U+0030-0039'] });
    const glyph = font.glyphs.find(({ text }) => text === '7');
    glyph.outline.pixels[glyph.outline.width + 3] ^= 1;
    const decoded = decodeFont(encodeFont('id', font));
    expect(decoded.glyphs.find(({ text }) => text === '7').outline).toEqual(glyph.outline);
  });
});
