// The spec of the fonts inside dist/bitmaptext-auto.js. Paths are from node_modules/.

/** Each family shares its advances with one that charts ask for: Arial, Times New Roman and Courier New. */
const ARIMO = ['400Regular', '400Regular_Italic', '700Bold', '700Bold_Italic'].map(
  (face) => `@expo-google-fonts/arimo/${face}/Arimo_${face}.ttf`,
);

const fontsourceFiles = (name) =>
  ['400-normal', '400-italic', '700-normal', '700-italic'].flatMap((face) =>
    ['latin', 'latin-ext', 'vietnamese', 'greek', 'cyrillic', 'cyrillic-ext'].map(
      (subset) => `@fontsource/${name}/files/${name}-${subset}-${face}.woff2`,
    ),
  );

const LATIN = [
  'default',
  'U+0100-017F',
  'U+01A0-01B0',
  'U+01CD-01DC',
  'U+0218-021B',
  'U+1EA0-1EF9',
  { text: 'Əəẞʻʼ' },
];
const GREEK = ['U+0384-03CE'];
const CYRILLIC = ['U+0400-045F', 'U+0490-04BB', 'U+04D8-04E9'];
const ACCENTS = ['U+0300-030C', 'U+0323'];
const PUNCTUATION_AND_CURRENCY = ['U+2010-203A', 'U+2044', 'U+20A9-20BF', { text: '№' }];
const TEXT = [...LATIN, ...GREEK, ...CYRILLIC, ...ACCENTS, ...PUNCTUATION_AND_CURRENCY];

/** Those that Arial has too, so that they keep its advances. */
const ARIAL_SYMBOLS = { text: '⁴ⁿℓΩ℮⅛⅜⅝⅞←↑→↓↔↕∂∆∏∑∕∙√∞∟∩∫≈≠≡≤≥■□▪▫▬▲►▼◄◊○●◦☺☻☼♀♂♠♣♥♦♪♫' };

const SYMBOLS = [
  // Superscripts, currencies, letterlike symbols, fractions, Roman numerals and arrows.
  'U+2010-205E',
  'U+2070-21FF',
  // Mathematics, keys, circled digits, box drawing, blocks and shapes.
  'U+2200-22A5',
  { text: '⋅⋮⋯⌀⌂⌃⌈⌉⌊⌋⌘⌥⌦⌫⏎␣⟨⟩⟵⟶⬅⬆⬇⬛⬜⬤\ufffd' },
  'U+2460-2469',
  'U+2500-25FF',
  // Weather, marks, games and dingbats.
  { text: '☀☁☂☃★☆☎☐☑☒☕☛☞☠☢☮☯☰☹☺☻☼☾♀♂♔♕♖♗♘♙♚♛♜♝♞♟♠♡♢♣♤♥♦♧♩♪♫♬♭♮♯♻⚐⚑⚓⚙⚠⚡⚪⚫' },
  { text: '✂✈✉✎✏✓✔✕✖✗✘✚✦✧✱✶❄❖❮❯❤➔➕➖➜➡➤' },
];

const inFourStyles = (family, characters) => ({
  families: [family],
  styles: ['normal', 'italic'],
  weights: [400, 700],
  sizes: 'any',
  characters,
});

export const spec = {
  fonts: {
    Arimo: ARIMO,
    'DejaVu Symbols': 'dejavu-fonts-ttf/ttf/DejaVuSans.ttf',
    Tinos: fontsourceFiles('tinos'),
    Cousine: fontsourceFiles('cousine'),
  },
  // A character that a text's own family lacks is looked for in this order.
  fontSets: [
    inFourStyles('Arimo', [...TEXT, ARIAL_SYMBOLS, 'U+05D0-05EA']),
    { families: ['DejaVu Symbols'], sizes: 'any', characters: SYMBOLS },
    inFourStyles('Tinos', TEXT),
    inFourStyles('Cousine', TEXT),
  ],
};

export const LICENCES = {
  Arimo: '@expo-google-fonts/arimo/LICENSE_FONT',
  Tinos: '@fontsource/tinos/LICENSE',
  Cousine: '@fontsource/cousine/LICENSE',
  'DejaVu Symbols, a part of DejaVu Sans': 'dejavu-fonts-ttf/LICENSE',
};
