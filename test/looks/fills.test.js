import { describe, expect, test } from 'vitest';
import { buildFonts } from '../../dist/builder-node.js';
import { exportFont, importFont, readAssets } from '../../dist/formats-node.js';
import { glyphPainter } from '../../src/builder/looks/paint-look.ts';
import { builtFont, drawn, glyphOf, shapeOf } from '../support/font-models.js';
import { pixelsOf, png } from '../support/images.js';
import { createProject } from '../support/project.js';
import { specWith } from '../support/specs.js';

const GRAY = { sizes: [30], antialias: 'gray', characters: { text: 'Hg.oA\u0301V' } };
const SUNSET = { gradient: ['#fd0', '#f06'] };

const rgbaAt = ({ left, top, width, pixels }, x, y) => [
  ...pixels.subarray(((y - top) * width + x - left) * 4).subarray(0, 4),
];
const alphasOf = ({ pixels }) => pixels.filter((_, i) => i % 4 === 3);

/** A glyph that covers its whole cell of 8×8 px, with the baseline at its bottom. */
function paintedBlock(look, density = 1) {
  const block = {
    text: '█',
    advance: 8,
    left: 0,
    top: -8,
    width: 8,
    height: 8,
    pixels: new Uint8Array(64).fill(255),
  };
  return glyphPainter(look, { ascent: 8, descent: 0 }, density)(block);
}

describe('a gradient', () => {
  test('runs down the line, so that every letter has the same colour in a row', async () => {
    const source = await builtFont({ ...GRAY, fill: { gradient: ['black', 'white'] } });
    const { ascent, descent } = source.font.line;
    for (const glyph of [...'Hg.o'].map((text) => glyphOf(source, text))) {
      for (let i = 0; i < glyph.width * glyph.height; i++) {
        const y = glyph.top + Math.floor(i / glyph.width);
        const [red, , , alpha] = glyph.pixels.subarray(i * 4);
        if (alpha) expect(Math.abs(red - (255 * (y + 0.5 + ascent)) / (ascent + descent))).toBeLessThan(0.51);
      }
    }
  });

  test.each([{}, { antialias: 'none' }, { density: [2] }])(
    'changes no shape, outline or spacing under %j',
    async (set) => {
      const plain = await builtFont({ ...GRAY, ...set, outline: 2 });
      const filled = await builtFont({
        ...GRAY,
        ...set,
        outline: 2,
        fill: SUNSET,
        innerShadow: { y: 1, blur: 2 },
      });
      expect(shapeOf(filled).kerning).toEqual(shapeOf(plain).kerning);
      for (const { text, left, top, advance, pixels, outline } of plain.font.glyphs.filter(
        ({ width }) => width,
      )) {
        expect(glyphOf(filled, text)).toMatchObject({ left, top, advance, isColor: true, outline });
        expect(alphasOf(glyphOf(filled, text))).toEqual(pixels);
      }
    },
  );

  test('that fades out leaves the outline whole', async () => {
    const plain = await builtFont({ ...GRAY, outline: 2 });
    const faded = await builtFont({ ...GRAY, outline: 2, fill: { gradient: ['red', 'transparent 50%'] } });
    expect(new Set(alphasOf(glyphOf(faded, '.')))).toEqual(new Set([0]));
    for (const text of 'H.') expect(glyphOf(faded, text).outline).toEqual(glyphOf(plain, text).outline);
    const options = { outlineColor: 'blue', textColor: 'transparent' };
    expect(drawn(faded, '.', options)).toEqual(drawn(plain, '.', options));
  });

  test('has its stops in CSS px', () => {
    const block = paintedBlock({ fill: { gradient: ['red 0 1px', 'blue 1px'] } }, 3);
    expect([-6, -5].map((y) => rgbaAt(block, 0, y))).toEqual([
      [255, 0, 0, 255],
      [0, 0, 255, 255],
    ]);
  });
});

