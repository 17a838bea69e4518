/** A spec of one set: DejaVu Sans at 12 px, unless `fields` say otherwise. */
export const specWith = (fields = {}) => ({
  fontSets: [
    {
      density: [1],
      families: ['DejaVu Sans'],
      styles: ['normal'],
      weights: ['normal'],
      sizes: [12],
      ...fields,
    },
  ],
});

/** Every key that a spec can have. Its files do not exist. */
export const FULL_SPEC = {
  $schema: 'spec.schema.json',
  description: 'Every key',
  fonts: {
    A: 'a.ttf',
    B: ['b.otf', { file: 'c.ttc', face: 1, variations: { wdth: 75 } }],
    C: { file: 'd.bdf', weight: 200, style: 'italic', unicodeRange: 'U+0400-04FF', encoding: 'koi8-r' },
  },
  ...specWith({
    name: 'All',
    density: [1, [1.5, 2, 0.5]],
    weights: ['bold', '300', 400, [500, 700, 100]],
    sizes: [[12, 24, 0.5], 48, 'any'],
    characters: [
      'default',
      { text: '→' },
      { file: 'a.txt', encoding: 'gbk' },
      { encoding: 'gbk' },
      { icons: ['home'] },
      { exclude: ['U+41'] },
    ],
    antialias: 4,
    hinting: 'light',
    advances: 'linear',
    features: ['tnum', '-liga', 'salt=2'],
    language: 'sr',
    kerning: true,
    fallbacks: ['B'],
    glyphs: { 'U+E000': 'coin.png' },
    monospace: false,
    colorGlyphs: true,
    sizeOf: 'X',
    opticalSize: 'auto',
    fill: { gradient: ['#fd0', 'red 40%'], angle: 90 },
    innerShadow: { x: 1, y: 1, blur: 2, color: 'navy' },
    textOptions: { textColor: 'gold', outlineColor: 'black', shadow: { x: 1, y: 1, blur: 2, color: 'navy' } },
    outline: 1,
    embolden: 0.5,
    slant: 10,
    scaleX: 0.9,
    scaleY: 1.1,
    corrections: [
      { left: 'AT', right: 'any', kern: -1, sizes: [10, 14], density: 1 },
      { characters: ' ', advance: 1 },
    ],
    atlasFormat: 'qoi',
  }),
};
