// What the demos share. These are classic scripts, since a page on file:// cannot import modules.
globalThis.demo = {
  /** The nearer of the two densities that the fonts are built for. */
  density: devicePixelRatio < 1.5 ? 1 : 2,

  font: (family, size, weight = 'normal') => new FontProperties(demo.density, family, 'normal', weight, size),

  /** A colour of the stylesheet, in the visitor's theme. */
  color: (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim(),

  element: (name, properties, ...children) => {
    const element = Object.assign(document.createElement(name), properties);
    element.append(...children);
    return element;
  },

  /** A form's values by name. Ranges are numbers, and boxes true or false. */
  valuesOf: (form) =>
    Object.fromEntries(
      Array.from(form.elements, ({ name, type, value, checked }) => [
        name,
        type === 'checkbox' ? checked : type === 'range' ? Number(value) : value,
      ]),
    ),

  load(fontDirectory, fonts, options) {
    BitmapText.configure({ fontDirectory });
    return BitmapText.loadFonts(fonts, options);
  },

  /** The CSS px that a canvas has room for. */
  roomFor({ parentElement }) {
    const { paddingLeft, paddingRight } = getComputedStyle(parentElement);
    const padding = Number.parseFloat(paddingLeft) + Number.parseFloat(paddingRight);
    return Math.max(32, Math.floor(parentElement.clientWidth - padding));
  },

  /** Gives a canvas `density` pixels to each CSS px, and shows it `zoom` times as large. */
  resize(canvas, { height, zoom = 1, width = demo.roomFor(canvas) / zoom, density = demo.density }) {
    canvas.width = Math.floor(width * density);
    canvas.height = Math.ceil(height * density);
    canvas.style.width = `${(canvas.width / density) * zoom}px`;
  },

  /** Resizes a canvas and fills it with the paper's colour. Its context takes CSS px. */
  paper(canvas, size) {
    demo.resize(canvas, size);
    const ctx = canvas.getContext('2d');
    const density = size.density ?? demo.density;
    ctx.fillStyle = demo.color('paper');
    ctx.fillRect(0, 0, canvas.width, canvas.height);
    ctx.scale(density, density);
    return ctx;
  },

  /** Calls `draw` now, and whenever a control, the window or the theme changes. */
  keepDrawn(draw) {
    for (const event of ['input', 'resize']) addEventListener(event, () => draw());
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => draw());
    draw();
  },

  /** Runs a demo, and puts any failure on the page. */
  async start(main) {
    addEventListener('submit', (event) => event.preventDefault());
    try {
      if (!globalThis.BitmapText)
        throw new Error('dist/ is missing. Run "npm install" in the project first.');
      await main();
      document.body.dataset.state = 'ready';
    } catch (error) {
      document.body.dataset.state = 'failed';
      document
        .querySelector('h1')
        .after(demo.element('p', { className: 'bad', role: 'alert' }, error.message));
      throw error;
    }
  },
};
