demo.start(async () => {
  const form = document.forms[0];
  const fonts = { letters: demo.font('Arial', 19), symbols: demo.font('BitmapTextInvariant', 19) };

  /** Each has fonts of its own, so that the controls leave it alone. */
  const examples = [
    ['Everything is loaded', demo.font('Arial', 18)],
    ['This font is not loaded', demo.font('Arial', 40)],
    ['The font lacks 中', demo.font('Arial', 18)],
    ['Only metrics are loaded', demo.font('DejaVu Sans', 18)],
    ['The symbols are late ✔ ☺', demo.font('Arial', 18)],
  ].map(([text, font]) => {
    const caption = demo.element('figcaption');
    const canvas = demo.element('canvas', { role: 'img', ariaLabel: text });
    document.getElementById('codes').append(demo.element('figure', {}, caption, canvas));
    return { text, font, caption, canvas };
  });

  function show({ text, font, caption, canvas }, options) {
    const ctx = demo.paper(canvas, { height: 32 });
    ctx.fillStyle = demo.color('line');
    ctx.fillRect(0, 31, canvas.width, 1);
    const style = { textColor: demo.color('ink'), ...options };
    const { status } = BitmapText.drawTextFromAtlas(ctx, text, 1, 26, font, style);
    caption.textContent = `Code ${status.code}. ${getStatusDescription(status)}.`;
    caption.className = isSuccess(status) ? 'good' : isCompleteFailure(status) ? 'bad' : '';
  }

  function draw() {
    const { text, missingGlyph } = demo.valuesOf(form);
    const [caption, canvas] = [document.getElementById('status'), document.getElementById('live')];
    show({ text, font: fonts.letters, caption, canvas }, { missingGlyph });
    for (const example of examples) show(example);
  }

  /** Loads or unloads a font until it is as its control says. */
  async function follow(name) {
    const { value } = form.elements[name];
    if (value === 'not loaded') return BitmapText.unloadFont(fonts[name]);
    if (value === 'metrics only') BitmapText.unloadAtlas(fonts[name]);
    try {
      await BitmapText.loadFont(fonts[name], { atlas: value === 'loaded' });
    } catch (error) {
      // Unloading a font cancels its load.
      if (error.name !== 'AbortError') throw error;
    }
  }

  await demo.load('../font-assets/', [demo.font('Arial', 18)]);
  await BitmapText.loadFonts([demo.font('DejaVu Sans', 18), demo.font('BitmapTextInvariant', 18)], {
    atlas: false,
  });
  for (const name of Object.keys(fonts)) {
    form.elements[name].addEventListener('change', () => follow(name).then(draw));
    await follow(name);
  }
  demo.keepDrawn(draw);
});