test('a pattern repeats from the pen and the top of the line, with a pixel for each CSS px', () => {
  const pattern = png(pixelsOf(['abb', 'bbc'], { a: [1, 0, 0, 255], b: [2, 0, 0, 255], c: [3, 0, 0, 128] }));
  const { pixels } = paintedBlock({ fill: { pattern: 'tile.png' }, pattern }, 2);
  const rows = pixels
    .filter((_, i) => i % 4 === 0)
    .join('')
    .match(/.{8}/g);
  expect(rows.slice(0, 5)).toEqual(['11222211', '11222211', '22223322', '22223322', '11222211']);
  expect(pixels[(2 * 8 + 4) * 4 + 3]).toBe(128);
});

describe('an inner shadow', () => {
  const redsOf = (block) => Array.from({ length: 8 }, (_, x) => rgbaAt(block, x, -4)[0]);

  test('darkens the side that it is moved away from, by CSS px, on white unless there is a fill', () => {
    expect(redsOf(paintedBlock({ innerShadow: { x: 1 } }, 2))).toEqual([0, 0, 255, 255, 255, 255, 255, 255]);
    const look = { fill: 'rgb(200 0 0)', innerShadow: { x: -1, color: 'rgb(0 0 0 / 50%)' } };
    expect(redsOf(paintedBlock(look))).toEqual([200, 200, 200, 200, 200, 200, 200, 100]);
  });

  test('fades towards the middle when blurred', () => {
    const reds = redsOf(paintedBlock({ innerShadow: { blur: 2 } }));
    expect(reds).toEqual(reds.toReversed());
    // Three box blurs of three pixels weigh 1 3 6 7 6 3 1, of which 17 of 27 lie inside at the edge.
    expect(reds.slice(0, 4).map((red) => Math.round((red * 27) / 255))).toEqual([17, 23, 26, 27]);
  });

  test('leaves no dark fringe on a smooth edge that it runs along', async () => {
    const stem = glyphOf(await builtFont({ ...GRAY, innerShadow: { y: 2 } }), 'H');
    const [red, , , alpha] = rgbaAt(stem, stem.left, -3);
    expect(alpha).toBeLessThan(255);
    expect(red).toBe(255);
  });
});

test('a picture keeps its own colours', async () => {
  const project = createProject({ 'coin.png': png(pixelsOf(['##', '#+'])) });
  const coinOf = async (look) => {
    const { files } = await buildFonts(
      specWith({ ...GRAY, glyphs: { X: project.path('coin.png') }, ...look }),
    );
    return shapeOf(readAssets(files)[0]).glyphs.X;
  };
  expect(await coinOf({ fill: SUNSET, innerShadow: { x: 1 } })).toBe(await coinOf({}));
});

test.each(['bmfont-text', 'bmfont-binary', 'sheet', 'tigr'])(
  '%s holds the fill with its outline and shadow',
  async (format) => {
    const source = await builtFont({
      ...GRAY,
      fill: SUNSET,
      innerShadow: { y: 1, color: 'white' },
      outline: 2,
    });
    const colors = { outlineColor: 'navy', shadow: { x: 2, y: 2, blur: 2, color: '#0008' } };
    const files = exportFont(source.font, source.properties, format, colors);
    const [file] = Object.keys(files);
    const back = await importFont(files[file], { file, family: 'Back', readBeside: (path) => files[path] });
    // TIGR has no bearings, so its glyph lies further right.
    const inked = (rgba) => rgba.filter((_, i) => rgba[i | 3]);
    expect(inked(drawn(back, 'H'))).toEqual(inked(drawn(source, 'H', colors)));
  },
);

test.each([
  [['c'], true],
  [['bmfont-xml', '--sdf'], true],
  [['bmfont-xml', '--msdf'], true],
  [['bmfont-xml'], false],
])("an export as %j says whether it drops the set's shadow", async (format, isDropped) => {
  const project = createProject({ 'spec.json': specWith({ ...GRAY, textOptions: { shadow: { y: 2 } } }) });
  const { code, stderr } = await project.run('export', 'spec.json', '-f', ...format);
  expect([code, stderr.includes('outlines and shadows are left out')]).toEqual([0, isDropped]);
});

