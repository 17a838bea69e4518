import { createCanvas, loadImage } from '@napi-rs/canvas';
import { drawLayout, layoutText } from 'bitmaptext/layout';
import { BitmapText, Canvas } from 'bitmaptext/node';
import QOI from 'qoijs';
import { afterEach, expect, test } from 'vitest';
import { dejavu, installed, NOTO_CJK } from '../support/baking.js';
import { buildAndRegister, drawn } from '../support/drawing.js';
import { bdfOf } from '../support/font-files.js';
import { createProject, dejaVu } from '../support/project.js';
import { specWith } from '../support/specs.js';

afterEach(() => BitmapText.unloadAllFonts());

async function decodePng(bytes) {
  const image = await loadImage(bytes);
  const ctx = createCanvas(image.width, image.height).getContext('2d');
  ctx.drawImage(image, 0, 0);
  const { data } = ctx.getImageData(0, 0, image.width, image.height);
  return { width: image.width, height: image.height, data: Buffer.from(data) };
}

async function render(text, flags = '', { files, input } = {}) {
  const project = createProject(files);
  const args = ['render', text, '-o', 'a folder/out.png', ...flags.split(' ').filter(Boolean)];
  const { code, stderr } = await project.start(args, { input }).ended;
  expect(code, stderr).toBe(0);
  return { ...(await decodePng(project.read('a folder/out.png'))), stderr };
}

const inkOf = ({ data }) => data.filter((value, at) => at % 4 === 3 && value).length;

test('by default it is DejaVu Sans 16 in black on nothing, as PNG, as QOI and on stdout', async () => {
  const [font] = (await buildAndRegister(specWith({ sizes: 16 }))).fonts;
  const { width, ink } = drawn('Hello', font);
  const picture = await render('Hello');
  expect([picture.width, picture.height, inkOf(picture)]).toEqual([
    width,
    BitmapText.getFontInfo(font).lineHeight,
    ink,
  ]);
  expect(new Set(picture.data)).toEqual(new Set([0, 255]));

  const project = createProject();
  await project.run('render', 'Hello', '--output=a.QOI');
  const qoi = QOI.decode(new Uint8Array(project.read('a.QOI')).buffer);
  expect(picture.data.equals(qoi.data)).toBe(true);
  const piped = await decodePng((await project.run('render', 'Hello', '-o', '-')).stdout);
  expect(picture.data.equals(piped.data)).toBe(true);
});

test.each(['left', 'center', 'right', 'justify'])(
  '--width and --align %s give the pixels of drawLayout',
  async (align) => {
    const text = 'The quick brown fox (jumps) over the lazy dog.\nשלום (עולם';
    const fields = {
      sizes: 13,
      density: 2,
      weights: 'bold',
      antialias: 'gray',
      characters: ['ascii', 'hebrew'],
    };
    const [font] = (await buildAndRegister(specWith(fields))).fonts;
    const layout = layoutText(text, font, { maxWidth: 120, align });
    const [width, height] = [2 * 130, 2 * (layout.height + 10)];
    const ctx = new Canvas(width, height).getContext('2d');
    ctx.fillStyle = '#123';
    ctx.fillRect(0, 0, width, height);
    drawLayout(ctx, layout, 5, 5, { textColor: 'gold' });

    const flags = `--size 13 --density 2 --weight bold --antialias gray --color gold --background 123 --padding 5`;
    const picture = await render('-', `${flags} --width 120 --align ${align}`, { input: `${text}\r\n` });
    expect(picture).toMatchObject({ width, height });
    expect(picture.data.equals(Buffer.from(ctx.getImageData(0, 0, width, height).data))).toBe(true);
  },
);

const THAI = '/usr/share/fonts/truetype/noto/NotoSansThai-Regular.ttf';

