/** Other tools' fonts, dropped on the builder page. */
import { describe, expect, test } from 'vitest';
import { hasBrowser } from '../support/browsers.js';
import { pixelsOf, png } from '../support/images.js';
import { createProject } from '../support/project.js';
import { useBuilderPage, visiblePixels } from '../support/studio.js';
import { PAGE_PNG, TEXT } from '../support/tiny-bmfont.js';

/** A picture in the text colour of the light theme. */
const shown = (rows) =>
  visiblePixels({
    width: rows[0].length,
    data: pixelsOf(rows, { '#': [22, 24, 29, 255], '.': [0, 0, 0, 0] }).flat(2),
  });

describe.runIf(hasBrowser('Chromium'))('the builder page', () => {
  const openBuilder = useBuilderPage();

  test('imports a BMFont, whose page may come later, with the bytes of "bitmaptext import"', async () => {
    const project = createProject({ 'tiny.fnt': TEXT, 'tiny.png': PAGE_PNG });
    const user = await openBuilder(project);
    const spec = await user.spec();
    await user.fill('Sample text', 'AA');
    await user.drop('tiny.fnt');
    await user.sees('.callout.fault', 'tiny.png');
    await user.drop('tiny.png');
    await user.sees('.figures', 'FamilyTinySize6 pxGlyphs4Kerning pairs1');
    expect(await user.preview()).toEqual(shown(['.#...#.', '#.#.#.#', '###.###', '#.#.#.#']));

    await user.fill('Family', 'Mine');
    await user.sees('.figures', 'FamilyMine');
    const files = await user.filesFromShownCommand();
    expect(await user.zip('Download its assets')).toEqual(files);
    await user.click('button', 'Add to font-assets');
    await user.sees('.toast', 'Saved 1 font');
    expect([project.snapshot(), await user.spec()]).toEqual([files, spec]);
  });

  test('takes a drop while the preview under it is replaced', async () => {
    const user = await openBuilder(createProject({ 'tiny.fnt': TEXT, 'tiny.png': PAGE_PNG }));
    await user.page.evaluate(() => {
      const replace = ({ target }) => target.closest('.stage') && target.replaceWith(target.cloneNode());
      for (const type of ['dragenter', 'dragover']) addEventListener(type, replace);
    });
    await user.drop('tiny.fnt', 'tiny.png');
    await user.sees('.figures', 'FamilyTiny');
  });

  test('shows a large font at life size', async () => {
    const user = await openBuilder(
      createProject({ 'big.fnt': TEXT.replace('size=6', 'size=64'), 'tiny.png': PAGE_PNG }),
    );
    await user.drop('big.fnt', 'tiny.png');
    await user.sees('.figures', 'Size64 px');
    await user.sees('.tools label:has(input[type="radio"]:checked)', '1×');
  });

  test('imports a sprite sheet once it has its options, or takes it as a picture after all', async () => {
    const sheet = ['#..', '##.', '...'].map((row, y) => row.repeat(9) + ['.#.', '.#.', '...'][y]);
    const user = await openBuilder(createProject({ 'digits.png': png(pixelsOf(sheet)) }));
    await user.fill('Sample text', '90');
    await user.drop('digits.png');
    await user.find('textbox', 'Cell size');
    await user.fill('Cell size', '3x3');
    await user.fill('Characters', '0123456789');
    await user.sees('.command', '--cell 3x3 --characters 0123456789');
    expect(await user.preview()).toEqual(shown(['#.#.', '#.##']));
    expect(await user.zip('Download its assets')).toEqual(await user.filesFromShownCommand());

    await user.fill('Cell size', 'wide');
    await user.sees('.callout.fault', /cell/i);
    await user.click('button', "Use it as one glyph's picture instead");
    await user.find('textbox', 'Character for digits.png');
  });
});
