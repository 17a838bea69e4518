demo.start(async () => {
  /** Room for the wave. */
  const MARGIN = 8;
  const [body, other] = [demo.font('DejaVu Sans', 18), demo.font('Arial', 19)];
  await demo.load('../font-assets/', [body, other, demo.font('BitmapTextInvariant', 18)]);

  const [glCanvas, flatCanvas] = [document.getElementById('gl'), document.getElementById('flat')];
  const renderer = new QuadRenderer(glCanvas);
  const channelsOf = (name) => [
    ...demo
      .color(name)
      .match(/\w\w/g)
      .map((pair) => Number.parseInt(pair, 16)),
    255,
  ];
  let frame;

  demo.keepDrawn(() => {
    const spans = [
      'Every glyph here is two triangles. They come from ',
      { text: 'three fonts', font: other, textColor: demo.color('accent') },
      ' ♠ ♡ ♦ ♣, so it takes three draw calls, and each can ',
      { text: 'move by itself', textColor: demo.color('bad') },
      ' at no cost in sharpness.',
    ];
    const width = Math.min(demo.roomFor(glCanvas), demo.roomFor(flatCanvas));
    const layout = layoutText(spans, body, { maxWidth: width, lineHeight: 30, align: 'center' });
    const size = { width, height: layout.height + 2 * MARGIN };
    drawLayout(demo.paper(flatCanvas, size), layout, 0, MARGIN, { textColor: demo.color('ink') });
    demo.resize(glCanvas, size);

    const { wave } = demo.valuesOf(document.forms[0]);
    const quads = layout.quads();
    const animate = (time) => {
      const moved = quads.map(({ target, ...quad }) => {
        const lift = Math.round(wave * Math.sin(quad.index / 3 - time / 250));
        return { ...quad, target: { ...target, y: MARGIN + target.y + lift } };
      });
      renderer.draw(moved, channelsOf('ink'), channelsOf('paper'));
      if (wave) frame = requestAnimationFrame(animate);
    };
    cancelAnimationFrame(frame);
    animate(performance.now());
  });
});
