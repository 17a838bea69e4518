// A context's own text methods, after `install`, under every kind of transform.
(() => {
  const { scene, onPaper, fillRamp } = conformance.helpers;
  const DEGREE = Math.PI / 180;

  /** Runs `draw` with some state, which is then dropped. */
  function within(ctx, state, draw) {
    ctx.save();
    Object.assign(ctx, state);
    draw();
    ctx.restore();
  }

  function turned(ctx) {
    for (let angle = 0; angle < 360; angle += 15) {
      const state = { font: '11.5px Sans', textBaseline: 'middle', fillStyle: `rgb(${angle / 2}, 40, 120)` };
      within(ctx, state, () => {
        ctx.translate(160.5, 120);
        ctx.rotate(angle * DEGREE);
        ctx.fillText(`${angle} degrees`, 40, 0);
      });
    }
  }

  const MATRICES = [
    [-1, 0, 0, 1, 150, 24],
    [1, 0, 0, -1, 170, 12],
    [-1.1, 0, 0, -1.1, 150.3, 40.5],
    [1, 0, -0.4, 1, 170, 56],
    [1, 0.2, 0, 1, 10, 74],
    [2.6, 0, 0, 0.8, 130, 84],
    [0, 1, 1, 0, 300, 96],
    [1.100000023841858, 0, 0, 1.100000023841858, 10, 124],
    [1 / 3, 0.125, -0.5, 1.25, 170, 114],
  ];

  function mirroredAndSkewed(ctx) {
    for (const matrix of MATRICES) {
      within(ctx, { font: '15px Sans' }, () => {
        ctx.transform(...matrix);
        ctx.fillText('Wavy gig Å', 0, 0);
      });
    }
  }

  function squeezed(ctx) {
    ['left', 'center', 'right', 'start', 'end'].forEach((textAlign, row) => {
      within(ctx, { font: 'italic bold 14pt Serif', textAlign, textBaseline: 'top' }, () => {
        ctx.rotate(row * DEGREE);
        ctx.fillText('Squeezed\tinto less room', 160, 2 + row * 22, 150 - row * 27.3);
      });
    });
  }

  function stroked(ctx) {
    ['miter', 'round', 'bevel'].forEach((lineJoin, row) => {
      within(ctx, { font: '40px Sans', lineJoin, lineWidth: 0.3 + row * 2.2, strokeStyle: '#036' }, () => {
        ctx.translate(8, 40 + row * 46);
        ctx.strokeText('AVM', 0, 0);
        ctx.scale(1.4, 0.9);
        ctx.rotate(-7 * DEGREE);
        Object.assign(ctx, { miterLimit: 2.2, fillStyle: 'gold', font: 'bold 40px Sans' });
        ctx.strokeText('Wig&', 80, 10, 110);
        ctx.fillText('Wig&', 80, 10, 110);
      });
    });
  }

  function dashed(ctx) {
    ['butt', 'round', 'square'].forEach((lineCap, column) => {
      within(ctx, { font: '60px Sans', lineCap, lineWidth: 1.7 }, () => {
        ctx.setLineDash([0, 3.3, 5.1, 3.3]);
        // `canvas` forgets an offset that is set before the dashes.
        ctx.lineDashOffset = 0.3;
        ctx.rotate(column * DEGREE);
        ctx.strokeText('Sg', 10 + column * 100, 52);
      });
    });
  }

  function blended(ctx) {
    fillRamp(ctx);
    within(ctx, { font: '26px Sans', fillStyle: 'rgba(255, 255, 255, 0.6)' }, () => {
      ctx.fillText('Translucent', 4, 28);
      Object.assign(ctx, { globalAlpha: 0.7, fillStyle: '#102' });
      ctx.fillText('Faded \ue000', 170, 28);
    });
    const shadow = { shadowColor: '#000', shadowBlur: 5, shadowOffsetX: 2.5, shadowOffsetY: 3 };
    within(ctx, { font: '20px Sans', fillStyle: '#fff', ...shadow }, () => {
      ctx.scale(1.25, 1.25);
      ctx.rotate(4 * DEGREE);
      ctx.fillText('Shadow \ue000', 8, 48);
      ctx.strokeText('Stroke', 140, 40);
    });
    within(ctx, { font: '30px Sans', fillStyle: '#ff0' }, () => {
      ctx.beginPath();
      ctx.rect(20, 90, 200, 14);
      ctx.clip();
      ctx.fillText('Through a clip', 4, 110);
    });
  }

  function fonts(ctx) {
    const lines = [
      ['bold 16px Sans', 'Bold, made up'],
      ['italic 16px Sans', 'Italic, made up'],
      ['16px Nowhere, Serif, Sans', 'In order: Åé 中'],
      ['16px Sans', 'Mixed: سلام (12) end'],
      ['16px Plain', 'Of one size'],
      ['italic bold 16px Plain', 'Of one size, made up'],
      ['21px Plain', 'Resampled'],
    ];
    lines.forEach(([font, text], row) => {
      within(ctx, { font }, () => ctx.fillText(text, 4.4, 20 + row * 22));
    });
    within(ctx, { font: '16px Sans', direction: 'rtl' }, () => ctx.fillText('سلام (ab) 12!', 316, 20));
    within(ctx, { font: '16px Plain', strokeStyle: 'red' }, () => ctx.strokeText('Stroked', 200, 108));
  }

  const installed = (draw) => (ctx) => {
    const uninstall = BitmapTextCanvas.install(ctx, { onMissing() {} });
    ctx.fillStyle = '#000';
    try {
      draw(ctx);
    } finally {
      uninstall();
    }
  };

  conformance.suites['drop-in'] = {
    scripts: ['bitmaptext-canvas.min.js'],
    modules: { BitmapTextCanvas: 'canvas.js' },
    scenes: [
      ['turned', 240, turned],
      ['mirrored and skewed', 190, mirroredAndSkewed],
      ['squeezed', 130, squeezed],
      ['stroked', 150, stroked],
      ['dashed', 80, dashed],
      ['blended', 120, blended],
      ['fonts', 164, fonts],
    ].map(([name, height, draw]) => scene(name, height, onPaper(installed(draw)))),
    async setUp(folder) {
      await conformance.loadFonts(`${folder}../scalable/fonts/`);
      BitmapText.configure({ fontDirectory: `${folder}../../fonts/` });
      await BitmapText.loadFont(conformance.helpers.font('Plain'));
    },
  };
})();