test.each(
  [
    ['--wrap balance', 'one two three four five six', { wrap: 'balance' }],
    ['--align end', 'one two three four five six', { align: 'end' }],
    ['--reveal 9', 'one two three four five six', {}, { reveal: 9 }],
    ['--exact', 'one two three four five six', {}, { exact: true }],
    [
      '--word-break keep-all',
      '우리말 문장은 띄어쓰기에서만 줄을 바꿉니다',
      { wordBreak: 'keep-all' },
      {},
      NOTO_CJK,
    ],
    [
      '--segment th',
      'โรงเรียนประถมศึกษาประเทศไทยภาษาอังกฤษ',
      { segmenter: new Intl.Segmenter('th', { granularity: 'word' }) },
      {},
      THAI,
    ],
  ].filter((row) => !row[4] || installed(row[4])),
)(
  '%s gives the pixels of its option',
  async (flag, text, layoutOptions, drawOptions = {}, file = dejavu()) => {
    const spec = specWith({ families: 'Mine', sizes: 16, antialias: 'gray', characters: { text } });
    const [font] = (await buildAndRegister({ ...spec, fonts: { Mine: file } })).fonts;
    const pixelsOf = (forLayout, forDrawing) => {
      const layout = layoutText(text, font, { maxWidth: 190, ...forLayout });
      const ctx = new Canvas(200, layout.height + 10).getContext('2d');
      ctx.fillStyle = '#357';
      ctx.fillRect(0, 0, 200, 200);
      drawLayout(ctx, layout, 5, 5, { textColor: '#eca', ...forDrawing });
      return Buffer.from(ctx.getImageData(0, 0, 200, layout.height + 10).data);
    };
    const look = '--antialias gray --color eca --background 357 --padding 5 --width 190';
    const { data } = await render(text, `--font ${file} ${look} ${flag}`);
    expect([data.equals(pixelsOf(layoutOptions, drawOptions)), data.equals(pixelsOf())]).toEqual([
      true,
      false,
    ]);
  },
);

test('ink outside the line box is kept, from a font file too', async () => {
  const files = { 'i.ttf': dejaVu('DejaVuSerif-Italic') };
  const flags = '--font i.ttf --style italic --size 60';
  const [tight, roomy] = [
    await render('jỄf', flags, { files }),
    await render('jỄf', `${flags} --padding 40`, { files }),
  ];
  expect(inkOf(tight)).toBe(inkOf(roomy));
  expect(tight.width).toBeGreaterThan(roomy.width - 80);
});

test('a bitmap font is drawn at its own size unless one is given', async () => {
  const files = { 'a.bdf': bdfOf({ size: 13 }) };
  expect(await render('AB', '--font a.bdf', { files })).toMatchObject({ width: 16, height: 13 });
});

test('missing characters can be boxed or skipped, and an empty text is a blank picture', async () => {
  const [plain, skipped, boxed] = [
    await render('a'),
    await render('a日', '--missing skip'),
    await render('a日', '--missing box'),
  ];
  expect(skipped.data.equals(plain.data)).toBe(true);
  expect(inkOf(boxed)).toBeGreaterThan(inkOf(plain));
  expect(boxed.stderr).toContain('notice: DejaVu Sans lacks U+65E5 (日)');
  expect(inkOf(await render(''))).toBe(0);
});

test.each([
  ['a\u{25555} -o a.png', 1, 'DejaVu Sans lacks U+25555'],
  ['a -o a.png --font Nonesuch', 1, 'Unknown font family "Nonesuch"'],
  ['WWWWWWWWWWWWWWWWWWWW -o a.png --size 2000', 1, 'the limit is 32767 a side. Wrap the text with --width'],
  ['a', 2, 'Give the file to write'],
  ['-o a.png', 2, "missing required argument 'text'"],
  ['a -o a.jpg', 2, 'must end in .png or .qoi'],
  ['a -o a.png --color blu', 2, 'Expected a CSS colour'],
  ['a -o a.png --align middle', 2, 'left, center, right, justify'],
  ['a -o a.png --size 12,14', 2, 'render draws in one font'],
  ['a -o a.png --segment x', 2, 'Expected a language tag'],
  ['a -o a.png --size 0', 2, '--size: Expected a size in px'],
])('render %s exits with %i and writes nothing', async (args, code, message) => {
  const project = createProject();
  const result = await project.run('render', ...args.split(' '));
  expect(result.stderr).toContain(message);
  expect([result.code, project.list('.')]).toEqual([code, []]);
});
