// A dashboard's frame: 400 labels on a cleared canvas, flushed by reading one pixel.
import { label, newLabel } from './labels.js';

const COLUMNS = 10;

function prepareFrame(engine, setup) {
  const { isBatched, isRepeated, family = 'DejaVu Sans', density = 1, matteColor, colorCount = 1 } = setup;
  const { size = 18, options, settings, backdrop } = setup;
  const {
    count = 400,
    width = 1200,
    height = 800,
    place = (i) => [(i % COLUMNS) * 110, 20 + 19 * Math.floor(i / COLUMNS)],
  } = setup;
  const { BitmapText, FontProperties, TextProperties } = engine;
  const font = new FontProperties(density, family, 'normal', 'normal', size);
  const colors = Array.from({ length: colorCount }, (_, i) => `rgb(${20 + i}, 70, ${220 - i})`);
  const styles = colors.map(
    (textColor) => new TextProperties({ textColor, matteColor, textBaseline: 'alphabetic', ...options }),
  );
  const places = Array.from({ length: count }, (_, i) => place(i));
  const repeated = places.map((_, i) => label(-1 - i * 35 + 35 * count));
  const textAt = (i) => (isRepeated ? repeated[i] : newLabel());

  const frame = (ctx, drawLabels) => () => {
    if (backdrop) {
      const { fillStyle } = ctx;
      ctx.fillStyle = backdrop;
      ctx.fillRect(0, 0, width * density, height * density);
      ctx.fillStyle = fillStyle;
    } else ctx.clearRect(0, 0, width * density, height * density);
    drawLabels();
    ctx.getImageData(0, 0, 1, 1);
  };

  const ours = engine.createCanvas(width * density, height * density).getContext('2d', settings);
  const drawOurs = () => {
    for (let i = 0; i < count; i++) {
      const { status } = BitmapText.drawTextFromAtlas(
        ours,
        textAt(i),
        places[i][0],
        places[i][1],
        font,
        styles[i % colorCount],
      );
      if (status.code) throw new Error(engine.getStatusDescription(status));
    }
  };

  const native = engine.createNativeCanvas(width * density, height * density).getContext('2d', settings);
  native.scale(density, density);
  native.font = `${size}px Native`;
  native.fillStyle = colors[0];
  const drawNative = () => {
    for (let i = 0; i < count; i++) {
      if (colorCount > 1) native.fillStyle = colors[i % colorCount];
      native.fillText(textAt(i), places[i][0], places[i][1]);
    }
  };
  return [
    frame(ours, isBatched ? () => BitmapText.batch(ours, drawOurs) : drawOurs),
    frame(native, drawNative),
  ];
}

export const frameCase = (name, goals, setup) => ({
  name,
  goals,
  prepare: (engine) => prepareFrame(engine, setup),
});
const REPORTED = { Chromium: null, Firefox: null, Node: null };

export const cases = [
  frameCase('frame, batch, changing', { Chromium: 4, Firefox: 1.5, WebKit: 1.5 }, { isBatched: true }),
  frameCase(
    'frame, batch, repeated',
    { Chromium: 1.5, Firefox: null, WebKit: null },
    { isBatched: true, isRepeated: true },
  ),
  frameCase('frame, separate calls, changing', { Chromium: 0.6, Firefox: 0.8, WebKit: null, Node: 5 }, {}),
  frameCase(
    'frame, separate calls, repeated',
    { Chromium: 0.7, Firefox: null, WebKit: null, Node: null },
    { isRepeated: true },
  ),
  frameCase('frame, batch, gray on a matte', REPORTED, {
    isBatched: true,
    family: 'Gray',
    matteColor: '#fff',
  }),
  frameCase('frame, batch, density 2', REPORTED, { isBatched: true, density: 2 }),
  frameCase('frame, batch, 200 colours', REPORTED, { isBatched: true, colorCount: 200 }),
];