test('a format without colours gets the plain shapes, and --color goes under an inner shadow', async () => {
  const project = createProject({
    'plain.json': specWith(GRAY),
    'faded.json': specWith({ ...GRAY, fill: { gradient: ['red', 'transparent'] } }),
    'inset.json': specWith({ ...GRAY, innerShadow: { y: 1 } }),
    'red.json': specWith({ ...GRAY, innerShadow: { y: 1 }, fill: 'red' }),
  });
  const exported = async (name, ...flags) => {
    const { stderr } = await project.run('export', `${name}.json`, '--out', name, ...flags);
    return { stderr, files: project.snapshot(name) };
  };
  const faded = await exported('faded', '-f', 'c');
  expect(faded.stderr).toContain('fill and innerShadow are left out');
  expect(faded.files).toEqual((await exported('plain', '-f', 'c')).files);
  const inset = await exported('inset', '-f', 'sheet', '--color', 'red');
  expect(inset.files).toEqual((await exported('red', '-f', 'sheet')).files);
  expect(inset.stderr).not.toContain('no effect');
});

test.each([
  [
    { fill: { gradient: ['red', 'bleu 30%'] } },
    /fill\.gradient.*"bleu 30%"; expected a CSS colour with up to two positions/,
  ],
  [{ fill: { gradient: ['red', '30%'] } }, /a colour at each end/],
  [{ fill: { gradient: ['red 1% 2% 3%'] } }, /up to two positions/],
  [{ fill: { gradient: ['red'], angle: 'to top bottom' } }, /fill\.angle.*"to top bottom"/],
  [{ fill: 'wood.png' }, /fill.*"wood.png"/],
  [{ fill: { pattern: 'gone.png' } }, /gone\.png/],
  [{ innerShadow: { color: 'dark' } }, /innerShadow\.color.*"dark"/],
  [{ fill: SUNSET, sizes: 'any' }, /fill.*"any"/],
])('%j is refused, with its place', async (set, message) => {
  await expect(buildFonts(specWith(set))).rejects.toThrow(message);
});

test("an export paints a set's textOptions as the runtime draws them, unless flags give others", async () => {
  const textOptions = {
    textColor: 'gold',
    outlineColor: 'navy',
    shadow: { x: 1, y: 0.7, blur: 1.5, color: '#0008' },
  };
  const set = { ...GRAY, sizes: [14], density: [1.5], outline: 1, textOptions };
  const project = createProject({ 'spec.json': specWith(set) });
  const drawnFromExport = async (...flags) => {
    const { stdout } = await project.run('export', 'spec.json', '-f', 'bmfont-text', ...flags);
    const readBeside = (name) => project.read(`font-export/${name}`);
    const options = { file: 'a.fnt', family: 'Back', density: 1.5, readBeside };
    return drawn(await importFont(project.read(`${stdout}`.trim()), options), 'H');
  };
  const source = await builtFont(set);
  expect(await drawnFromExport()).toEqual(drawn(source, 'H', textOptions));
  expect(await drawnFromExport('--color', 'red')).toEqual(
    drawn(source, 'H', { ...textOptions, textColor: 'red' }),
  );
});

test('an export with the portable rasterizer has the pixels of such a build', async () => {
  const project = createProject({ 'spec.json': specWith({ ...GRAY, fill: SUNSET }) });
  await project.run('build', 'spec.json', '--rasterizer', 'portable');
  await project.run('export', 'font-assets', '-f', 'sheet', '--out', 'a');
  await project.run('export', 'spec.json', '-f', 'sheet', '--rasterizer', 'portable', '--out', 'b');
  expect(project.snapshot('b')).toEqual(project.snapshot('a'));
});
