import { afterEach, expect, test, vi } from 'vitest';
import { BitmapText, TextProperties } from '../../dist/node.js';
import { glyph, registerTiny, sketch } from '../support/tiny-font.js';

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
const tiny = registerTiny();
afterEach(() => warn.mockClear());

test.each([
  ['color', 'textColor', (options) => sketch('L', tiny, options)],
  ['fillStyle', 'textColor', (options) => sketch('L', tiny, options)],
  ['colour', 'textColor', (options) => sketch('L', tiny, options)],
  ['baseline', 'textBaseline', (options) => BitmapText.measureText('L', tiny, options)],
  ['kerning', 'isKerningEnabled', (options) => new TextProperties(options)],
  ['fontDir', 'fontDirectory', (options) => BitmapText.configure(options)],
  ['onprogress', 'onProgress', (options) => BitmapText.loadFonts([], options)],
  ['shadowBlur', 'blur', (shadow) => sketch('L', tiny, { shadow })],
])('%s gets one warning that suggests %s', (name, meant, call) => {
  call({ [name]: 'red' });
  call({ [name]: 'red' });
  expect(warn.mock.calls).toEqual([
    [`bitmaptext ignores the unknown option "${name}". Did you mean "${meant}"?`],
  ]);
});

test.each([
  [() => sketch('L', tiny, { shadow: { offsetX: 1 } }), /"offsetX". The options are x, y, blur, color.$/],
  [() => sketch('L', tiny, { rotate: 1 }), /"rotate". The options are isKerningEnabled, /],
  [() => BitmapText.configure('assets'), /"assets": options are given as an object/],
])('where no name is near, one warning says what to give (%#)', (call, message) => {
  call();
  expect(warn.mock.calls).toEqual([[expect.stringMatching(message)]]);
});

test('an unknown option changes no pixel, and known ones get no warning', () => {
  expect(sketch('L', tiny, { tint: 'red' }).rows).toEqual(sketch('L', tiny).rows);
  warn.mockClear();
  sketch('L', tiny, { ...new TextProperties({ exact: true, underline: true }) });
  expect(warn).not.toHaveBeenCalled();
});

test('a number is drawn and measured as its text', () => {
  const font = registerTiny(undefined, [glyph('7', '## .#', 3)]);
  expect(sketch(77, font).rows).toEqual(sketch('77', font).rows);
  expect(BitmapText.measureText(77, font).metrics.width).toBe(6);
});
