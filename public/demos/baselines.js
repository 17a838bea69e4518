demo.start(async () => {
  const BASELINES = ['top', 'hanging', 'middle', 'alphabetic', 'ideographic', 'bottom'];
  const ROW = 52;
  const fonts = ['Arial', 'DejaVu Sans'].flatMap((family) =>
    [18, 18.5, 19].map((size) => demo.font(family, size)),
  );
  await demo.load('../font-assets/', fonts);

  /** Rules a canvas, and calls `drawText(ctx, x, y, baseline)` at each crossing. */
  function drawRows(canvas, { zoom, textAlign }, drawText) {
    const ctx = demo.paper(canvas, { height: ROW * BASELINES.length, zoom });
    const width = canvas.width / demo.density;
    const x = Math.round(width * { left: 0.35, center: 0.55, right: 0.9 }[textAlign]);
    BASELINES.forEach((baseline, row) => {
      const y = ROW * (row + 0.5);
      drawText(ctx, x, y, baseline);
      ctx.fillStyle = `${demo.color('bad')}90`;
      ctx.fillRect(0, y, width, 1 / demo.density);
      ctx.fillRect(x, y - ROW / 2, 1 / demo.density, ROW);
      Object.assign(ctx, { font: `${12 / zoom}px system-ui`, textAlign: 'left', textBaseline: 'bottom' });
      ctx.fillStyle = demo.color('muted');
      ctx.fillText(baseline, 0, y - 2);
    });
  }

  demo.keepDrawn(() => {
    const values = demo.valuesOf(document.forms[0]);
    const { text, family, size, textAlign, isKerningEnabled } = values;
    const font = demo.font(family, Number(size));
    const textColor = demo.color('ink');

    drawRows(document.getElementById('ours'), values, (ctx, x, y, textBaseline) => {
      const style = { textBaseline, textAlign, isKerningEnabled, textColor, missingGlyph: 'box' };
      BitmapText.drawTextFromAtlas(ctx, text, x, y, font, style);
    });

    drawRows(document.getElementById('native'), values, (ctx, x, y, textBaseline) => {
      const fontKerning = isKerningEnabled ? 'normal' : 'none';
      Object.assign(ctx, { font: `${size}px "${family}", sans-serif`, textBaseline, textAlign, fontKerning });
      ctx.fillStyle = textColor;
      ctx.fillText(text, x, y);
    });
  });
});
