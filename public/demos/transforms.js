demo.start(async () => {
  const CORNERS = { North: [0, -70], East: [70, 0], South: [0, 70], West: [-70, 0] };
  const atDensity = (density) => new FontProperties(density, 'DejaVu Sans', 'normal', 'normal', 16);
  const fonts = [1, 1.25, 1.5, 2, 3].map(atDensity);
  await demo.load('demo-fonts/assets/', fonts);

  const closest = BitmapText.closestFont(atDensity(devicePixelRatio));
  document.getElementById('closest').textContent =
    `This screen has a ratio of ${+devicePixelRatio.toFixed(2)}, for which closestFont picks ${closest.pixelDensity}.`;
  const samples = fonts.map(({ pixelDensity }) =>
    demo.element('canvas', { role: 'img', ariaLabel: `Density ${pixelDensity}` }),
  );
  document.getElementById('densities').append(...samples);

  /** Draws the square, and leaves the context in its transform. */
  function drawSquare(canvas, { angle, scale, shift }) {
    const ctx = demo.paper(canvas, { height: 240 });
    ctx.translate(demo.roomFor(canvas) / 2 + shift, 120);
    ctx.rotate((angle * Math.PI) / 180);
    ctx.scale(scale, scale);
    ctx.fillStyle = demo.color('tint');
    ctx.fillRect(-48, -48, 96, 96);
    return ctx;
  }

  demo.keepDrawn(() => {
    const values = demo.valuesOf(document.forms[0]);
    const textColor = demo.color('ink');
    const centred = { textAlign: 'center', textBaseline: 'middle' };
    const ours = drawSquare(document.getElementById('ours'), values);
    const native = drawSquare(document.getElementById('native'), values);
    Object.assign(native, centred, { font: '16px "DejaVu Sans", sans-serif', fillStyle: textColor });
    for (const [name, [x, y]] of Object.entries(CORNERS)) {
      // The transform gives device px, and text takes CSS px.
      const device = ours.getTransform().transformPoint({ x, y });
      const [xCss, yCss] = [device.x / demo.density, device.y / demo.density];
      BitmapText.drawTextFromAtlas(ours, name, xCss, yCss, atDensity(demo.density), {
        ...centred,
        textColor,
      });
      native.fillText(name, x, y);
    }

    fonts.forEach((font, i) => {
      const density = font.pixelDensity;
      const ctx = demo.paper(samples[i], { width: 104, height: 24, density, zoom: density });
      BitmapText.drawTextFromAtlas(ctx, `Density ${density}`, 0, 20, font, { textColor });
    });
  });
});
