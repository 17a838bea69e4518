demo.start(async () => {
  const SIZES = [18, 18.5, 19];
  const families = ['Arial', 'DejaVu Sans', 'BitmapTextInvariant'];
  await demo.load(
    '../font-assets/',
    families.flatMap((family) => SIZES.map((size) => demo.font(family, size))),
  );

  demo.keepDrawn(() => {
    const { text, family, zoom } = demo.valuesOf(document.forms[0]);
    const style = { textColor: demo.color('ink'), textBaseline: 'alphabetic', missingGlyph: 'box' };
    for (const size of SIZES) {
      const font = demo.font(family, size);
      const { width } = BitmapText.measureText(text, font, style).metrics;
      const canvas = document.getElementById(`size-${size}`);
      BitmapText.drawTextFromAtlas(
        demo.paper(canvas, { width: width + 4, height: 26, zoom }),
        text,
        2,
        19,
        font,
        style,
      );
      canvas.previousElementSibling.textContent = `${size} px, ${width} px wide`;
    }
  });
});
