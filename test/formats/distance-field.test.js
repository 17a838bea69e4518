import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { decodeImage, distanceField } from '../../dist/formats-node.js';
import { createProject } from '../support/project.js';

const SAMPLES = 16;

/** The coverage of a shape, given as its signed distance. */
function bitmapOf(side, distanceAt) {
  const data = Uint8Array.from({ length: side * side }, (_, i) => {
    let inside = 0;
    for (let sample = 0; sample < SAMPLES ** 2; sample++) {
      const [dx, dy] = [sample % SAMPLES, Math.floor(sample / SAMPLES)].map((step) => (step + 0.5) / SAMPLES);
      inside += distanceAt((i % side) + dx, Math.floor(i / side) + dy) < 0;
    }
    return Math.round((255 * inside) / SAMPLES ** 2);
  });
  return { width: side, height: side, data };
}

const distanceOf = (value, radius, cutoff) => (1 - (value + 0.5) / 255 - cutoff) * radius;

describe('distanceField', () => {
  test.each([
    [8, 0.5],
    [12, 0.25],
  ])("comes within a pixel of a disc's true distances, at radius %i and cutoff %f", (radius, cutoff) => {
    const disc = (x, y) => Math.hypot(x - 20.3, y - 19.6) - 15;
    const { width, data } = distanceField(bitmapOf(40, disc), { radius, cutoff });
    const padding = (width - 40) / 2;
    expect(padding).toBe(radius * (1 - cutoff));
    const errors = Array.from(data, (value, i) => {
      const truth = disc((i % width) + 0.5 - padding, Math.floor(i / width) + 0.5 - padding);
      return Math.abs(
        distanceOf(value, radius, cutoff) - Math.max(-radius * cutoff, Math.min(padding, truth)),
      );
    });
    expect(Math.max(...errors)).toBeLessThan(1);
    expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThan(0.15);
  });

  test('is the exact Euclidean distance between the pixels of a one-bit picture', () => {
    const data = Uint8Array.from({ length: 400 }, (_, i) => ((i * i) % 37 < 2 ? 255 : 0));
    const inked = [...data.keys()].filter((i) => data[i]);
    const expected = Array.from(data, (value, i) => {
      const nearest = Math.min(
        ...inked.map((j) =>
          Math.sqrt(((i % 20) - (j % 20)) ** 2 + (Math.floor(i / 20) - Math.floor(j / 20)) ** 2),
        ),
      );
      return value ? undefined : Math.max(0, Math.floor(255 - 255 * (nearest / 8 + 0.25)));
    });
    const field = distanceField({ width: 20, height: 20, data }, { cutoff: 0.25, padding: 0 });
    expect(Array.from(field.data, (value, i) => (data[i] ? undefined : value))).toEqual(expected);
  });

  test('shows no seam where two shapes meet and rounding left a faint line, and leaves its input alone', () => {
    const whole = { width: 15, height: 15, data: new Uint8Array(225).fill(255) };
    const data = whole.data.map((value, i) => (i % 15 === 7 && i > 15 && i < 210 ? 253 : value));
    expect(distanceField({ ...whole, data })).toEqual(distanceField(whole));
    expect(data[22]).toBe(253);
  });

  test('of nothing is far from ink everywhere', () => {
    expect(Math.max(...distanceField({ width: 3, height: 2, data: new Uint8Array(6) }).data)).toBe(0);
  });

  test.each([
    [{ width: 2, height: 2, data: new Uint8Array(16) }, {}, /data length: 16; expected 4/],
    [{ width: 1, height: 1, data: [0] }, { radius: 0 }, /radius: 0/],
    [{ width: 1, height: 1, data: [0] }, { cutoff: 1 }, /cutoff: 1/],
  ])('refuses wrong argument %#', (bitmap, options, message) => {
    expect(() => distanceField(bitmap, options)).toThrow(message);
  });
});

describe('export --sdf', () => {
  /** The distances of one character, as rows. */
  async function fieldOf(character, ...flags) {
    const project = createProject();
    const { stdout } = await project.run(
      'export',
      '-f',
      'bmfont-json',
      '--sdf',
      '--radius',
      '16',
      '--name',
      'field',
      '--characters',
      `text:${character}`,
      ...flags,
    );
    const { chars, distanceField: mark } = JSON.parse(project.read(`${stdout}`.trim()));
    expect(mark).toEqual({ fieldType: 'sdf', distanceRange: 16 });
    const { x, y, width, height } = chars.find(({ id }) => id === character.codePointAt(0));
    const page = decodeImage(project.read('font-export/field_0.png'), 'page');
    return Array.from({ length: height }, (_, row) =>
      Array.from({ length: width }, (_, column) =>
        distanceOf(page.data[((y + row) * page.width + x + column) * 4 + 3], 16, 0.5),
      ),
    );
  }

  test('has distances that grow by a pixel for each pixel, through the edge of a stem', async () => {
    const rows = await fieldOf('l', '--font', 'DejaVu Sans', '--weight', 'bold', '--size', '48');
    const approach = rows[rows.length >> 1].slice(1, 11);
    expect([approach[0] > 5, approach[9] < -1]).toEqual([true, true]);
    for (let i = 1; i < approach.length; i++)
      expect(Math.abs(approach[i - 1] - approach[i] - 1)).toBeLessThan(0.15);
  });

  test.each(['40', '200'])('gives the union of overlapping contours at %s px', async (size) => {
    // This variable font draws its plus sign as two bars, one across the other.
    const font = createRequire(import.meta.url).resolve(
      '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
    );
    const rows = await fieldOf('+', '--font', font, '--weight', '900', '--size', size);
    const [middle] = rows.toSorted((a, b) => Math.min(...a) - Math.min(...b));
    const inside = middle.filter((distance) => distance < 0);
    const towardCentre = inside.slice(0, inside.length >> 1);
    expect(towardCentre.length).toBeGreaterThan(8);
    expect(towardCentre).toEqual(towardCentre.toSorted((a, b) => b - a));
  });
});
