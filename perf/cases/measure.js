import { newLabel } from './labels.js';

const COUNT = 400;

export const cases = [
  {
    name: `measureText, ${COUNT} changing labels`,
    goals: { Chromium: 15, Firefox: null, WebKit: null, Node: null },
    prepare({ BitmapText, FontProperties, createNativeCanvas }) {
      const font = new FontProperties(1, 'DejaVu Sans', 'normal', 'normal', 18);
      const native = createNativeCanvas(1, 1).getContext('2d');
      native.font = '18px Native';
      const totalWidth = (widthOf) => () => {
        let total = 0;
        for (let i = 0; i < COUNT; i++) total += widthOf(newLabel());
        return total;
      };
      return [
        totalWidth((text) => BitmapText.measureText(text, font).metrics.width),
        totalWidth((text) => native.measureText(text).width),
      ];
    },
  },
];
