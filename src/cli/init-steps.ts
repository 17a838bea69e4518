/** The lines that `bitmaptext init` prints: a heading for each step, and its code indented. */
import type { FontProperties } from '../font/font-properties.js';
import { moduleExtension, type ProjectKind, SPEC_FILE, viteConfigFile } from './init-project.js';

type Step = [heading: string, ...code: string[]];

/** A family's name comes from a font file, and may end up inside a script element. */
const literal = (value: string | number) =>
  typeof value === 'number' ? `${value}` : `'${value.replace(/['\\]/g, '\\$&').replaceAll('<', '\\x3c')}'`;

function drawing({
  pixelDensity,
  fontFamily,
  fontStyle,
  fontWeight,
  fontSize,
}: FontProperties): [string, string] {
  const fields = [pixelDensity, fontFamily, fontStyle, fontWeight, fontSize].map(literal);
  return [
    `const font = new FontProperties(${fields.join(', ')}); // density, family, style, weight, size`,
    "BitmapText.drawTextFromAtlas(canvas.getContext('2d'), 'Hello, world', 10, 40, font);",
  ];
}

function inPage(font: FontProperties): string[] {
  const [declaration, draw] = drawing(font);
  return [
    declaration,
    'BitmapText.loadFont(font).then(() => {',
    "  const canvas = document.body.appendChild(document.createElement('canvas'));",
    `  ${draw}`,
    '});',
  ];
}

const inApp = (index: string, font: FontProperties) => [
  "import { BitmapText, FontProperties } from 'bitmaptext';",
  `import '${index}';`,
  '',
  ...inPage(font),
];

function viteConfigStep(): Step {
  const file = viteConfigFile();
  const importLine = "import bitmaptext from 'bitmaptext/vite';";
  const plugins = `plugins: [bitmaptext({ spec: '${SPEC_FILE}' })]`;
  return file
    ? [`In ${file}, import the plugin and add it to any others:`, importLine, '', `${plugins},`]
    : [`Create vite.config.${moduleExtension()}:`, importLine, '', `export default { ${plugins} };`];
}

const buildStep = (flags = ''): Step => [
  `Build the fonts, and again when ${SPEC_FILE} changes:`,
  `npx bitmaptext build ${SPEC_FILE}${flags}`,
];

const STEPS: Record<ProjectKind, (font: FontProperties) => Step[]> = {
  vite: (font) => [viteConfigStep(), ["Add to your app's code:", ...inApp('virtual:bitmaptext', font)]],
  bundler: (font) => [
    buildStep(' --module'),
    [
      "Add to your app's code, with the path from there to font-assets:",
      ...inApp('./font-assets/index.mjs', font),
    ],
  ],
  page: (font) => [
    buildStep(),
    [
      'Add to the body of index.html:',
      '<script src="node_modules/bitmaptext/dist/bitmaptext.min.js"></script>',
      '<script>',
      ...inPage(font).map((line) => `  ${line}`),
      '</script>',
    ],
  ],
  node(font) {
    const [declaration, draw] = drawing(font);
    return [
      buildStep(),
      [
        'Create hello.mjs, and run it with node:',
        "import { writeFile } from 'node:fs/promises';",
        "import { BitmapText, Canvas, FontProperties } from 'bitmaptext/node';",
        '',
        declaration,
        'await BitmapText.loadFont(font);',
        'const canvas = new Canvas(300, 60);',
        draw,
        "await writeFile('hello.png', canvas.toBuffer('image/png'));",
      ],
    ];
  },
};

export const nextSteps = (kind: ProjectKind, font: FontProperties): string[] =>
  STEPS[kind](font).flatMap(([heading, ...code]) => [
    '',
    heading,
    '',
    ...code.map((line) => line && `  ${line}`),
  ]);
