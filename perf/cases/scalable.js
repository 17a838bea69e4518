// What drawing at any size costs: against a font built at that size, and against native text at a new size.
import { newLabel } from './labels.js';

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, i) => 32 + i));

function frameIn({ BitmapText, FontProperties, TextProperties, createCanvas }, family, exact) {
  const ctx = createCanvas(1200, 800).getContext('2d');
  const font = new FontProperties(1, family, 'normal', 'normal', 12);
  const style = new TextProperties({ textColor: '#1446dc', exact });
  return () => {
    ctx.clearRect(0, 0, 1200, 800);
    BitmapText.batch(ctx, () => {
      for (let i = 0; i < 400; i++) {
        const [x, y] = [(i % 7) * 170, 14 + 13.5 * Math.floor(i / 7)];
        if (BitmapText.drawTextFromAtlas(ctx, newLabel(), x, y, font, style).status.code)
          throw new Error('Not drawn');
      }
    });
    ctx.getImageData(0, 0, 1, 1);
  };
}

/** Each call has a size between 12 and 28 px that no earlier call had. */
function atNewSizes(ctx, draw) {
  let calls = 0;
  return () => {
    ctx.clearRect(0, 0, 1600, 40);
    draw(12 + ((++calls * 0.6180339887) % 1) * 16);
    ctx.getImageData(0, 0, 1, 1);
  };
}

function prepareNewSizes({ BitmapText, FontProperties, createCanvas, createNativeCanvas }) {
  const ours = createCanvas(1600, 40).getContext('2d');
  const native = createNativeCanvas(1600, 40).getContext('2d');
  native.font = '16px Native';
  return [
    atNewSizes(ours, (size) => {
      BitmapText.drawTextFromAtlas(
        ours,
        ASCII,
        0,
        36,
        new FontProperties(1, 'Scalable', 'normal', 'normal', size),
      );
    }),
    atNewSizes(native, (size) => {
      // By a transform, as Firefox rounds font sizes to a few that it would have seen before.
      native.setTransform(size / 16, 0, 0, size / 16, 0, 30);
      native.fillText(ASCII, 0, 0);
      native.resetTransform();
    }),
  ];
}

const everywhere = (goal) => ({ Chromium: goal, Firefox: goal, Node: goal });

export const cases = [
  ...[true, false].map((exact) => ({
    name: `scalable frame, ${exact ? 'exact' : 'not exact'}, against a gray font of that size`,
    goals: everywhere(0.83),
    fonts: ['scalable.json'],
    prepare: (engine) => [frameIn(engine, 'Scalable', exact), frameIn(engine, 'Unhinted', exact)],
  })),
  {
    name: 'scalable, 95 glyphs at a new size',
    goals: everywhere(0.33),
    fonts: ['scalable.json'],
    prepare: prepareNewSizes,
  },
];
