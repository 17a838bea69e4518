/**
 * A text field on a canvas. A hidden textarea holds the text and the selection, which brings typing, input
 * methods, the clipboard, undo and screen readers for free. The layout answers all that depends on where
 * things are: clicks, arrow keys, the caret and the highlight.
 */
globalThis.TextField = class {
  static WAYS = {
    ArrowLeft: 'left',
    ArrowRight: 'right',
    ArrowUp: 'up',
    ArrowDown: 'down',
    Home: 'home',
    End: 'end',
  };
  /** Room for a caret at either edge. */
  static MARGIN = 2;

  constructor(canvas, textarea, font) {
    Object.assign(this, { canvas, textarea, font });
    for (const event of ['focus', 'blur', 'keyup', 'select', 'selectionchange']) {
      textarea.addEventListener(event, () => this.draw());
    }
    textarea.addEventListener('input', () => {
      this.moved = undefined;
    });
    textarea.addEventListener('keydown', (event) => this.press(event));
    // A press on the canvas would take the focus away again.
    canvas.addEventListener('mousedown', (event) => event.preventDefault());
    canvas.addEventListener('click', () => textarea.focus({ preventScroll: true }));
    canvas.addEventListener('pointerdown', (event) => {
      canvas.setPointerCapture(event.pointerId);
      if (event.pointerType === 'mouse') textarea.focus({ preventScroll: true });
      this.point(event, event.shiftKey);
    });
    canvas.addEventListener('pointermove', (event) => {
      if (canvas.hasPointerCapture(event.pointerId)) this.point(event, true);
    });
    canvas.addEventListener('dblclick', () => this.selectWord());
  }

  /** The selection's fixed end, then the one that moves. */
  get ends() {
    const { selectionStart, selectionEnd, selectionDirection } = this.textarea;
    return selectionDirection === 'backward'
      ? [selectionEnd, selectionStart]
      : [selectionStart, selectionEnd];
  }

  /** The caret that was last moved knows its line, which an index at a wrap does not. */
  get caret() {
    const [, index] = this.ends;
    return this.moved?.index === index ? this.moved : this.layout.caretAt(index);
  }

  moveTo(caret, extendsSelection, column = caret.x) {
    const anchor = extendsSelection ? this.ends[0] : caret.index;
    const [start, end] = [Math.min(anchor, caret.index), Math.max(anchor, caret.index)];
    this.textarea.setSelectionRange(start, end, caret.index < anchor ? 'backward' : 'forward');
    this.moved = { ...caret, column };
    this.draw();
  }

  point({ offsetX, offsetY }, extendsSelection) {
    this.moveTo(this.layout.caretNear(offsetX - TextField.MARGIN, offsetY), extendsSelection);
  }

  press(event) {
    const way = TextField.WAYS[event.key];
    if (!way || event.ctrlKey || event.altKey || event.metaKey || event.isComposing) return;
    event.preventDefault();
    const { caret, layout } = this;
    const [anchor] = this.ends;
    if (way === 'up' || way === 'down') {
      const column = caret.column ?? caret.x;
      this.moveTo(layout.moveCaret({ ...caret, x: column }, way), event.shiftKey, column);
    } else if ((way === 'left' || way === 'right') && anchor !== caret.index && !event.shiftKey) {
      const isForward = (way === 'right') === (layout.lines[caret.line].direction === 'ltr');
      this.moveTo(layout.caretAt((isForward ? Math.max : Math.min)(anchor, caret.index)), false);
    } else this.moveTo(layout.moveCaret(caret, way), event.shiftKey);
  }

  selectWord() {
    const { index } = this.caret;
    const words = Array.from(this.textarea.value.matchAll(/\S+/g), (word) => [
      word.index,
      word.index + word[0].length,
    ]);
    const word = words.find(([start, end]) => start <= index && index <= end);
    if (word) this.textarea.setSelectionRange(...word);
    this.draw();
  }

  draw() {
    const { canvas, textarea } = this;
    const { MARGIN } = TextField;
    const maxWidth = demo.roomFor(canvas) - 2 * MARGIN;
    if (maxWidth !== this.maxWidth || textarea.value !== this.text) {
      Object.assign(this, { maxWidth, text: textarea.value, moved: undefined });
      this.layout = layoutText(this.text, this.font, { maxWidth, lineHeight: 26, missingGlyph: 'box' });
    }
    const ctx = demo.paper(canvas, { height: Math.max(78, this.layout.height) });
    ctx.fillStyle = demo.color('tint');
    for (const { x, y, width, height } of this.layout.selectionRects(...this.ends)) {
      ctx.fillRect(MARGIN + x, y, width, height);
    }
    drawLayout(ctx, this.layout, MARGIN, 0, { textColor: demo.color('ink') });

    const { x, y, height } = this.caret;
    // Trailing spaces may carry the caret out of the box.
    const left = MARGIN + Math.round(Math.max(0, Math.min(x, maxWidth)));
    // An input method opens its window at the textarea.
    Object.assign(textarea.style, {
      left: `${canvas.offsetLeft + left}px`,
      top: `${canvas.offsetTop + y}px`,
    });
    ctx.fillStyle = demo.color('accent');
    if (document.activeElement === textarea) ctx.fillRect(left - 1, y + 2, 2, height - 4);
  }
};
