// The drop-in beside Chromium's own text, and in the ways that libraries use a context.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { addScripts, openPage } from '../support/browsers.js';
import { serve } from '../support/server.js';
import { hasChromiumWithLiberation, useChromium, WITH_LIBERATION } from './installed-fonts.js';

const STRICT_PAGE =
  '<!doctype html><link rel="icon" href="data:,"><script src="/dist/bitmaptext-auto.js"></script>';

function defineHelpers() {
  globalThis.contextWith = (state) => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 320, height: 160 });
    return Object.assign(canvas.getContext('2d'), { font: '48px Arial' }, state);
  };
  globalThis.bytesOf = (ctx) => ctx.getImageData(0, 0, ctx.canvas.width, ctx.canvas.height).data;
  globalThis.hashOf = (ctx) => bytesOf(ctx).reduce((hash, byte) => (hash * 31 + byte) | 0, 0);
}

/** How much our picture differs from the host's, as a part of how much the host's differs from having no text. */
function compareWithNative(source) {
  const pictureBy = (drawText) => {
    const ctx = contextWith({ fillStyle: '#cde' });
    ctx.fillRect(0, 0, 200, 160);
    ctx.fillStyle = '#a20';
    new Function(`return ${source}`)()(ctx, (name, ...args) => drawText(ctx, name, args));
    return bytesOf(ctx).map((byte, at, all) => (byte * all[at | 3]) / (at % 4 === 3 ? byte : 255));
  };
  const native = pictureBy((ctx, name, args) => nativeMethods[name].apply(ctx, args));
  const distanceOf = (picture) => picture.reduce((sum, byte, at) => sum + Math.abs(byte - native[at]), 0);
  return distanceOf(pictureBy((ctx, name, args) => ctx[name](...args))) / distanceOf(pictureBy(() => {}));
}

const fillWith = (state) =>
  `(ctx, call) => { Object.assign(ctx, ${JSON.stringify(state)}); call('fillText', 'Wavy gig', 20, 90); }`;

const PICTURES = {
  'a colour outside sRGB': fillWith({ fillStyle: 'oklch(0.6 0.3 150)' }),
  'a mixed colour': fillWith({ fillStyle: 'color-mix(in srgb, red, blue)' }),
  'a filter': fillWith({ filter: 'blur(2px)' }),
  'a soft shadow': fillWith({ shadowColor: 'blue', shadowBlur: 10, shadowOffsetY: 40, globalAlpha: 0.7 }),
  'a shadow outside sRGB': fillWith({ shadowColor: 'lab(50 80 -90)', shadowOffsetY: 40 }),
  'small capitals': fillWith({ font: 'small-caps 50px Arial' }),
  'centred spacing': fillWith({ letterSpacing: '0.1em', wordSpacing: '2ch', textAlign: 'center' }),
  multiply: fillWith({ globalCompositeOperation: 'multiply' }),
  'destination-out': fillWith({ globalCompositeOperation: 'destination-out' }),
  'source-in': fillWith({ globalCompositeOperation: 'source-in' }),
  'destination-in, off the canvas': (ctx, call) => {
    ctx.globalCompositeOperation = 'destination-in';
    call('fillText', 'Gone', 900, 90);
  },
  'a gradient under a transform': (ctx, call) => {
    ctx.transform(1.2, 0.2, -0.3, 0.9, 40, 60);
    ctx.fillStyle = ctx.createLinearGradient(0, 0, 180, 0);
    ctx.fillStyle.addColorStop(0, 'red');
    ctx.fillStyle.addColorStop(1, 'rgba(0, 0, 255, 0.3)');
    ctx.globalAlpha = 0.8;
    call('fillText', 'Gradient', 0, 20);
  },
  "a gradient's shadow, from off the canvas": (ctx, call) => {
    Object.assign(ctx, {
      shadowColor: 'green',
      shadowOffsetX: 1000,
      fillStyle: ctx.createConicGradient(0, 0, 0),
    });
    ctx.fillStyle.addColorStop(0, 'red');
    call('fillText', 'Shadow', -980, 90);
  },
  'a stroke in a pattern': (ctx, call) => {
    const tile = contextWith({ fillStyle: 'navy' });
    tile.fillRect(0, 0, 320, 70);
    Object.assign(ctx, { strokeStyle: ctx.createPattern(tile.canvas, 'repeat'), lineWidth: 4 });
    call('strokeText', 'Pattern', 20, 90);
  },
  'a squeezed stroke in a clip, with the path kept': (ctx, call) => {
    ctx.arc(100, 80, 60, 0, 7);
    ctx.clip();
    Object.assign(ctx, { lineWidth: 5, lineJoin: 'round' });
    call('strokeText', 'Squeezed text', 20, 90, 180);
    ctx.stroke();
  },
  'a dashed stroke': (ctx, call) => {
    // Dashes start where a contour does, and that differs between Arimo and Liberation Sans.
    Object.assign(ctx, { font: '120px Arimo', lineWidth: 4, lineCap: 'round', lineDashOffset: 5 });
    ctx.setLineDash([16, 12]);
    call('strokeText', 'Dash', 10, 120);
  },
  'mixed directions': (ctx, call) => {
    Object.assign(ctx, { direction: 'rtl', font: '40px Arial' });
    call('fillText', 'ab (12) cd?!', 300, 90);
  },
};

