import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { drawLayout, layoutText } from 'bitmaptext/layout';
import { BitmapText, Canvas, FontProperties, useFontFile } from 'bitmaptext/node';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  fontWith,
  pictureOf,
  pictureOfLayout,
  pictureOfTexts,
  pixelsOf,
  widthOf,
} from '../support/layouts.js';

const font = await fontWith({ outline: 1 });
const large = await fontWith({ sizes: [30] });
const draw = (layout, options) => drawLayout(new Canvas(99, 99).getContext('2d'), layout, 0, 0, options);

/** A font whose `@` is a half-clear red square. */
async function fontWithPicture() {
  const baseDirectory = mkdtempSync(join(tmpdir(), 'bitmaptext-layout-'));
  onTestFinished(() => rmSync(baseDirectory, { recursive: true }));
  const canvas = new Canvas(8, 8);
  Object.assign(canvas.getContext('2d'), { fillStyle: '#ff000080' }).fillRect(0, 0, 8, 8);
  writeFileSync(join(baseDirectory, 'square.png'), canvas.toBuffer('image/png'));
  return fontWith({ sizes: [17], glyphs: { '@': 'square.png' } }, { baseDirectory });
}

describe('spans', () => {
  test('share a baseline, each in its own font and colour', () => {
    const layout = layoutText(
      ['ab', { text: 'CD', font: large, textColor: 'red', underline: true }, 'ef'],
      font,
    );
    const { baseline } = layout.lines[0];
    const second = widthOf('ab', font);
    expect(pictureOfLayout(layout, { textColor: 'blue' })).toBe(
      pictureOfTexts(
        ['ab', 0, baseline, font, { textColor: 'blue' }],
        ['CD', second, baseline, large, { textColor: 'red', underline: true }],
        ['ef', second + widthOf('CD', large), baseline, font, { textColor: 'blue' }],
      ),
    );
  });

  test.each(['AVATAR To', 'السلام عليكم'])('keep the kerning, joins and layers of %s', (text) => {
    // Naming the colour that a letter has anyway cuts the run there, and should change nothing.
    const spans = [...text].map((letter, i) => ({ text: letter, textColor: i % 2 ? 'white' : undefined }));
    const style = {
      textColor: 'white',
      outlineColor: 'black',
      shadow: { x: -3, y: 1, color: 'red' },
      underline: true,
    };
    const layout = layoutText(spans, font);
    expect(pictureOfLayout(layout, style)).toBe(
      pictureOfTexts([text, 0, layout.lines[0].baseline, font, style]),
    );
  });

  test('paint a picture once, over its shadow', async () => {
    const pictured = await fontWithPicture();
    const layout = layoutText(['a ', { text: '@', textColor: 'black' }], pictured);
    const style = { shadow: { x: 2, y: 2, color: 'blue' } };
    expect(pictureOfLayout(layout, style)).toBe(
      pictureOfTexts(['a @', 0, layout.lines[0].baseline, pictured, style]),
    );
    expect(layout.quads().map(({ isColor }) => isColor)).toEqual([false, true]);
  });
});

describe('what shows', () => {
  test('a clip keeps exactly what lies in the box', () => {
    const options = { maxWidth: 9, height: 30, verticalAlign: 'middle', align: 'center' };
    const pixels = (clip, after) =>
      pictureOf((ctx) => {
        drawLayout(ctx, layoutText('WWW', font, { ...options, clip }), 20, 40, { outlineColor: 'red' });
        after?.(ctx);
      });
    const clearOutside = (ctx) => {
      for (const side of [
        [0, 0, 20, 200],
        [29, 0, 400, 200],
        [0, 0, 400, 40],
        [0, 70, 400, 200],
      ])
        ctx.clearRect(...side);
    };
    expect(pixels(true)).toBe(pixels(false, clearOutside));
    expect(pixels(true)).not.toBe(pixels(false));
  });

  test('a scrolled text shows its lines, and the shadows of lines off the canvas', () => {
    const layout = layoutText(Array.from({ length: 3000 }, (_, i) => `line ${i}`).join('\n'), font);
    const style = { shadow: { y: 300, color: 'red' }, textBaseline: 'alphabetic' };
    const byLine = (ctx) => {
      const each = (options) => {
        for (const { text, baseline } of layout.lines)
          BitmapText.drawTextFromAtlas(ctx, text, 5, baseline - 20_000, font, options);
      };
      each({ ...style, textColor: 'transparent' });
      each({ ...style, shadow: undefined });
    };
    expect(pictureOf((ctx) => drawLayout(ctx, layout, 5, -20_000, style))).toBe(pictureOf(byLine));
  });
});

