/** A font is styled once, and the preview, the download and the command line agree. */
import { decode } from 'fast-png';
import { describe, expect, test, vi } from 'vitest';
import { hasBrowser } from '../support/browsers.js';
import { pixelsOf, png } from '../support/images.js';
import { createProject } from '../support/project.js';
import { specWith } from '../support/specs.js';
import { PATIENCE, staticHost, useBuilderPage, visiblePixels } from '../support/studio.js';

/** Draws as an engine would, from a JSON BMFont of one page whose glyphs do not overlap in this text. */
function drawnFrom(files, text) {
  const [descriptor, page] = Object.values(files);
  const { chars, kernings = [] } = JSON.parse(Buffer.from(descriptor, 'latin1'));
  const source = decode(Buffer.from(page, 'latin1'));
  const image = { width: 600, data: new Uint8Array(600 * 120 * 4) };
  let [pen, previous] = [20, 0];
  for (const id of Array.from(text, (character) => character.codePointAt(0))) {
    const { x, y, width, height, xoffset, yoffset, xadvance } = chars.find((char) => char.id === id);
    pen += kernings.find(({ first, second }) => first === previous && second === id)?.amount ?? 0;
    for (let i = 0; i < width * height; i++) {
      const [column, row] = [i % width, Math.floor(i / width)];
      const from = 4 * ((y + row) * source.width + x + column);
      const to = 4 * ((20 + yoffset + row) * image.width + pen + xoffset + column);
      if (source.data[from + 3]) image.data.set(source.data.subarray(from, from + 4), to);
    }
    [pen, previous] = [pen + xadvance, id];
  }
  return visiblePixels(image);
}

const areaOf = (pixels) => pixels.reduce((sum, pixel) => sum + pixel.split(':')[1] / 255, 0);
const opaqueColorsOf = (pixels) => new Set(pixels.flatMap((pixel) => / (.*):255$/.exec(pixel)?.[1] ?? []));

const SAMPLE = 'H i ! 8';
const LARGE = specWith({ weights: ['bold'], sizes: [48], antialias: 'gray', characters: [{ text: SAMPLE }] });