describe.runIf(hasChromiumWithLiberation())('in Chromium', () => {
  const machine = useChromium(WITH_LIBERATION);
  let server;
  let page;
  beforeAll(async () => {
    server = await serve({
      intercept: (path, response) =>
        path === '/strict' &&
        response
          .writeHead(200, {
            'content-type': 'text/html',
            'content-security-policy': "default-src 'none'; script-src 'self'; img-src data:",
          })
          .end(STRICT_PAGE),
    });
    page = await openPage(machine.browser, `${server.url}/`);
    await page.evaluate(defineHelpers);
    await page.evaluate(async () => {
      const arimo = '/node_modules/@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf';
      document.fonts.add(await new FontFace('Arimo', `url(${arimo})`).load());
      const { fillText, strokeText, measureText } = CanvasRenderingContext2D.prototype;
      globalThis.nativeMethods = { fillText, strokeText, measureText };
    });
    await addScripts(page, '/dist/bitmaptext-auto.js');
  });
  afterAll(() => server.close());

  test.each(Object.entries(PICTURES))('%s looks as it does natively', async (_, draw) =>
    expect(await page.evaluate(compareWithNative, `${draw}`)).toBeLessThan(0.15),
  );

  test('measureText agrees with the host: widths closely, and the rest but for rounding', async () => {
    const differences = await page.evaluate(() => {
      const found = [];
      for (const font of ['12px Arial', 'bold 17px serif', 'italic 20px Helvetica', '10pt monospace']) {
        for (const textBaseline of ['top', 'hanging', 'middle', 'alphabetic', 'ideographic', 'bottom']) {
          for (const [textAlign, text] of Object.entries({
            start: 'AVATAR, To fig 12',
            center: 'Ёж\tΩ ',
            end: '',
          })) {
            const ctx = contextWith({ font, textBaseline, textAlign });
            const [ours, theirs] = [ctx.measureText(text), nativeMethods.measureText.call(ctx, text)];
            for (const name in theirs) {
              // Chromium rounds a size to hundredths, and each glyph's box outward after hinting it.
              const limit = name === 'width' ? 0.1 : name.startsWith('actual') ? 2 : 1;
              const difference = Math.abs(ours[name] - theirs[name]);
              if (!(difference <= limit)) found.push([font, textBaseline, text, name, difference].join());
            }
          }
        }
      }
      return found;
    });
    expect(differences).toEqual([]);
  });

  test("`inherit` follows the canvas's direction, as it changes", async () => {
    const isFromRight = await page.evaluate(() => {
      const ctx = contextWith();
      const holder = document.body.appendChild(document.createElement('div'));
      holder.append(ctx.canvas);
      return ['ltr', 'rtl', 'ltr'].map((direction) => {
        holder.style.direction = direction;
        return ctx.measureText('Hello').actualBoundingBoxLeft > 50;
      });
    });
    expect(isFromRight).toEqual([false, true, false]);
  });

  test('no call changes the state of the context', async () => {
    const [before, after] = await page.evaluate(() => {
      const ctx = contextWith({ shadowColor: 'red', shadowBlur: 2, globalAlpha: 0.5 });
      ctx.strokeStyle = ctx.createLinearGradient(0, 0, 1, 1);
      ctx.rotate(0.2);
      const state = () => {
        const values = [`${ctx.getTransform()}`];
        for (const name in ctx) if (typeof ctx[name] !== 'function') values.push(`${ctx[name]}`);
        return values;
      };
      const before = state();
      ctx.fillText('Hello', 10, 50);
      ctx.strokeText('Hello', 10, 50);
      return [before, state()];
    });
    expect(after).toEqual(before);
  });

  test('a wrapped context, a kept method, an offscreen canvas and a worker all draw the same', async () => {
    const hashes = await page.evaluate(async () => {
      const draw = (ctx, fillText = ctx.fillText) => {
        ctx.font = '20px serif';
        fillText.call(ctx, 1234.5, '10', '50');
        return hashOf(ctx);
      };
      const wrap = () =>
        new Proxy(contextWith(), {
          get: (ctx, name) => (typeof ctx[name] === 'function' ? ctx[name].bind(ctx) : ctx[name]),
          set: (ctx, name, value) => Reflect.set(ctx, name, value),
        });
      const source = `importScripts('${origin}/dist/bitmaptext-auto.js');
        const bytesOf = ${bytesOf}, hashOf = ${hashOf};
        postMessage((${draw})(new OffscreenCanvas(320, 160).getContext('2d')));`;
      const worker = new Worker(URL.createObjectURL(new Blob([source])));
      return [
        draw(new BitmapTextCanvas.Canvas(320, 160).getContext('2d')),
        draw(contextWith(), CanvasRenderingContext2D.prototype.fillText),
        draw(wrap()),
        draw(wrap(), function (...args) {
          BitmapTextCanvas.fillText(this, ...args);
        }),
        draw(new OffscreenCanvas(320, 160).getContext('2d')),
        await new Promise((resolve) => worker.addEventListener('message', ({ data }) => resolve(data))),
      ];
    });
    expect(hashes[0]).not.toBe(0);
    expect(hashes).toEqual(Array(6).fill(hashes[0]));
  });

  test("a frame's canvases draw the same once its window is given to `install`, until that is undone", async () => {
    const [here, ...inFrame] = await page.evaluate(() => {
      const { contentWindow } = document.body.appendChild(document.createElement('iframe'));
      const draw = ({ OffscreenCanvas }) => {
        const ctx = new OffscreenCanvas(60, 20).getContext('2d');
        ctx.fillText('Hello', 5, 15);
        return hashOf(ctx);
      };
      const uninstall = BitmapTextCanvas.install(contentWindow);
      return [draw(window), draw(contentWindow), uninstall() ?? draw(contentWindow)];
    });
    expect(inFrame.map((hash) => hash === here)).toEqual([true, false]);
  });

  test('the auto script asks for nothing, runs without unsafe-eval, and can be undone', async () => {
    server.requested.length = 0;
    const strict = await openPage(machine.browser, `${server.url}/strict`);
    const kinds = await strict.evaluate(() => {
      const ctx = document.createElement('canvas').getContext('2d');
      ctx.fillText('Hello ✓', 10, 20);
      const isNative = () => ctx.measureText('Hello') instanceof TextMetrics;
      return [isNative(), BitmapTextCanvas.uninstall() ?? isNative()];
    });
    expect([kinds, strict.errors]).toEqual([[false, true], []]);
    expect(server.requested).toEqual(['/strict', '/dist/bitmaptext-auto.js']);
  });

  test('the script without fonts installs when asked, with a font of the asset folder', async () => {
    const plain = await openPage(machine.browser, `${server.url}/`);
    await plain.evaluate(defineHelpers);
    await addScripts(plain, '/dist/bitmaptext-canvas.min.js');
    const [viaMethod, viaRuntime] = await plain.evaluate(async () => {
      const font = new FontProperties(1, 'DejaVu Sans', 'normal', 'normal', 18);
      await BitmapText.loadFont(font);
      BitmapTextCanvas.install();
      const [first, second] = [contextWith({ font: '18px "DejaVu Sans"' }), contextWith()];
      first.fillText('Hello, AVA', 10.4, 30);
      BitmapText.drawTextFromAtlas(second, 'Hello, AVA', 10.4, 30, font, { textBaseline: 'alphabetic' });
      return [hashOf(first), hashOf(second)];
    });
    expect(viaMethod).toBe(viaRuntime);
    expect(viaMethod).not.toBe(0);
  });
});
