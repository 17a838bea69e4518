// The auto script against native text: whole redraws of real clients, and the calls by themselves.
import { label, newLabel } from './labels.js';

const CLIENTS = { chartjs: 'Chart.js', konva: 'Konva', uplot: 'uPlot' };
const COUNT = 400;
const FONT = "12px 'Helvetica Neue', Helvetica, Arial, sans-serif";

/** A page in a frame, and so in a realm of its own. The auto script runs before the page's scripts. */
async function openFrame(html, hasAutoScript) {
  const frame = Object.assign(document.createElement('iframe'), { width: 800, height: 600 });
  const autoScript = hasAutoScript ? '<script src="/dist/bitmaptext-auto.js"></script>' : '';
  frame.srcdoc = `<base href="/test/canvas/clients/">${autoScript}${html}`;
  await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
  return frame.contentWindow;
}

/** `[ours, native]`: the work that `prepare` makes for a frame's window, with and without the auto script. */
const inBothFrames = async (html, prepare) => [
  prepare(await openFrame(html, true)),
  prepare(await openFrame(html, false)),
];

/** Hosts put drawing off until its pixels are wanted. Reading the page's own canvases would take them off the GPU. */
function flusherOf({ document, OffscreenCanvas }) {
  const sink = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  const canvases = [...document.querySelectorAll('canvas')];
  return () => {
    for (const canvas of canvases) sink.drawImage(canvas, 0, 0);
    sink.getImageData(0, 0, 1, 1);
  };
}

const redrawCase = ([client, name]) => ({
  name: `drop-in, a whole redraw of ${name}`,
  goals: { Chromium: 0.5, Firefox: 0.5, WebKit: null },
  fonts: [],
  prepare: async () =>
    inBothFrames(await (await fetch(`/test/canvas/clients/${client}.html`)).text(), (window) => {
      const flush = flusherOf(window);
      return () => {
        window.redraw();
        flush();
      };
    }),
});

const REPEATED = Array.from({ length: COUNT }, (_, i) => label(i));

const callCase = (name, goal, call) => ({
  name: `drop-in, ${name}`,
  goals: { Chromium: goal, Firefox: goal, WebKit: null },
  fonts: [],
  prepare: () =>
    inBothFrames('<canvas width="800" height="600"></canvas>', (window) => {
      const ctx = Object.assign(window.document.querySelector('canvas').getContext('2d'), { font: FONT });
      return call(ctx, flusherOf(window));
    }),
});

const measuring = (textAt) => (ctx) => () => {
  let total = 0;
  for (let i = 0; i < COUNT; i++) total += ctx.measureText(textAt(i)).width;
  return total;
};

const filling = (textAt) => (ctx, flush) => () => {
  ctx.clearRect(0, 0, 800, 600);
  for (let i = 0; i < COUNT; i++) ctx.fillText(textAt(i), (i % 10) * 80, 14 + 15 * Math.floor(i / 10));
  flush();
};

export const cases = [
  ...Object.entries(CLIENTS).map(redrawCase),
  callCase(`measureText, ${COUNT} changing labels`, 1, measuring(newLabel)),
  callCase(
    `measureText, ${COUNT} repeated labels`,
    1,
    measuring((i) => REPEATED[i]),
  ),
  callCase(`fillText, ${COUNT} changing labels`, null, filling(newLabel)),
  callCase(
    `fillText, ${COUNT} repeated labels`,
    null,
    filling((i) => REPEATED[i]),
  ),
  {
    name: "drop-in, starting the auto script, against Chart.js's",
    goals: { Chromium: 1, Firefox: 1 },
    fonts: [],
    async prepare() {
      const starter = async (url) => {
        const source = await (await fetch(url)).text();
        const { eval: run } = await openFrame('', false);
        let count = 0;
        // A text that the engine has not seen is compiled anew.
        return () => run(`${source}\n;globalThis.BitmapTextCanvas?.uninstall(); // ${count++}`);
      };
      return [
        await starter('/dist/bitmaptext-auto.js'),
        await starter('/node_modules/chart.js/dist/chart.umd.js'),
      ];
    },
  },
];
