import { describe, expect, test } from 'vitest';
import { drawLayout, layoutText } from '../../dist/layout.js';
import { BitmapText } from '../../dist/node.js';
import { alphasOf, BLOCK_GLYPHS, registerBlocks } from '../support/paths.js';
import { createContext, fontNamed, registerTiny } from '../support/tiny-font.js';

const [WIDTH, HEIGHT] = [90, 120];

/** What a renderer of the caller's own would draw, where the greater coverage wins. */
function alphasFrom(quads, density) {
  const alphas = alphasOf(createContext(WIDTH, HEIGHT));
  for (const { font, page, source, target } of quads) {
    const { width, data } = BitmapText.getAtlasPage(font, page);
    const [left, top] = [target.x, target.y].map((css) => Math.round(css * density));
    for (let y = 0; y < source.height; y++) {
      for (let x = Math.max(0, -left); x < source.width; x++) {
        const alpha = data[((source.y + y) * width + source.x + x) * 4 + 3];
        alphas[top + y][left + x] = Math.max(alphas[top + y][left + x], alpha);
      }
    }
  }
  return alphas;
}

describe.each([
  [10, 1],
  [17.3, 1.1],
  [9, 2.625],
])('at %d px and density %d', (size, density) => {
  const font = fontNamed('Blocks', size, density);
  const layOut = () => {
    registerBlocks(undefined, BLOCK_GLYPHS, { outlineWidth: 1.25 });
    registerTiny(fontNamed('Tiny', size, density));
    BitmapText.setFallbacks('Blocks', ['Tiny']);
    return layoutText('HI HILH I H IH HHI', font, { maxWidth: 80 / density, align: 'center' });
  };
  const drawn = (layout, options) => {
    const ctx = createContext(WIDTH, HEIGHT);
    drawLayout(ctx, layout, 0, 0, { exact: false, ...options });
    return alphasOf(ctx);
  };

  test('quads and atlas pages give the pixels that drawLayout does', () => {
    const layout = layOut();
    expect(layout.quads()).toHaveLength(13);
    expect(alphasFrom(layout.quads(), density)).toEqual(drawn(layout));
  });

  test('so do those of the outlines', () => {
    const layout = layOut();
    const outlines = drawn(layout, { textColor: 'transparent', outlineColor: 'red' });
    expect(alphasFrom(layout.quads('outline'), density)).toEqual(outlines);
  });
});

test('a scalable font has a page for each subpixel position, once its atlas is loaded', () => {
  const font = fontNamed('Blocks', 12);
  registerBlocks();
  const hasPage = (page) => BitmapText.getAtlasPage(font, page) !== null;
  expect([BitmapText.getFontInfo(font).pageCount, [-1, 0, 1.5, 3, 4].map(hasPage)]).toEqual([
    4,
    [false, true, false, true, false],
  ]);
  BitmapText.unloadAtlas(font);
  expect(hasPage(0)).toBe(false);
});
