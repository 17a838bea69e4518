// Smooth text with `exact`, over noise and over a clear canvas.
(() => {
  const { fill, font, scene, text } = conformance.helpers;
  const PANGRAM = 'Sphinx of black quartz, judge my vow';
  const exact = true;

  function fillNoise(ctx) {
    const image = ctx.createImageData(ctx.canvas.width, ctx.canvas.height);
    for (let at = 0, state = 1; at < image.data.length; at++) {
      state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
      image.data[at] = at % 4 === 3 ? 255 : state >>> 24;
    }
    ctx.putImageData(image, 0, 0);
  }

  const colors = (density) => (ctx) => {
    ['#000', '#fff', '#c0392b', 'rgba(12, 120, 201, 0.6)'].forEach((textColor, row) => {
      text(ctx, PANGRAM, 4.3, 22 + row * 20, font('Gray', 16, density), { textColor, exact });
    });
    text(ctx, 'One bit, translucent', 4, 104, font('Plain', 16, density), { textColor: '#fd07', exact });
  };

  function fades(ctx) {
    [0.1, 0.3, 0.5, 0.7, 0.9].forEach((globalAlpha, row) => {
      const y = 22 + row * 20;
      ctx.globalAlpha = globalAlpha;
      text(ctx, 'Gray and faded', 4, y, font('Gray'), { textColor: '#7d2', exact });
      text(ctx, 'One bit', 150, y, font('Plain'), { textColor: '#fe9', exact });
      text(ctx, 'On a matte', 220, y, font('Gray'), { textColor: '#fe9', matteColor: '#234', exact });
    });
  }

  function effects(ctx) {
    const outlined = font('Outlined', 20);
    const shadow = { x: 3, y: 2, blur: 4, color: '#f00c' };
    text(ctx, 'Soft \ue000 shadow', 4, 28, outlined, {
      textColor: '#fd3',
      outlineColor: '#402a',
      shadow,
      exact,
    });
    text(ctx, 'Underlined jpq', 4, 56, font('Gray'), { textColor: '#00c9', underline: true, shadow, exact });
    text(ctx, 'Overlapping glyphs', 160, 56, font('Gray'), { textColor: '#0ff', letterSpacing: -3, exact });
    ctx.globalAlpha = 0.8;
    ctx.rotate(0.3);
    text(ctx, 'A faded \ue000, off the edge of the canvas', -9, 84, outlined, {
      outlineColor: '#fff',
      exact,
    });
  }

  function paragraph(ctx) {
    const spans = [{ text: `${PANGRAM}. ` }, { text: PANGRAM, textColor: '#ff08', underline: true }];
    const layout = layoutText(spans, font('Gray'), { maxWidth: 200, lineHeight: 12 });
    const { status } = drawLayout(ctx, layout, 4, 10, { textColor: '#90f', shadow: { blur: 2 }, exact });
    if (status.code) throw new Error(getStatusDescription(status));
  }

  /** Labels that overlap. Each repeats, so that separate calls come from the run cache. */
  const crowd = (colorCount) => (ctx) => {
    for (let i = 0; i < 150; i++) {
      const textColor = `hsl(${40 + ((i % 12) % colorCount) * 30}, 80%, 45%)`;
      const family = i % 12 === 5 ? 'Plain' : 'Gray';
      text(ctx, `Label ${i % 12}`, ((i * 53) % 330) - 20, (i * 29) % 190, font(family), { textColor, exact });
    }
  };

  const inBatch = (draw) => (ctx) => BitmapText.batch(ctx, () => draw(ctx));

  /** Wide blurs, which have a long ramp of levels. */
  function gradations(ctx) {
    const shadow = { blur: 24, color: '#3a7bd5' };
    for (let y = 30; y < 90; y += 8)
      text(ctx, 'MMMMMMMMMMMM', 30, y, font('Outlined', 20), { shadow, exact });
  }

  const drawings = [
    scene('colours', 110, colors(1)),
    scene('colours at density 1.5', 110, colors(1.5), 1.5),
    scene('globalAlpha', 110, fades),
    scene('effects', 90, effects),
    scene('wide blurs', 120, gradations),
    scene('layout', 70, paragraph),
    scene('separate calls', 180, crowd(12)),
    scene('batch', 180, inBatch(crowd(12))),
    scene('batch in one colour', 180, inBatch(crowd(1))),
  ];

  const overNoise = ({ name, draw, ...size }) => ({
    ...size,
    name: `exact ${name} over noise`,
    draw(ctx) {
      fillNoise(ctx);
      draw(ctx);
    },
  });
  /** Black put behind a clear canvas shows its premultiplied colours, which no host has to undo. */
  const beforeBlack = ({ name, draw, ...size }) => ({
    ...size,
    name: `exact ${name} on a clear canvas, before black`,
    draw(ctx) {
      ctx.save();
      draw(ctx);
      ctx.restore();
      ctx.globalCompositeOperation = 'destination-over';
      fill(ctx, '#000');
    },
  });
  const opaque = overNoise(drawings.find(({ name }) => name === 'batch'));

  conformance.suites.exact = {
    scripts: ['bitmaptext-full.min.js'],
    setUp: (folder) => conformance.loadFonts(`${folder}../../fonts/`),
    scenes: [
      ...drawings.map(overNoise),
      ...drawings.filter(({ name }) => ['effects', 'batch'].includes(name)).map(beforeBlack),
      { ...opaque, name: 'exact batch on a canvas without alpha', settings: { alpha: false } },
      ...drawings.map((each) => ({
        ...each,
        name: `exact ${each.name} on a clear canvas`,
        isAlphaOnly: true,
      })),
    ],
  };
})();
