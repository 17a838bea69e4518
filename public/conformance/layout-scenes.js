// The scenes that need layoutText and drawLayout. Load it after scenes.js.
(() => {
  const { font, fill, scene, onPaper } = conformance.helpers;
  const PROSE = 'Sphinx of black quartz, judge my well-meant, extra\xadordinary vow. \nAVATAR To.';

  /** Draws a layout over a white patch the size of its box. */
  function paragraph(ctx, text, x, y, properties, options, style) {
    const layout = layoutText(text, properties, options);
    const box = [x, y, options.maxWidth, options.height ?? layout.height];
    fill(ctx, '#fff', ...box.map((css) => Math.round(css * properties.pixelDensity)));
    const { status } = drawLayout(ctx, layout, x, y, style);
    if (status.code) throw new Error(getStatusDescription(status));
    return layout;
  }

  const alignments = (density) => (ctx) => {
    ['left', 'center', 'right', 'justify'].forEach((align, i) => {
      const [x, y] = [4.3 + (i % 2) * 160, 4 + Math.floor(i / 2) * 112];
      paragraph(ctx, PROSE, x, y, font('Plain', 16, density), { maxWidth: 151, align, lineHeight: 20.5 });
    });
  };

  function wrapping(ctx) {
    const plain = font('Plain');
    paragraph(ctx, 'A Donaudampfschifffahrt and no\xa0break', 4, 4, plain, { maxWidth: 90 });
    paragraph(ctx, 'An indent on the first line\r\nand the next', 104, 4, plain, {
      maxWidth: 110,
      indent: 16,
    });
    paragraph(ctx, '中文字。中文字。中文', 224, 4, plain, { maxWidth: 44, missingGlyph: 'box' });
    paragraph(ctx, 'a\tbb\tccc\ndddddd\te', 4, 106, plain, { maxWidth: 150 });
    const gray = { maxWidth: 150, align: 'justify', letterSpacing: 0.4 };
    paragraph(ctx, 'Gray text with linear advances', 164, 106, font('Gray'), gray, { matteColor: '#fff' });
  }

  function spans(ctx) {
    const outlined = font('Outlined', 20);
    const mixed = [
      'Spans share ',
      { text: 'one \ue000 baseline', font: outlined, textColor: '#c0392b' },
      ', keep the kerning of A',
      { text: 'V', textColor: 'green' },
      'A, and may be ',
      { text: 'underlined in blue', underline: true, textColor: '#00c' },
      ' or ',
      { text: 'struck out', strikethrough: true },
    ];
    paragraph(ctx, mixed, 4, 4, font('Plain'), { maxWidth: 312 });
    const layered = ['Out', { text: 'lines', textColor: '#fd3' }, ' and shadows lie under every line'];
    const style = { textColor: '#fff', outlineColor: '#402', shadow: { x: -3, y: -3, color: '#9cf' } };
    paragraph(ctx, layered, 8, 98, outlined, { maxWidth: 304, lineHeight: 16, letterSpacing: -1 }, style);
  }

  function limits(ctx) {
    const plain = font('Plain');
    paragraph(ctx, PROSE, 4, 4, plain, { maxWidth: 150, maxLines: 2, ellipsis: true });
    paragraph(ctx, PROSE, 164, 4, plain, { maxWidth: 150, height: 45, ellipsis: ' [...]', align: 'right' });
    ['top', 'middle', 'bottom'].forEach((verticalAlign, i) => {
      paragraph(ctx, PROSE, 4 + i * 106, 56, plain, { maxWidth: 100, height: 48, verticalAlign, clip: true });
    });
  }

  function directions(ctx) {
    const world = font('World');
    const box = { maxWidth: 150 };
    paragraph(ctx, 'שלום (עולם) 123 hello [world] זה טקסט ארוך.', 4, 4, world, box);
    paragraph(ctx, 'السَّلَامُ عليكم، (2024) لا شيء هنا في هذا النص', 164, 4, world, {
      ...box,
      align: 'justify',
    });
    paragraph(ctx, 'مرحبا بالعالم الجميل جدا', 164, 72, world, { ...box, maxLines: 1, ellipsis: true });
    paragraph(ctx, 'Left, in rtl!', 164, 96, world, { ...box, direction: 'rtl' });

    const layout = paragraph(ctx, 'He said שלום עולם 12 and left.', 4, 72, world, box);
    for (const { x, y, width, height } of layout.selectionRects(5, 11)) {
      fill(ctx, '#f80', 4 + x, 70 + y + height, width, 2);
    }
  }

  const scenes = [
    scene('layout of alignments at density 1', 226, onPaper(alignments(1))),
    scene('layout of alignments at density 1.5', 226, onPaper(alignments(1.5)), 1.5),
    scene('layout of wrapping', 150, onPaper(wrapping)),
    scene('layout of spans', 140, onPaper(spans)),
    scene('layout of ellipsis and clip', 110, onPaper(limits)),
    scene('layout of Hebrew and Arabic', 120, onPaper(directions)),
  ];
  conformance.scenes.push(...scenes.map((each) => ({ ...each, needsLayout: true })));
})();
