// The classic scripts, and those that `bitmaptext bundle` writes.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { ROOT } from '../support/server.js';
import { gzippedBytes } from '../support/sizes.js';
import { AUTO_SCRIPT, loadAutoScript } from './auto-script.js';

/** A function that gives a text's width in thousandths of an em, and the causes that were reported. */
function measurerOf({ BitmapTextCanvas: { Canvas, install } }) {
  const causes = [];
  install(undefined, { onMissing: ({ cause, characters }) => causes.push(cause + characters) });
  const ctx = new Canvas().getContext('2d');
  return (family, text, style = '') => {
    ctx.font = `${style} 1000px ${family}`;
    return [Math.round(ctx.measureText(text).width), ...causes.splice(0)];
  };
}

describe('the auto script', () => {
  // The advances of "r" in Adobe's metrics of Helvetica, Times and Courier.
  test.each([
    ['Arial, HELVETICA, sans-serif, system-ui', [333, 389, 333, 389]],
    ['Times, Times New Roman, serif', [333, 444, 389, 389]],
    ['Courier, Courier New, monospace', [600, 600, 600, 600]],
  ])('has four faces for each of %s', (names, advances) => {
    const measure = measurerOf(loadAutoScript());
    for (const name of names.split(', ')) {
      const found = ['', 'bold', 'italic', 'italic bold'].flatMap((style) => measure(name, 'r', style));
      expect(found).toEqual(advances);
    }
  });

  test('has Latin, Greek, Cyrillic and common symbols, and Arimo for other families', () => {
    const measure = measurerOf(loadAutoScript());
    const text =
      'Łódź Țară Việt İğ Ελλάδα Київ Ґ Қ e\u0301 1\u202f000 €₹₽ ±×÷−≤≥≈∞√Σµ°‰…– ←↑→↓ ▲▼▶◀●■★✓✗⚠☐ CO₂ m² ½';
    for (const family of ['Arial', 'serif', 'monospace'])
      expect(measure(family, text, 'bold').slice(1)).toEqual([]);
    expect(measure('Unknown', 'W')).toEqual([944, 'family']);
  });

  test('decodes a face only when it is first used', () => {
    const project = createProject();
    // A damaged face throws as it is decoded.
    const damage = (line) =>
      /-Arimo-style-normal-weight-400-/.test(line) ? line : line.replace(/"atlases":\["/, '$&!');
    const lines = readFileSync(AUTO_SCRIPT, 'utf8').split('\n');
    project.write(
      'damaged.js',
      lines.map((line) => (line.startsWith('{"id"') ? damage(line) : line)).join('\n'),
    );
    const measure = measurerOf(loadAutoScript(project.path('damaged.js')));
    expect(measure('Arial', 'W')).toEqual([944]);
    expect(() => measure('Arial', 'W', 'bold')).toThrow('Arimo-style-normal-weight-700');
  });

  test("is at most 700,000 bytes gzipped, in ASCII, with its fonts' licences", () => {
    const source = readFileSync(AUTO_SCRIPT, 'utf8');
    expect(gzippedBytes(AUTO_SCRIPT)).toBeLessThanOrEqual(700_000);
    expect(Buffer.byteLength(source)).toBe(source.length);
    for (const notice of [
      'Arimo Project',
      'Tinos Project',
      'Cousine Project',
      'OPEN FONT LICENSE',
      'Bitstream',
    ]) {
      expect(source.includes(notice), notice).toBe(true);
    }
  });
});

test('the script without fonts writes a PNG where there is nothing of Node', () => {
  const { Canvas } = loadAutoScript(join(ROOT, 'dist/bitmaptext-canvas.min.js')).BitmapTextCanvas;
  const ctx = new Canvas(300, 200).getContext('2d');
  const image = ctx.createImageData(300, 200);
  image.data.set(image.data.map((_, at) => (at < 90_000 ? ((at * at) >> 9) % 256 : at % 7)));
  ctx.putImageData(image, 0, 0);
  const png = Buffer.from(ctx.canvas.toBuffer());
  expect(Buffer.from(decode(png, { checkCrc: true }).data).equals(Buffer.from(image.data))).toBe(true);
  expect(png.length).toBeLessThan(image.data.length / 2);
});

describe('bitmaptext bundle', () => {
  const ODD_NAME = '</script>Ünï*/';
  const spec = {
    fonts: {
      [ODD_NAME]: join(ROOT, 'node_modules/dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf'),
      Arial: join(ROOT, 'node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf'),
    },
    fontSets: [{ families: [ODD_NAME, 'Arial'], sizes: 'any', characters: { text: 'W' } }],
  };

  async function bundled(...flags) {
    const project = createProject({ 'fonts.json': spec });
    const { code, stderr } = await project.run('bundle', 'fonts.json', '-o', 'out/text.js', ...flags);
    expect([code, stderr]).toEqual([0, expect.stringContaining('Wrote out/text.js: 2 fonts')]);
    return {
      source: `${project.read('out/text.js')}`,
      measure: measurerOf(loadAutoScript(project.path('out/text.js'))),
    };
  }

  test("puts a spec's fonts ahead of the default ones", async () => {
    const { source, measure } = await bundled();
    expect(measure('Arial', 'W')).toEqual([989]);
    expect(measure('Arial', 'r')).toEqual([333]);
    expect(measure('Helvetica', 'W')).toEqual([944]);
    expect(measure(`"${ODD_NAME}"`, 'W')).toEqual([602]);
    expect(measure('Unknown', 'W')).toEqual([602, 'family']);
    expect(source.includes('</script')).toBe(false);
  });

  test('--no-default-fonts leaves those out', async () => {
    const { source, measure } = await bundled('--no-default-fonts');
    expect(measure('serif', 'W')).toEqual([602, 'family']);
    expect(measure('Arial', 'r')[1]).toBe('charactersr');
    expect(source.length).toBeLessThan(200_000);
  });

  test.each([
    [['fonts.json'], 2, 'Give the file to write'],
    [['fonts.json', '-o', './fonts.json'], 2, 'the spec itself'],
    [['fonts.json', '-o', '.'], 2, 'is a folder'],
    [['nowhere.json', '-o', 'text.js'], 1, 'nowhere.json'],
    [['unknown.json', '-o', 'text.js'], 1, 'No Such Family'],
  ])('%j fails, and writes nothing', async (args, code, message) => {
    const unknown = {
      fontSets: [{ families: ['DejaVu Sans', 'No Such Family'], sizes: 'any', characters: { text: 'W' } }],
    };
    const project = createProject({ 'fonts.json': spec, 'unknown.json': unknown });
    const before = project.snapshot('.');
    expect(await project.run('bundle', ...args)).toMatchObject({
      code,
      stderr: expect.stringContaining(message),
    });
    expect(project.snapshot('.')).toEqual(before);
  });
});
