/** Code that draws the sample with the shown font. */
import type { FontProperties } from '../../../font/font-properties.js';
import { formatJson } from '../state/json-format.js';

export type SnippetKind = 'page' | 'module' | 'node';

interface Scene {
  font: FontProperties;
  text: string;
  /** In the font's pixels, like the canvas's size. */
  x: number;
  y: number;
  width: number;
  height: number;
  options: Record<string, unknown>;
}

/** Safe inside a script element too. */
const literal = (value: unknown) => formatJson(value, '  ').replaceAll('<', '\\u003c');

export function snippetOf(kind: SnippetKind, { font, text, x, y, width, height, options }: Scene): string {
  const properties = [font.pixelDensity, font.fontFamily, font.fontStyle, font.fontWeight, font.fontSize];
  const given = Object.entries(options).flatMap(([name, value]) =>
    value ? `  ${name}: ${literal(value)},` : [],
  );
  const drawing = [
    'BitmapText.configure({ fontDirectory: "./font-assets/" });',
    `const font = new FontProperties(${properties.map(literal).join(', ')});`,
    'await BitmapText.loadFont(font);',
    `BitmapText.drawTextFromAtlas(canvas.getContext("2d"), ${literal(text)}, ${x / font.pixelDensity}, ${y / font.pixelDensity}, font, {`,
    ...given,
    '});',
  ];
  const inPage = ['const canvas = document.querySelector("canvas");', ...drawing];
  const lines = {
    page: [
      '<meta charset="utf-8">',
      `<canvas width="${width}" height="${height}" style="width: ${width / font.pixelDensity}px"></canvas>`,
      '<script src="node_modules/bitmaptext/dist/bitmaptext.min.js"></script>',
      '<script type="module">',
      ...inPage.map((line) => `  ${line}`),
      '</script>',
    ],
    module: ['import { BitmapText, FontProperties } from "bitmaptext";', '', ...inPage],
    node: [
      'import { writeFileSync } from "node:fs";',
      'import { BitmapText, Canvas, FontProperties } from "bitmaptext/node";',
      '',
      `const canvas = new Canvas(${width}, ${height});`,
      ...drawing,
      'writeFileSync("text.png", canvas.toBuffer("image/png"));',
    ],
  };
  return `${lines[kind].join('\n')}\n`;
}
