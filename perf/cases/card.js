import { newLabel } from './labels.js';

const LINES = [0, 1, 2, 3, 4];

export const cases = [
  {
    name: '600×200 card of five lines to PNG',
    goals: { Node: 5 },
    prepare({ BitmapText, FontProperties, createCanvas, createNativeCanvas }) {
      const font = new FontProperties(1, 'DejaVu Sans', 'normal', 'normal', 18);
      const card = (create, drawLine) => () => {
        const canvas = create(600, 200);
        const ctx = canvas.getContext('2d');
        ctx.fillStyle = '#f6f3ea';
        ctx.fillRect(0, 0, 600, 200);
        for (const line of LINES) drawLine(ctx, `${newLabel()}, ${newLabel()}`, 24, 44 + line * 32);
        return canvas.toBuffer('image/png');
      };
      return [
        card(createCanvas, (ctx, text, x, y) =>
          BitmapText.drawTextFromAtlas(ctx, text, x, y, font, {
            textColor: '#1446dc',
            textBaseline: 'alphabetic',
          }),
        ),
        card(createNativeCanvas, (ctx, text, x, y) => {
          ctx.font = '18px Native';
          ctx.fillStyle = '#1446dc';
          ctx.fillText(text, x, y);
        }),
      ];
    },
  },
];
