// What shaping as text comes costs, against the same face built as outlines.

const WORDS =
  `Revenue Margin Returns Visitors Backlog North South East West Central Online Export up down from
  to by in per week month year 2024 2025 12% 48% (est.) total, net gross Type AVATAR office Yield Water To`.split(
    /\s+/,
  );
const FILE = 'node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf';

/** Each label is four known words in a new order. */
function frameIn({ BitmapText, FontProperties, TextProperties, createCanvas }, family) {
  const ctx = createCanvas(1200, 800).getContext('2d');
  const font = new FontProperties(1, family, 'normal', 'normal', 12);
  const style = new TextProperties({ textColor: '#1446dc' });
  let seed = 1;
  const word = () => {
    seed = (seed * 48271) % 2147483647;
    return WORDS[seed % WORDS.length];
  };
  return () => {
    ctx.clearRect(0, 0, 1200, 800);
    BitmapText.batch(ctx, () => {
      for (let i = 0; i < 400; i++) {
        const [x, y] = [(i % 7) * 170, 14 + 13.5 * Math.floor(i / 7)];
        const label = `${word()} ${word()} ${word()} ${word()}`;
        if (BitmapText.drawTextFromAtlas(ctx, label, x, y, font, style).status.code)
          throw new Error('Not drawn');
      }
    });
    ctx.getImageData(0, 0, 1, 1);
  };
}

export const cases = [
  {
    name: 'font file, a frame of known words, against a built scalable font',
    goals: { Chromium: 0.75, Firefox: 0.75, Node: 0.75 },
    scripts: ['bitmaptext-font-face.min.js'],
    modules: { BitmapTextFontFace: 'font-face-node.js' },
    fonts: ['scalable.json'],
    async prepare(engine) {
      await engine.BitmapTextFontFace.addFontFace('File', engine.root + FILE);
      return [frameIn(engine, 'File'), frameIn(engine, 'Scalable')];
    },
  },
];