describe.runIf(hasBrowser('Chromium'))('looks in the builder page', () => {
  const openBuilder = useBuilderPage();

  async function openLarge(project, url) {
    const user = await openBuilder(project, url);
    await user.typeSpec(LARGE);
    await user.fill('Sample text', SAMPLE);
    return user;
  }

  /** Expects the Export tab's sample and page, the download and the command line to agree with the preview. */
  async function expectExportedAsShown(user) {
    const preview = await user.preview();
    await user.click('tab', 'Export');
    await user.choose('Export format', 'BMFont, JSON');
    const files = await user.zip('Download export', 'font-bmfont-json.zip');
    expect(drawnFrom(files, SAMPLE)).toEqual(preview);
    expect(await user.preview()).toEqual(preview);
    const page = decode(Buffer.from(Object.values(files)[1], 'latin1'));
    expect(await user.preview('.exported-files canvas')).toEqual(visiblePixels(page));
    expect(await user.filesFromShownCommand()).toEqual(files);
    await user.click('tab', 'Preview');
  }

  test('a gradient with an outline and two shadows is exported as it is shown', async () => {
    const user = await openLarge(createProject());
    await user.click('radio', 'Gradient');
    await user.click('button', 'Add a stop');
    const typed = {
      'Stop 1 colour': 'red',
      'Stop 1 position': '40',
      'Stop 2 colour': 'lime',
      'Stop 3 colour': 'blue',
      'Stop 3 position': '60%',
      Angle: '170',
      Outline: '2',
      'Outline colour': 'white',
    };
    for (const [name, value] of Object.entries(typed)) await user.fill(name, value);
    for (const name of ['Shadow', 'Inner shadow']) await user.click('checkbox', name);
    await user.fill('Shadow colour', '#408a');
    await user.fill('Inner shadow x', '-1');
    expect((await user.spec()).fontSets[0]).toMatchObject({
      fill: { gradient: ['red 40%', 'lime 50%', 'blue 60%'], angle: 170 },
      outline: 2,
      innerShadow: { x: -1, y: 2, blur: 2, color: '#00000080' },
      textOptions: { outlineColor: 'white', shadow: { x: 1, y: 2, blur: 2, color: '#408a' } },
    });
    expect([...opaqueColorsOf(await user.preview())]).toEqual(
      expect.arrayContaining(['255,0,0', '0,0,255', '255,255,255']),
    );
    await expectExportedAsShown(user);
  });

  test('a pattern is exported as it is shown, on a static host too', async () => {
    const tile = png(pixelsOf(['rb'], { r: [255, 0, 0, 255], b: [0, 0, 255, 255] }));
    const user = await openLarge(createProject({ 'tile.png': tile }), (await staticHost()).page);
    await user.click('radio', 'Pattern');
    await user.pickFile('Choose a PNG to tile', 'tile.png');
    await user.find('button', 'tile.png');
    expect(opaqueColorsOf(await user.preview())).toEqual(new Set(['255,0,0', '0,0,255']));
    await expectExportedAsShown(user);
  });

  test('each starting look differs from the others, in every sample, and is exported as it is shown', async () => {
    const user = await openLarge(createProject());
    const names = (await user.text('.looks button')).split('\n').filter((name) => name !== 'Plain');
    const seen = new Set();
    for (const name of names) {
      await user.click('button', `${name} look`);
      const preview = await user.preview();
      seen.add(`${preview}`);
      expect(await user.text('.looks [aria-pressed="true"]')).toBe(name);
      expect(await user.preview('.waterfall canvas'), name).toEqual(preview);
      await user.click('tab', 'Export');
      expect(await user.preview(), name).toEqual(preview);
      await user.click('tab', 'Preview');
    }
    expect([seen.size, names.length]).toEqual([7, 7]);
    await user.click('button', 'Plain look');
    expect(await user.spec()).toEqual(LARGE);
  });

  test('every format that has pages draws the sample from them', async () => {
    const user = await openLarge(createProject());
    await user.fill('Sample text', 'H');
    await user.click('radio', '1×');
    const area = areaOf(await user.preview());
    await user.click('tab', 'Export');
    for (const [format, glyphs] of [
      ['BMFont, binary', 'Pixels'],
      ['BMFont, binary', 'SDF'],
      ['BMFont, XML', 'MSDF'],
      ['BMFont, JSON', 'MSDF'],
      ['Grid sheet with an index', 'SDF'],
      ['Grid sheet with an index', 'Pixels'],
      ['TIGR sheet'],
    ]) {
      await user.choose('Export format', format);
      if (glyphs) await user.click('radio', glyphs);
      await user.settled();
      expect(await user.text('.callout.fault'), `${format} ${glyphs}`).toBe('');
      expect(areaOf(await user.preview()) / area, `${format} ${glyphs}`).toBeCloseTo(1, 1);
    }
  });

  test('MSDF loads msdfgen only then, draws the letters of the preview, and has the bytes of --msdf', async () => {
    const host = await staticHost();
    const user = await openLarge(createProject(), host.page);
    const area = areaOf(await user.preview());
    await user.click('radio', '4×');
    await user.click('tab', 'Export');
    await user.settled();
    const hasMsdfgen = () => host.requested.some((path) => path.endsWith('msdfgen.js'));
    expect(hasMsdfgen()).toBe(false);

    await user.click('radio', 'MSDF');
    await vi.waitUntil(hasMsdfgen, PATIENCE);
    expect(areaOf(await user.preview()) / area / 4 ** 2).toBeCloseTo(1, 1);
    const files = await user.zip('Download export', 'font-bmfont-text.zip');
    expect(Object.values(files)[0]).toContain('distanceField fieldType=msdf');
    expect(await user.filesFromShownCommand()).toEqual(files);
  });
});
