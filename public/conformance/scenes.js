// Pictures that must come out the same, to the byte, on every canvas. The tests and test-renderer.html draw them.
// A classic script, so that it loads from file:// too. It needs the package's names as globals.
globalThis.conformance = (() => {
  const BASELINES = ['top', 'hanging', 'middle', 'alphabetic', 'ideographic', 'bottom'];
  const ALIGNMENTS = ['left', 'center', 'right'];
  const PANGRAM = 'Sphinx of black quartz, judge my vow';

  const font = (family, size = 16, density = 1) =>
    new FontProperties(density, family, 'normal', 'normal', size);

  function fill(ctx, color, x = 0, y = 0, width = ctx.canvas.width, height = ctx.canvas.height) {
    ctx.fillStyle = color;
    ctx.fillRect(x, y, width, height);
  }

  /** Opaque columns stand in for a gradient, which no two engines draw alike. */
  function fillRamp(ctx) {
    for (let x = 0; x < ctx.canvas.width; x++)
      fill(ctx, `rgb(${x % 256}, ${(x * 3) % 256}, ${255 - (x % 256)})`, x, 0, 1);
  }

  /** A scene that drew nothing would match everywhere, so a wrong status is an error. */
  function text(ctx, string, x, y, properties, options, expectedCode = 0) {
    const { status } = BitmapText.drawTextFromAtlas(ctx, string, x, y, properties, options);
    if (status.code !== expectedCode) throw new Error(`${string}: ${getStatusDescription(status)}`);
  }

  function colors(ctx) {
    fill(ctx, '#fff');
    [
      '#000',
      '#c0392b',
      'rgb(12, 120, 201)',
      'hsl(140 70% 30%)',
      'rebeccapurple',
      'hsl(0.11turn, 91%, 47%)',
    ].forEach((textColor, row) => {
      text(ctx, PANGRAM, 4, 20 + row * 20, font('Plain'), { textColor });
    });
  }

  const anchors = (density) => (ctx) => {
    fill(ctx, '#fff');
    BASELINES.forEach((textBaseline, row) => {
      const y = 24 + row * 32;
      fill(ctx, '#f99', 0, y * density, ctx.canvas.width, 1);
      ALIGNMENTS.forEach((textAlign, column) => {
        text(ctx, 'ÅVé jog', 10 + column * 150, y, font('Plain', 16, density), { textBaseline, textAlign });
      });
    });
  };

  const fractions = (density) => (ctx) => {
    fill(ctx, '#fffbe6');
    for (let step = 0; step < 10; step++) {
      const options = { textAlign: ALIGNMENTS[step % 3], isKerningEnabled: step < 5 };
      text(ctx, 'AVATAR To.', 100 + step / 10, 18 + step * 17.1, font('Plain', 16, density), options);
    }
  };

  function placeholders(ctx) {
    fill(ctx, '#fff');
    text(ctx, PANGRAM, 4, 24, font('Unloaded'), { textColor: '#567' }, StatusCode.NO_ATLAS);
    [8.5, 7, 4.25, 1, 0].forEach((size, row) => {
      text(ctx, PANGRAM, 4.5, 44 + row * 14, font('Unloaded', size), undefined, StatusCode.NO_ATLAS);
    });
  }

  function onRamp(ctx) {
    fillRamp(ctx);
    text(ctx, PANGRAM, 4, 24, font('Plain'), { textColor: '#fff' });
    text(ctx, PANGRAM, 4, 48, font('Plain'), { textColor: '#fe0' });
    text(ctx, 'Off the left edge', -20, 72, font('Plain'));
    text(ctx, 'Off the corner', 260, 88, font('Plain'));
  }

  const gray = (density) => (ctx) => {
    [
      ['#fff', '#123456'],
      ['#202a44', '#ffd24a'],
      ['#8bc34a', 'rgba(120, 0, 60, 0.6)'],
    ].forEach(([matteColor, textColor], row) => {
      fill(ctx, matteColor, 0, row * 30 * density, ctx.canvas.width, 30 * density);
      text(ctx, `${PANGRAM} fjff`, 4.3, 24 + row * 30, font('Gray', 16, density), { matteColor, textColor });
    });
  };

  /** Overlapping labels, so that order shows. Each repeats, so that separate calls come from the run cache. */
  function crowd(ctx) {
    for (let i = 0; i < 240; i++) {
      const textColor = `hsl(${(i % 12) * 30}, 80%, 25%)`;
      const options = i % 12 === 5 ? { textColor, matteColor: '#eee' } : { textColor };
      text(
        ctx,
        `Label ${i % 12}`,
        ((i * 53) % 330) - 20,
        (i * 29) % 190,
        font(i % 12 === 5 ? 'Gray' : 'Plain'),
        options,
      );
    }
  }

  const onPaper = (draw) => (ctx) => {
    fill(ctx, '#eee');
    draw(ctx);
  };

  function sparseBatch(ctx) {
    BitmapText.batch(ctx, () => {
      text(ctx, 'Above the band', 4, 24, font('Plain'));
      text(ctx, 'Far away', 316, 176, font('Plain'), { textAlign: 'right' });
      fill(ctx, '#9cf', 0, 0, 320, 18);
    });
  }

  function transformed(ctx) {
    ctx.translate(40, 7.5);
    ctx.rotate(0.3);
    ctx.scale(2.5, 0.5);
    text(ctx, 'The transform is ignored', 4, 24, font('Plain'));
  }

  function effects(ctx) {
    const matteColor = '#eee';
    const outlined = font('Outlined', 20);
    text(ctx, 'Outline \ue000 gem', 4, 28, outlined, { textColor: '#fd3', outlineColor: '#402' });
    text(ctx, 'Hard \ue000 shadow', 4, 56, outlined, {
      textColor: '#fff',
      outlineColor: '#06a',
      shadow: { x: 2, y: 2, color: '#999' },
    });
    text(ctx, 'Soft shadow', 4, 84, outlined, {
      matteColor,
      shadow: { x: 3, y: 2, blur: 4, color: '#f008' },
    });
    text(ctx, 'Underlined jpq', 4, 112, font('Plain'), { underline: true, textColor: '#00c' });
    text(ctx, 'Struck out', 160, 112, font('Gray'), { strikethrough: true, matteColor });
    text(ctx, 'Wide letters and words', 4, 136, font('Plain'), { letterSpacing: 1.5, wordSpacing: 6 });
    text(ctx, 'Overlapping gray', 4, 160, font('Gray'), { letterSpacing: -2, matteColor });
  }

  function characters(ctx) {
    text(ctx, '☺☹♠♡♦♣│─├└▶▼▲◀✔✘≠↗ 😊😢', 4, 22, font('Plain'));
    text(ctx, 'e\u0301 A\u030a zero\u200bwidth no\xa0break\ttab', 4, 44, font('Plain'));
    ['box', 'skip', { replaceWith: '?' }].forEach((missingGlyph, column) => {
      text(ctx, 'a中b\u{25555}c', 4 + column * 100, 66, font('Plain'), { missingGlyph });
    });
    BitmapText.setFallbacks('Plain', ['World']);
    text(ctx, 'Fallback αβγ', 4, 88, font('Plain'));
    BitmapText.setFallbacks('Plain', []);
    text(ctx, 'שלום עולם', 4, 110, font('World'));
    text(ctx, 'السلام عليكم', 120, 110, font('World'));
  }

  const scene = (name, height, draw, density = 1) => ({
    name,
    width: 320 * density,
    height: height * density,
    draw,
  });
  const atDensities = (densities, name, height, drawAt) =>
    densities.map((density) => scene(`${name} at density ${density}`, height, drawAt(density), density));

  const scenes = [
    scene('colours', 130, colors),
    ...atDensities([1, 1.5, 2], 'baselines and alignments', 200, anchors),
    ...atDensities([1, 1.5, 2], 'fractional positions', 180, fractions),
    scene('placeholders', 110, placeholders),
    scene('one bit on a ramp', 80, onRamp),
    ...atDensities([1, 1.5], 'gray on a matte', 90, gray),
    scene('separate calls', 180, onPaper(crowd)),
    scene(
      'batch',
      180,
      onPaper((ctx) => BitmapText.batch(ctx, () => crowd(ctx))),
    ),
    scene('sparse batch', 180, onPaper(sparseBatch)),
    scene('clear canvas under a transform', 30, transformed),
    scene('effects', 170, onPaper(effects)),
    scene('symbols and missing characters', 120, onPaper(characters)),
  ];

  /** `directory` is the path or URL of conformance/fonts/. */
  async function loadFonts(directory) {
    BitmapText.configure({ fontDirectory: directory });
    const fonts = await BitmapText.loadManifest();
    const isUnloaded = ({ fontFamily }) => fontFamily === 'Unloaded';
    await BitmapText.loadFonts(fonts.filter(isUnloaded), { atlas: false });
    await BitmapText.loadFonts(fonts.filter((each) => !isUnloaded(each)));
  }

  /** Draws a scene on a canvas of its size, and returns the bytes that must agree: RGBA, or the alphas alone. */
  function render({ width, height, draw, settings, isAlphaOnly }, canvas) {
    const ctx = canvas.getContext('2d', settings);
    draw(ctx);
    const { data } = ctx.getImageData(0, 0, width, height);
    return isAlphaOnly ? data.filter((_, at) => at % 4 === 3) : data;
  }

  /** 64-bit FNV-1a, as pages on plain HTTP have no `crypto.subtle`. */
  function hashOf(bytes) {
    let [high, low] = [0xcbf29ce4, 0x84222325];
    for (const byte of bytes) {
      low = (low ^ byte) >>> 0;
      const product = low * 0x1b3;
      high = (high * 0x1b3 + (low << 8) + Math.floor(product / 2 ** 32)) >>> 0;
      low = product >>> 0;
    }
    return [high, low].map((half) => half.toString(16).padStart(8, '0')).join('');
  }

  // layout-scenes.js adds to `scenes`, and hashes.js adds `hashes`. suites/README.md says how to add a suite.
  const helpers = { font, fill, fillRamp, text, scene, onPaper };
  return { scenes, suites: {}, loadFonts, render, hashOf, helpers };
})();
