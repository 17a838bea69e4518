// Scalable fonts, from 6 to 200 px, at the densities that real screens report.
(() => {
  const { scene, onPaper, text, font } = conformance.helpers;
  const DENSITIES = [1, 1.1, 1.3333333730697632, 2.625];
  const SIZES = [6, 7.5, 9, 11, 13.3, 16, 21, 30];
  const SAMPLE = 'Sphinx of black quartz, judge my vow. AVÅé';

  const waterfall = (density) => (ctx) => {
    let y = 2;
    for (const [i, size] of SIZES.entries()) {
      y += size * 1.25;
      text(ctx, SAMPLE, 2 + i / 7, y, font('Sans', size, density), { textColor: i % 2 ? '#a31' : '#000' });
    }
  };

  const large = (density) => (ctx) => {
    const options = { textBaseline: 'middle', textAlign: 'center', textColor: 'rgb(20 90 160 / 0.8)' };
    text(ctx, 'g&Q', ctx.canvas.width / density / 2, 110 / density, font('Sans', 200, density), options);
  };

  function effects(ctx) {
    const shadow = { x: 1.5, y: 2, blur: 3, color: '#0008' };
    const synthetic = new FontProperties(1.1, 'Serif', 'italic', 'bold', 19.5);
    text(ctx, 'Outlined \ue000 سلام', 4, 36, font('Sans', 27.3, 1.1), {
      textColor: 'gold',
      outlineColor: 'navy',
      shadow,
    });
    text(ctx, 'Bold italic 中', 4.3, 66, synthetic, {
      underline: true,
      missingGlyph: 'box',
      letterSpacing: 0.7,
    });
    const spans = [
      'Lines that wrap, ',
      { text: 'in spans', font: synthetic, textColor: 'green' },
      ' of any size \ue000',
    ];
    drawLayout(ctx, layoutText(spans, font('Sans', 14.2, 1.1), { maxWidth: 200, align: 'center' }), 4, 72);
  }

  conformance.suites.scalable = {
    scripts: ['bitmaptext-full.min.js'],
    scenes: [
      ...DENSITIES.flatMap((density) => [
        scene(`sizes-${density}`, Math.ceil(150 * density), onPaper(waterfall(density))),
        scene(`large-${density}`, 220, onPaper(large(density))),
      ]),
      scene('effects', 140, onPaper(effects)),
    ],
    setUp: (folder) => conformance.loadFonts(`${folder}fonts/`),
  };
})();
