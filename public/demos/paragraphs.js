demo.start(async () => {
  const SAMPLES = {
    'Arabic, joined, with Latin and a number': 'السَّلَامُ عليكم، هذا نص (bitmaptext) من عام 2026.',
    'Hebrew, with mirrored brackets': 'שלום עולם! זהו טקסט [עם סוגריים] ו-123 מספרים.',
    Hindi: 'नमस्ते दुनिया। हिन्दी में संयुक्ताक्षर होते हैं।',
    Thai: 'สวัสดีชาวโลก ภาษาไทยมีสระซ้อนกัน',
    'Japanese, wrapped without spaces': '日本語は空白がなくても折り返します。句点は行頭に来ません。',
    'Vietnamese and emoji': 'Tiếng Việt có nhiều dấu chồng lên nhau. 👨‍👩‍👧 🏳️‍🌈 🇧🇷 👍🏽',
  };
  const [body, bold, heading] = [
    demo.font('World', 16),
    demo.font('World', 16, 'bold'),
    demo.font('World', 24, 'bold'),
  ];
  await demo.load('demo-fonts/assets/', [body, bold, heading, demo.font('Emoji', 16)]);
  BitmapText.setFallbacks('World', ['Emoji']);

  const prose = () => [
    { text: 'One paragraph', font: heading },
    ' can mix sizes, ',
    { text: 'weights', font: bold },
    ' and ',
    { text: 'colours', textColor: demo.color('bad') },
    ' 🎨, with words ',
    { text: 'underlined', underline: true, textColor: demo.color('accent') },
    ' or ',
    { text: 'struck out', strikethrough: true },
    '. Soft hyphens show only where an extra\xadordi\xadnar\xadily long word has to break, and a no-break ',
    'space keeps 100\xa0km together.\nEach paragraph wraps by itself, and every line sits on whole pixels.',
  ];

  const samples = Object.entries(SAMPLES).map(([name, text]) => {
    const canvas = demo.element('canvas', { role: 'img', ariaLabel: text });
    document
      .getElementById('scripts')
      .append(demo.element('figure', {}, demo.element('figcaption', {}, name), canvas));
    return { canvas, text };
  });

  const textarea = document.querySelector('textarea');
  textarea.value =
    'Edit me. The caret steps over 👨‍👩‍👧 at once, and follows the eye through שלום עולם and مرحبا.';
  const field = new TextField(document.getElementById('field'), textarea, body);

  function show(canvas, text, options) {
    const layout = layoutText(text, body, options);
    if (layout.status.code) throw new Error(getStatusDescription(layout.status));
    const ctx = demo.paper(canvas, { height: layout.height + 8 });
    // These fonts are antialiased. Naming the colour behind them keeps their pixels exact.
    drawLayout(ctx, layout, 0, 4, { textColor: demo.color('ink'), matteColor: demo.color('paper') });
    return ctx;
  }

  demo.keepDrawn(() => {
    const { share, maxLines, ...options } = demo.valuesOf(document.forms[0]);
    const canvas = document.getElementById('prose');
    const maxWidth = Math.floor(((demo.roomFor(canvas) - 4) * share) / 100);
    const limit = maxLines === 'none' ? {} : { maxLines: Number(maxLines), ellipsis: true };
    const ctx = show(canvas, prose(), { maxWidth, ...options, ...limit });
    ctx.fillStyle = demo.color('line');
    ctx.fillRect(maxWidth + 2, 0, 1, canvas.height);

    for (const { canvas, text } of samples)
      show(canvas, text, { maxWidth: demo.roomFor(canvas), lineHeight: 26 });
    field.draw();
  });
});
