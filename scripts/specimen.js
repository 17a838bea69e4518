// A specimen of the fonts of specs/font-sets/example.json, which must be loaded.
import { BitmapText, Canvas, FontProperties, getStatusDescription, isSuccess } from 'bitmaptext/node';

const [WIDTH, HEIGHT, MARGIN, TEXT_LEFT] = [960, 872, 48, 112];
const [PAPER, NAVY, FAINT, RULE, ACCENT] = ['#fbf8f1', '#1d2433', '#6f7482', '#ddd6c6', '#b5402a'];
const SIZES = [24, 16, 13, 11];

/** For each family, a line at each size, as runs of `[text, style, weight]`. */
const SAMPLES = {
  'DejaVu Sans': [
    [['Sphinx of black quartz, '], ['judge my vow. ', 'italic'], ['AVATAR, To Wyoming', 'normal', 'bold']],
    [
      ['Zwölf Boxkämpfer jagen Viktor quer über den großen Sylter Deich. '],
      ['€1,234.50 − 67% × 89', 'normal', 'bold'],
    ],
    [
      ['Съешь же ещё этих мягких французских булок, да выпей чаю. '],
      ['Ξεσκεπάζω την ψυχοφθόρα βδελυγμία.', 'italic'],
    ],
    [
      [
        'Small text stays sharp: each glyph is hinted to the pixel grid once, then copied and never resampled. ',
      ],
      ['Bold, ', 'normal', 'bold'],
      ['italic, ', 'italic'],
      ['and both.', 'italic', 'bold'],
    ],
  ],
  'DejaVu Serif': [
    [['The five boxing wizards '], ['jump quickly. ', 'italic'], ['“Quite so,” we say.', 'normal', 'bold']],
    [
      ['Portez ce vieux whisky au juge blond qui fume — '],
      ['« déjà vu », à Noël, dans un cœur naïf…', 'italic'],
    ],
    [
      ['El veloz murciélago hindú comía feliz cardillo y kiwi. '],
      ['¿La cigüeña tocaba el saxofón? ¡Sí!', 'normal', 'bold'],
    ],
    [
      ['ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrstuvwxyz 0123456789 '],
      ['& § ¶ † ‡ © ® ™ ¼ ½ ¾ Æ Ø Å æ ø å', 'italic'],
    ],
  ],
  'DejaVu Sans Mono': [
    [['const ', 'normal', 'bold'], ['pixels = same(everywhere); '], ['// 0O 1lI', 'italic']],
    [['$ npx bitmaptext render "Hello" -o hello.png --size 16 --color navy']],
    [['├─ ✔ built   ├─ ✘ failed   └─ ▶ next   ▲ ▼ ◀   ♠ ♡ ♦ ♣   ☺ ☹   a ≠ b   ↗']],
    [
      [
        "BitmapText.drawTextFromAtlas(ctx, 'Hello', 10, 30, font, { textColor: '#036', textBaseline: 'alphabetic' });",
      ],
    ],
  ],
};

export function drawSpecimen() {
  const canvas = new Canvas(WIDTH, HEIGHT);
  const ctx = canvas.getContext('2d');

  function fill(color, ...rectangle) {
    ctx.fillStyle = color;
    ctx.fillRect(...rectangle);
  }

  /** Returns where the text ends. */
  function write(text, x, y, font, textColor, textAlign = 'left') {
    const properties = { textColor, textAlign, textBaseline: 'alphabetic' };
    const { status } = BitmapText.drawTextFromAtlas(ctx, text, x, y, font, properties);
    if (!isSuccess(status)) throw new Error(`Cannot draw "${text}": ${getStatusDescription(status)}`);
    return x + BitmapText.measureText(text, font).metrics.width;
  }

  const sans = (size, weight) => new FontProperties(1, 'DejaVu Sans', 'normal', weight, size);
  fill(PAPER, 0, 0, WIDTH, HEIGHT);
  fill(NAVY, 0, 0, WIDTH, 140);
  fill(ACCENT, 0, 140, WIDTH, 4);
  write('bitmaptext', MARGIN, 76, new FontProperties(1, 'DejaVu Serif', 'normal', 'bold', 44), PAPER);
  write('The same pixels in Chromium, Firefox, WebKit and Node.', MARGIN, 110, sans(16), RULE);

  let y = 144;
  for (const [family, lines] of Object.entries(SAMPLES)) {
    y += 48;
    const end = write(family, MARGIN, y, sans(13, 'bold'), ACCENT);
    fill(RULE, end + 12, y - 5, WIDTH - MARGIN - end - 12, 1);
    y += 4;
    lines.forEach((runs, index) => {
      const size = SIZES[index];
      y += size + 16;
      write(`${size} px`, TEXT_LEFT - 28, y, sans(11), FAINT, 'right');
      let x = TEXT_LEFT;
      for (const [text, style, weight] of runs) {
        x = write(text, x, y, new FontProperties(1, family, style, weight, size), NAVY);
      }
    });
  }

  const swatches = [
    [NAVY, PAPER],
    [ACCENT, '#ffffff'],
    ['#f2c14e', NAVY],
    ['#1f6f6b', '#eafff7'],
  ];
  const swatchWidth = (WIDTH - 2 * MARGIN + 8) / swatches.length;
  swatches.forEach(([background, color], index) => {
    const left = MARGIN + index * swatchWidth;
    fill(background, left, y + 48, swatchWidth - 8, 92);
    write('Aa Gg 123', left + 16, y + 88, sans(24, 'bold'), color);
    write('One atlas, in any colour', left + 16, y + 118, sans(13), color);
  });
  return canvas;
}
