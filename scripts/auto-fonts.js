// The fonts inside dist/bitmaptext-auto.js. Paths are from node_modules/.

const filesOf = (family) =>
  ['400Regular', '400Regular_Italic', '700Bold', '700Bold_Italic'].map(
    (face) => `@expo-google-fonts/${family.toLowerCase()}/${face}/${family}_${face}.ttf`,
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
const PUNCTUATION_AND_CURRENCY = ['U+2010-203A', 'U+2044', 'U+20A9-20BF', { text: '№' }];
const TEXT = [...LATIN, ...GREEK, ...CYRILLIC, ...PUNCTUATION_AND_CURRENCY];

/** Those that Arial and its kin have too, so that they keep their advances. */
const OWN_SYMBOLS = { text: '⁴ⁿℓΩ℮⅛⅜⅝⅞←↑→↓↔↕∂∆∏∑∕∙√∞∟∩∫≈≠≡≤≥■□▪▫▬▲►▼◄◊○●◦☺☻☼♀♂♠♣♥♦♪♫' };

const SYMBOLS = [
  // Accents that stand by themselves, punctuation, superscripts, currencies, letterlike symbols, fractions, Roman numerals and arrows.
  'U+0300-030C',
  'U+0323',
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
    // These three have the advances of Arial, Times New Roman and Courier New.
    Arimo: filesOf('Arimo'),
    Tinos: filesOf('Tinos'),
    Cousine: filesOf('Cousine'),
    'DejaVu Symbols': 'dejavu-fonts-ttf/ttf/DejaVuSans.ttf',
  },
  // A character that a text's own family lacks is looked for in this order.
  fontSets: [
    inFourStyles('Arimo', [...TEXT, OWN_SYMBOLS, 'U+05D0-05EA']),
    { families: ['DejaVu Symbols'], sizes: 'any', characters: SYMBOLS },
    inFourStyles('Tinos', [...TEXT, OWN_SYMBOLS]),
    inFourStyles('Cousine', [...TEXT, OWN_SYMBOLS, { text: '─│┌┐└┘├┤┬┴┼═║▀▄░▒▓' }]),
  ],
};

/**
 * How much of the em lies above the baseline in Arial and Courier New, which decides where `top`, `middle` and
 * `bottom` are. Arimo and Cousine say otherwise, by half a pixel in a label.
 */
const EM_ASCENTS = { Arimo: 1491 / (1491 + 431), Cousine: 1255 / (1255 + 386) };

/** A built font, changed so that its text stands where a browser puts that of the font which it replaces. */
export function likeNative(id, font) {
  const line = { ...font.line };
  const [, emAscent] = Object.entries(EM_ASCENTS).find(([family]) => id.includes(family)) ?? [];
  if (emAscent) {
    line.top = -Math.round(emAscent * font.unitsPerEm);
    line.middle = line.top + font.unitsPerEm / 2;
    line.bottom = line.top + font.unitsPerEm;
  }
  // Browsers shape canvas text a word at a time, so spaces never kern.
  const glyphs = font.glyphs.map((glyph) =>
    glyph.text === ' ' ? { ...glyph, kernRow: 0, kernColumn: 0 } : glyph,
  );
  return { ...font, line, glyphs };
}

export const LICENCES = {
  Arimo: '@expo-google-fonts/arimo/LICENSE_FONT',
  Tinos: '@expo-google-fonts/tinos/LICENSE_FONT',
  Cousine: '@expo-google-fonts/cousine/LICENSE_FONT',
  'DejaVu Symbols, a part of DejaVu Sans': 'dejavu-fonts-ttf/LICENSE',
};
