/** Every damaged asset or id ends in a font that draws, or in an error of ours. FUZZ_RUNS makes it longer. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BitmapText, FontProperties } from '../../dist/node.js';
import {
  atlasFileName,
  checksumOf,
  metricsFileName,
  parseAssetFile,
  seal,
} from '../../src/font/asset-file.ts';
import { fontFiles } from '../../src/font/font-encoder.ts';
import { writeManifest } from '../../src/font/manifest.ts';
import { BLOCK_GLYPHS, blockFontData, drawnGlyph, joined, rectangle } from '../support/paths.js';
import { createProject } from '../support/project.js';
import { createContext, fontNamed, GLYPHS, glyph, sprite, tinyFontData } from '../support/tiny-font.js';

const runs = { seed: 3, numRuns: Number(process.env.FUZZ_RUNS ?? 500) };
const tiny = fontNamed('Tiny');
const RICH = [...GLYPHS, glyph('fi', '## #.', 3.25, { aliases: ['\ufb01'], outline: sprite('### ### ###') })];
const BOWL = { verbs: [0, 2, 2, 3], points: [0, 0, 10, -40, 30, -40, 50, -40, 60, 0, 40, 20, 20, 20, 5, 5] };
const DRAWN = [
  ...BLOCK_GLYPHS,
  drawnGlyph('o', 60, { path: joined(BOWL, rectangle(0, -30, 20, 0)) }),
  drawnGlyph('c', 60, { layers: [{ color: 0x80ff00ff | 0, path: BOWL }] }),
  drawnGlyph(
    'p',
    60,
    { picture: { width: 2, height: 1, data: new Uint8Array(8).fill(99) } },
    { left: 0, top: -50, width: 50, height: 50 },
  ),
];
const FONTS = {
  'one bit': tinyFontData(
    tiny,
    RICH.filter(({ text }) => text !== 'g'),
  ),
  gray: tinyFontData(tiny, RICH),
  qoi: tinyFontData(tiny, RICH, 'qoi'),
  scalable: blockFontData(undefined, DRAWN, { outlineWidth: 1, levels: 16 }),
};

const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.uint8Array({ maxLength: 3 })), {
  minLength: 1,
  maxLength: 4,
});

/** Splices bytes in, past the first `kept`. */
function edited(base64, changes, kept = 0) {
  const bytes = [...Buffer.from(base64, 'base64')];
  for (const [spot, removed, added] of changes)
    bytes.splice(kept + (spot % (bytes.length - kept + 1)), removed, ...added);
  return Buffer.from(bytes);
}

const withStream = ({ version, data }, change) =>
  seal(version === 1 ? change(data) : { ...data, stream: change(data.stream) }, version);

/** An atlas that passes every check before its pixels are decoded. */
function resealed(bytes, metrics) {
  bytes.writeUInt32BE(metrics.checksum, 10);
  bytes.writeUInt32BE(checksumOf(bytes.subarray(4).toString('latin1')));
  return bytes.toString('base64');
}

const CAUSES = [
  'its data ends too soon',
  'it holds -?[\\d.]+ where the limit is \\d+',
  'a glyph is of another kind than its metrics say',
  'a contour ends inside a curve',
];

function expectFontOrOurError(id, metrics, atlas) {
  try {
    BitmapText.unloadAllFonts();
    const font = BitmapText.registerFont({ id, metrics, atlases: [resealed(atlas, metrics)] });
    const text = BitmapText.getFontInfo(font).characters.slice(0, 20).join('');
    const options = { missingGlyph: 'box', outlineColor: 'red', underline: true };
    expect(
      BitmapText.drawTextFromAtlas(createContext(40, 20), `${text}?`, 2, 12, font, options).rendered,
    ).toBe(true);
    BitmapText.getAtlasPage(font, 0);
  } catch (error) {
    expect(error.message, error.stack).toMatch(
      new RegExp(`^Cannot (register|draw) .*: (${CAUSES.join('|')})$`),
    );
  }
}

describe.each(Object.entries(FONTS))(
  '%s, with the checksums made right',
  (_, { id, metrics, atlases: [atlas] }) => {
    test('damaged metrics', () => {
      const survives = (changes) =>
        expectFontOrOurError(
          id,
          withStream(metrics, (stream) => edited(stream, changes).toString('base64')),
          Buffer.from(atlas, 'base64'),
        );
      fc.assert(fc.property(edits, survives), runs);
    });

    test('damaged pixels', () => {
      fc.assert(
        fc.property(edits, (changes) => expectFontOrOurError(id, metrics, edited(atlas, changes, 14))),
        runs,
      );
    });
  },
);

test('a flipped bit anywhere in a file is caught, or changes nothing', async () => {
  const files = {
    ...fontFiles(FONTS.gray),
    'manifest.js': writeManifest({ fonts: [{ id: tiny.idString }] }),
  };
  const project = createProject(files);
  const contentOf = (bytes) =>
    parseAssetFile(bytes.toString()).map((part, i) => (i === 2 && part.length ? atob(part) : part));
  BitmapText.setFontDirectory(project.path());
  let caught = 0;
  for (const [name, bytes] of Object.entries(files)) {
    for (let bit = 0; bit < bytes.length * 8; bit += 3) {
      const flipped = Buffer.from(bytes);
      flipped[bit >> 3] ^= 1 << (bit & 7);
      project.write(name, flipped);
      BitmapText.unloadAllFonts();
      const error = await (name === 'manifest.js'
        ? BitmapText.loadManifest()
        : BitmapText.loadFont(tiny)
      ).catch((failure) => failure);
      if (error instanceof Error) {
        expect(error.message).toMatch(new RegExp(`${name}: .*it is damaged`));
        caught++;
      } else expect(contentOf(flipped)).toEqual(contentOf(Buffer.from(bytes)));
    }
    project.write(name, bytes);
  }
  expect(caught).toBeGreaterThan(1000);
});

test('any text is an id that names files inside the folder, or is refused as one', () => {
  const pieces = fc.constantFrom(
    'density-',
    '1-0-',
    '-style-normal',
    '-weight-bold',
    '-size-',
    '9-5',
    '/',
    '\\',
    '..',
    '\0',
    ':',
    '9'.repeat(400),
  );
  const noise = fc
    .array(fc.oneof(pieces, fc.string({ unit: 'binary', maxLength: 3 })))
    .map((parts) => parts.join(''));
  const ids = fc.oneof(
    noise,
    noise.map((family) => `density-1-0-${family}-style-normal-weight-bold-size-9-5`),
  );
  const isSafe = (id) => {
    let font;
    try {
      font = FontProperties.fromIDString(id);
    } catch (error) {
      expect(error.message).toMatch(/^Invalid (font id|fontStyle|fontWeight|fontSize|pixelDensity)/);
      return;
    }
    expect(metricsFileName(font.idString) + atlasFileName(font.idString, 2)).not.toMatch(/[/\\:\0]/);
  };
  fc.assert(fc.property(ids, isSafe), runs);
});
