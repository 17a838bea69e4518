demo.start(async () => {
  const SIZES = [9, 8.5, 8, 7, 6, 5, 4, 3, 2, 1, 0];
  const fonts = SIZES.map((size) => demo.font('Arial', size));
  // Only 9 px is built, so that is all that this fetches.
  await demo.load('../font-assets/', fonts);

  demo.keepDrawn(() => {
    const { text, zoom } = demo.valuesOf(document.forms[0]);
    const size = { height: SIZES.length * 13, zoom };
    const ours = demo.paper(document.getElementById('ours'), size);
    const native = demo.paper(document.getElementById('native'), size);
    const style = { textColor: demo.color('ink'), textBaseline: 'alphabetic', missingGlyph: 'skip' };
    native.fillStyle = style.textColor;

    const rows = fonts.map((font, row) => {
      const y = 10 + row * 13;
      const { status } = BitmapText.drawTextFromAtlas(ours, text, 2, y, font, style);
      const { width } = BitmapText.measureText(text, font, style).metrics;
      native.font = `${font.fontSize}px Arial, sans-serif`;
      native.fillText(text, 2, y);
      const cells = [
        `${font.fontSize} px`,
        width.toFixed(2),
        native.measureText(text).width.toFixed(2),
        status.code,
      ];
      return demo.element('tr', {}, ...cells.map((cell) => demo.element('td', {}, cell)));
    });
    document.querySelector('tbody').replaceChildren(...rows);
  });
});