describe('status', () => {
  test('a font that is not loaded gives code 1, in a span too', () => {
    const absent = new FontProperties(1, 'Absent', null, null, 16);
    for (const layout of [layoutText('a', absent), layoutText([{ text: 'a', font: absent }], font)]) {
      expect(layout).toMatchObject({ status: { code: 1 }, lines: [], width: 0, height: 0 });
      expect(draw(layout)).toEqual({ rendered: false, status: { code: 1 } });
      expect([layout.indexAt(1, 1), layout.quads(), layout.selectionRects(0, 1)]).toEqual([0, [], []]);
    }
  });

  test('missing characters give code 2, unless a policy covers them', () => {
    const text = 'a \u{25555} b\n\ud800';
    const missingChars = new Set(['\u{25555}', '\ud800']);
    expect(draw(layoutText(text, font))).toEqual({ rendered: false, status: { code: 2, missingChars } });
    const layout = layoutText(text, font, { missingGlyph: { replaceWith: '?' }, maxWidth: 99 });
    expect(draw(layout)).toEqual({ rendered: true, status: { code: 0, missingChars } });
    expect(pictureOfLayout(layout)).toBe(pictureOfLayout(layoutText('a ? b\n?', font)));
  });

  test('invisible characters have no width and are not missing', () => {
    expect(layoutText('\ufeffa\u200b\u200d\ufe0f\xadb', font)).toMatchObject({
      status: { code: 0 },
      width: widthOf('ab', font),
    });
  });

  test('a layout follows its font as it unloads and is registered again', async () => {
    const changing = await fontWith({ sizes: [13] });
    const layout = layoutText('Hello', changing);
    const before = pictureOfLayout(layout);
    BitmapText.unloadAtlas(changing);
    expect(draw(layout)).toMatchObject({ rendered: true, status: { code: 3, placeholdersUsed: true } });
    BitmapText.unloadFont(changing);
    expect(draw(layout)).toEqual({ rendered: false, status: { code: 1 } });
    await fontWith({ sizes: [13], antialias: 'gray' });
    expect(pictureOfLayout(layout)).not.toBe(before);
    expect(pictureOfLayout(layout)).toBe(pictureOfTexts(['Hello', 0, layout.lines[0].baseline, changing]));
  });

  test('sizes under 9 px wrap by scaled metrics, down to 0', async () => {
    await fontWith({ sizes: [9] });
    const sized = (size) => new FontProperties(1, 'DejaVu Sans', null, null, size);
    const layout = layoutText('one two one', sized(5), { maxWidth: widthOf('one two', sized(5)) });
    expect(layout.lines.map(({ text }) => text)).toEqual(['one two', 'one']);
    expect(draw(layout).status.code).toBe(3);
    expect(layoutText('one\ttwo', sized(0), { maxWidth: 9 })).toMatchObject({ width: 0, height: 0 });
  });

  test('a font file yields the hyphen, the ellipsis and mirrored brackets too', async () => {
    await useFontFile('node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf', { family: 'From a file' });
    const picture = (each) =>
      pictureOfLayout(layoutText('mm\xadmm\nא(ב\nc', each, { maxWidth: 50, maxLines: 3, ellipsis: true }));
    expect(picture(new FontProperties(1, 'From a file', null, null, 16))).toBe(picture(font));
  });

  test('wrong arguments are named', () => {
    const ctx = new Canvas(9, 9).getContext('2d');
    expect(() => drawLayout(ctx, 'text', 0, 0)).toThrow('Invalid layout');
    expect(() => drawLayout(ctx, layoutText('a', font), Number.NaN, 0)).toThrow('Invalid x');
    expect(() => drawLayout(null, layoutText('a', font), 0, 0)).toThrow('Invalid ctx');
    expect(() => layoutText('a', font).quads('shadow')).toThrow('Invalid layer');
  });
});

describe('quads', () => {
  /** Copies one-bit quads from their atlas pages, as a shader would. */
  function paintQuads(ctx, quads, fallbackColor) {
    for (const { font, page, source, target, color } of quads) {
      const { width, data } = BitmapText.getAtlasPage(font, page);
      const [left, top] = [target.x, target.y].map((css) => Math.round((css + 20) * font.pixelDensity));
      ctx.fillStyle = color ? `rgb(${color.slice(0, 3)})` : fallbackColor;
      for (let y = 0; y < source.height; y++) {
        for (let x = 0; x < source.width; x++) {
          if (data[((source.y + y) * width + source.x + x) * 4 + 3]) ctx.fillRect(left + x, top + y, 1, 1);
        }
      }
    }
  }

  test('give the pixels of drawLayout, across fonts, pages, layers and a clip', async () => {
    const paged = await fontWith({ density: [1.5], characters: ['U+20-52F'], outline: 1 });
    const symbols = await fontWith({
      density: [1.5],
      families: ['BitmapTextInvariant'],
      characters: [{ text: '✔' }],
    });
    const spans = ['Quads ✔ and ', { text: 'Жук λόγος', textColor: 'teal' }, ' in a clipped box of words'];
    const layout = layoutText(spans, paged, { maxWidth: 130, height: 50, clip: true, align: 'center' });
    const quads = layout.quads();
    expect(new Set(quads.map(({ page }) => page)).size).toBeGreaterThan(1);
    expect(quads.some((quad) => quad.font.equals(symbols))).toBe(true);
    const copied = pixelsOf((ctx) => {
      paintQuads(ctx, layout.quads('outline'), 'red');
      paintQuads(ctx, quads, 'black');
    });
    const drawn = pixelsOf((ctx) => drawLayout(ctx, layout, 20, 20, { outlineColor: 'red' }));
    expect(Buffer.compare(Buffer.from(copied.data), Buffer.from(drawn.data))).toBe(0);
  });
});
