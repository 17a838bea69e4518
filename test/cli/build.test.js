import { existsSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { BitmapText, FontProperties } from 'bitmaptext/node';
import { decode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { createProject, dejaVu, idOf } from '../support/project.js';
import { specWith } from '../support/specs.js';

const small = (fields) => specWith({ characters: { text: 'AVo ' }, ...fields });
const ID = idOf('DejaVu Sans', 12);

test('builds into font-assets/, and speaks only on stderr, in plain lines', async () => {
  const project = createProject({ 'fonts.json': specWith({ characters: { text: 'a\u{25555}' } }) });
  const { code, stdout, stderr } = await project.run('build', 'fonts.json');
  expect([code, stdout.length]).toEqual([0, 0]);
  expect(project.list()).toEqual([`atlas-${ID}.js`, 'manifest.js', `metrics-${ID}.js`]);
  const bytes =
    project.read(`font-assets/atlas-${ID}.js`).length + project.read(`font-assets/metrics-${ID}.js`).length;
  expect(stderr.replace(/in [\d.]+ s/, 'in … s').split('\n')).toEqual([
    `[1/1] ${ID}`,
    'notice: DejaVu Sans lacks 1 character, left out: U+25555 (\u{25555})',
    `Built 1 font in … s: 2 files, ${bytes} bytes, in font-assets`,
    '',
  ]);
});

test('a terminal gets a bar, which is cleared before the summary', async () => {
  const project = createProject({
    'fonts.json': small({ sizes: [11, 12] }),
    'tty.mjs': 'process.stderr.isTTY = true;',
  });
  const env = { TERM: 'xterm', NODE_OPTIONS: `--import=${pathToFileURL(project.path('tty.mjs'))}` };
  const { stderr } = await project.start(['build', 'fonts.json'], { env }).ended;
  expect(stderr.split('\r\x1b[K')).toEqual([
    '',
    `${'█'.repeat(12)}${'░'.repeat(12)} 50% 1/2 fonts`,
    `${'█'.repeat(24)} 100% 2/2 fonts`,
    expect.stringMatching(/^Built 2 fonts .*\n$/),
  ]);
});

test('the bytes are the same for any --jobs, folder and locale', async () => {
  const spec = {
    fonts: { 'İı Äz': 'fonts/a.ttf' },
    ...specWith({
      families: ['İı Äz', 'monospace'],
      sizes: [[10, 12, 0.5]],
      density: [1, 1.5],
      characters: 'ascii',
    }),
  };
  const font = dejaVu('DejaVuSerif');
  const here = createProject({ 'fonts.json': spec, 'fonts/a.ttf': font });
  const there = createProject({ 'ein Ordner/字/s.json': spec, 'ein Ordner/字/fonts/a.ttf': font });
  await here.run('build', 'fonts.json', '--jobs', '1', '--images', '--module');
  const env = { LC_ALL: 'tr_TR.UTF-8', TZ: 'Asia/Tokyo' };
  await there.start(
    ['build', '--spec=ein Ordner/字/s.json', '--output', 'o u t', '-j3', '--images', '--module'],
    { env },
  ).ended;
  expect(here.list()).toHaveLength(83);
  expect(there.snapshot('o u t')).toEqual(here.snapshot());
});

test('a spec in UTF-16, with comments and loose values, builds what the clean one does', async () => {
  const loose = `\ufeff// The app's fonts\r\n{ "fontSets": { "density": "1", "families": "DejaVu Sans", "styles": "Normal",\r\n"weights": "Bold", "sizes": ["16px",], "characters": { "text": "é→" }, } }`;
  const project = createProject({
    'clean.json': specWith({ weights: ['bold'], sizes: [16], characters: [{ text: 'é→' }] }),
    'loose.json': Buffer.from(loose, 'utf16le'),
  });
  await project.run('build', 'clean.json', '--out', 'clean');
  await project.run('build', 'loose.json', '--out', 'loose');
  expect(project.snapshot('loose')).toEqual(project.snapshot('clean'));
});

test('font flags build what the same spec does, and a file is known by its own family name', async () => {
  const spec = specWith({
    families: 'DejaVu Serif',
    sizes: [10, 11, [12, 14, 2]],
    density: [1, 2],
    weights: 'bold',
    characters: ['U+41-43', { text: '0,1' }, { file: 'ui.txt' }],
    antialias: 'gray',
  });
  const project = createProject({
    'fonts.json': spec,
    'ui.txt': 'Ж',
    'DejaVuSerif-Bold.ttf': dejaVu('DejaVuSerif-Bold'),
  });
  await project.run('build', 'fonts.json');
  const flags =
    '--size 10,11 12:14:2 --density 1 2 --weight Bold --characters U+41-43 0,1 ui.txt --antialias gray';
  await project.run('build', '--font', 'DejaVuSerif-Bold.ttf', ...flags.split(' '), '--out', 'flags');
  expect(project.snapshot('flags')).toEqual(project.snapshot());
});

test('--module gives what registerFont takes, and --images the atlas that the runtime holds', async () => {
  const project = createProject({ 'fonts.json': small({ antialias: 'gray' }) });
  await project.run('build', 'fonts.json', '--module', '--images');
  const source = project.read(`font-assets/font-${ID}.mjs`).toString();
  BitmapText.registerFont((await import(`data:text/javascript,${encodeURIComponent(source)}`)).default);
  const { width, height } = BitmapText.getAtlasPage(FontProperties.fromIDString(ID), 0);
  expect(decode(project.read(`font-assets/atlas-${ID}.png`))).toMatchObject({ width, height });
});

test('no family name leads outside the folder or runs as code', async () => {
  const families = ['../../up', '..\\..\\up', '/root', 'C:', '");globalThis.ran=1;//', '</script>', 'a\nb'];
  const fonts = Object.fromEntries(families.map((family) => [family, 'a.ttf']));
  const project = createProject({
    'fonts.json': { fonts, ...small({ families }) },
    'a.ttf': dejaVu('DejaVuSerif'),
  });
  expect((await project.run('build', 'fonts.json', '--out', 'x/y/z')).code).toBe(0);
  expect([project.list('.'), project.list('x'), project.list('x/y')]).toEqual([
    ['a.ttf', 'fonts.json', 'x'],
    ['y'],
    ['z'],
  ]);

  const registered = [];
  const recorder = {
    registerMetrics: (id) => registered.push(id),
    registerAtlas() {},
    registerManifest() {},
  };
  for (const source of Object.values(project.snapshot('x/y/z'))) new Function('BitmapText', source)(recorder);
  expect(registered.sort()).toEqual(families.map((family) => idOf(family, 12)).sort());
  expect(globalThis.ran).toBeUndefined();
});

describe('failures', () => {
  test.each([
    ['build absent.json', 1, 'Cannot read absent.json: there is no such file'],
    ['build .', 1, 'it is a folder'],
    ['build broken.json', 1, "broken.json: Syntax error: expected ':' (line 2, column 13)"],
    ['build good.json --out good.json', 1, 'good.json'],
    ['build --font Nonesuch --size 12 13', 1, 'Unknown font family "Nonesuch"'],
    ['build --font absent.ttf --size 12', 1, 'absent.ttf'],
    ['build', 2, 'Give a spec, or --font and --size'],
    ['build --font serif', 2, '--font needs --size'],
    ['build good.json --size 12', 2, '--size cannot go with a spec'],
    ['build --font serif --size big', 2, '--size: Invalid size: "big"'],
    ['build --font serif --size 99999', 2, '--size: Expected a size in px from 0.01 to 2048'],
    ['build --font serif --size 12 --characters cyrilic', 2, 'no set named "cyrilic"'],
    [
      'build --font serif --size 2048 --characters all',
      1,
      'glyphs at 2048 device px are too many for one font',
    ],
    ['build --font serif --size 1:2000:0.001', 2, 'the limit for one build is 100000'],
    ['build good.json --jobs 0', 2, 'Expected a whole number'],
    ['build good.json --check --watch', 2, 'cannot be used with'],
    ['build good.json --prun', 2, 'Did you mean --prune?'],
    ['biuld', 2, 'Did you mean build?'],
  ])('%s exits with %i and one message', async (args, code, message) => {
    const project = createProject({ 'good.json': small(), 'broken.json': '{\n "fontSets" []}' });
    const result = await project.run(...args.split(' '));
    expect(result.stderr).toContain(message);
    expect(result.stderr.match(/^error: /gm)).toHaveLength(1);
    expect(result.stderr).not.toMatch(/^\s+at /m);
    expect(result.code).toBe(code);
    expect(existsSync(project.path('font-assets'))).toBe(false);
  });

  test('a cut font file fails by its name, and the others are built', async () => {
    const project = createProject({
      'fonts.json': { fonts: { Cut: 'cut.ttf' }, ...small({ families: ['Cut', 'DejaVu Sans'] }) },
      'cut.ttf': dejaVu('DejaVuSerif').subarray(0, 50_000),
    });
    const { code, stderr } = await project.run('build', 'fonts.json');
    expect(stderr).toMatch(/^error: .*cut\.ttf/m);
    expect(code).toBe(1);
    expect(project.manifest().map(({ id }) => id)).toEqual([ID]);
  });

  test('a font that crashes the rasterizer loses no other', async () => {
    const project = createProject({
      'fonts.json': small({ sizes: [11, 12, 13] }),
      'crash.mjs': `
        const send = process.send?.bind(process);
        if (send) process.send = (reply) => JSON.stringify(Object.keys(reply.assets.files)).includes('size-12-0')
          ? process.kill(process.pid, 'SIGKILL') : send(reply);`,
    });
    const env = { NODE_OPTIONS: `--import=${pathToFileURL(project.path('crash.mjs'))}` };
    const { code, stderr } = await project.start(['build', 'fonts.json', '--jobs', '1'], { env }).ended;
    expect(stderr).toMatch(
      new RegExp(`error: The rasterizer crashed on DejaVuSans.ttf .*not built: ${ID}\\)`),
    );
    expect(code).toBe(1);
    expect(project.manifest().map(({ id }) => id)).toEqual([
      idOf('DejaVu Sans', 11),
      idOf('DejaVu Sans', 13),
    ]);
  });
});

test('--version and --help succeed, and no command is wrong usage', async () => {
  const { run } = createProject();
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect((await run('--version')).stdout.toString()).toBe(`${version}\n`);
  expect((await run('build', '--help')).code).toBe(0);
  expect(await run()).toMatchObject({ code: 2, stderr: expect.stringContaining('Usage: bitmaptext') });
});

test('a condensed file given beside the normal one is a family of its own', async () => {
  const project = createProject({
    'narrow.ttf': dejaVu('DejaVuSansCondensed'),
    'normal.ttf': dejaVu('DejaVuSans'),
  });
  await project.run('build', '--font', 'narrow.ttf', 'normal.ttf', '--size', '12');
  expect(
    project
      .manifest()
      .map(({ id }) => id)
      .sort(),
  ).toEqual([idOf('DejaVu Sans Condensed', 12), idOf('DejaVu Sans', 12)]);
});
