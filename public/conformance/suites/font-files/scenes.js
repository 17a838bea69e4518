// Font files, shaped as the text comes: complex scripts, a variable font, and each kind of colour glyph.
(() => {
  const { scene, onPaper, text, font } = conformance.helpers;
  /** By file: all the text that its subset has. */
  const SAMPLES = {
    'nastaliq.woff2': 'پاکستان کی قومی زبان',
    'khmer.woff2': 'ភាសាខ្មែរ ស្ត្រី កម្ពុជា',
    'myanmar.woff': 'မြန်မာ ကျွန်ုပ် မင်္ဂလာပါ',
    'devanagari.woff2': 'हिन्दी क्षत्रिय श्री र्क',
    'inter.woff2': 'AVATAR To 3x4 -> (A)',
    'nabla.woff2': 'Color',
    'emoji.woff2': '👩‍🚀❤️',
    'paints.woff2': '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefgh',
  };
  let added = [];

  const lines = (files, size, density) => (ctx) => {
    files.forEach((file, row) => {
      text(ctx, SAMPLES[file], 4 + row / 3, 50 + row * 36, font(file, size, density), { textColor: '#124' });
    });
  };

  function styles(ctx) {
    [100, 437, 900].forEach((weight, row) => {
      const properties = new FontProperties(1, 'inter.woff2', row === 1 ? 'italic' : 'normal', weight, 21.5);
      text(ctx, SAMPLES['inter.woff2'], 4.3, 30 + row * 26, properties);
    });
    const synthetic = new FontProperties(1, 'khmer.woff2', 'italic', 'bold', 20);
    text(ctx, SAMPLES['khmer.woff2'], 4, 116, synthetic, { letterSpacing: 2 });
  }

  function colors(ctx) {
    text(ctx, SAMPLES['nabla.woff2'], 4.3, 80, font('nabla.woff2', 64));
    text(ctx, SAMPLES['emoji.woff2'], 180.6, 70, font('emoji.woff2', 41.3));
  }

  function paints(ctx) {
    SAMPLES['paints.woff2'].match(/.{11}/g).forEach((row, i) => {
      text(ctx, row, 2.3, 40 + i * 34, font('paints.woff2', 30), { letterSpacing: 8 });
    });
  }

  const SCRIPTS = Object.keys(SAMPLES).slice(0, 4);
  const sourceOf = (path) => globalThis.process?.getBuiltinModule('node:fs').readFileSync(path) ?? path;

  conformance.suites['font-files'] = {
    scripts: ['bitmaptext-font-face.min.js'],
    modules: { BitmapTextFontFace: 'font-face.js' },
    scenes: [
      scene('complex scripts', 176, onPaper(lines(SCRIPTS, 22, 1))),
      scene('complex scripts at density 1.25', 220, onPaper(lines(SCRIPTS, 13.3, 1.25))),
      scene('variable and synthetic styles', 130, onPaper(styles)),
      scene('COLRv1 and CBDT', 100, onPaper(colors)),
      scene('every gradient and composite mode', 156, onPaper(paints)),
    ],
    async setUp(folder) {
      const add = (file) => BitmapTextFontFace.addFontFace(file, sourceOf(`${folder}fonts/${file}`));
      added = await Promise.all(Object.keys(SAMPLES).map(add));
    },
    tearDown() {
      for (const face of added) face.release();
    },
  };
})();
