// How time grows with the job. Here both sides are ours.
import { newLabel } from './labels.js';

const fontOf = ({ FontProperties }) => new FontProperties(1, 'DejaVu Sans', 'normal', 'normal', 18);

/** Draws 100,000 characters as strings of one length. */
function drawInPieces(engine, length) {
  const font = fontOf(engine);
  const ctx = engine.createCanvas(1200, 100).getContext('2d');
  const whole = Array.from({ length: 6000 }, newLabel).join(' ');
  const texts = Array.from({ length: 100_000 / length }, (_, i) => whole.slice(i * length, (i + 1) * length));
  const drawAll = () => {
    for (const text of texts) engine.BitmapText.drawTextFromAtlas(ctx, text, 0, 50, font);
  };
  return () => {
    engine.BitmapText.batch(ctx, drawAll);
    ctx.getImageData(0, 0, 1, 1);
  };
}

/** Three labels, in the corners and the middle. */
function drawFarApart(engine, width, height) {
  const font = fontOf(engine);
  const ctx = engine.createCanvas(width, height).getContext('2d');
  const drawAll = () => {
    for (const share of [0, 0.5, 1]) {
      engine.BitmapText.drawTextFromAtlas(
        ctx,
        newLabel(),
        share * (width - 250),
        30 + share * (height - 40),
        font,
      );
    }
  };
  return () => {
    engine.BitmapText.batch(ctx, drawAll);
    ctx.getImageData(0, 0, 1, 1);
  };
}

export const cases = [
  {
    name: 'batch of three labels: on a 4K canvas, against on 400×200',
    goals: { Chromium: null, Firefox: null, Node: null },
    prepare: (engine) => [drawFarApart(engine, 3840, 2160), drawFarApart(engine, 400, 200)],
  },
  ...[10, 1000, 10_000, 100_000].map((length) => ({
    name: `100,000 characters: in strings of ${length}, against of 100`,
    goals: { Chromium: null, Node: null },
    prepare: (engine) => [drawInPieces(engine, length), drawInPieces(engine, 100)],
  })),
];
