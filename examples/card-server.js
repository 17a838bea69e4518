// An HTTP server that renders PNG cards from a font file, with no build step and no native canvas.
//   node examples/card-server.js [port]
//   http://127.0.0.1:8081/card.png?title=Hello&subtitle=World&background=%23123
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { drawLayout, fitText } from 'bitmaptext/layout';
import { Canvas, FontProperties, useFontFile } from 'bitmaptext/node';

const [WIDTH, HEIGHT, MARGIN] = [600, 315, 40];
const LONGEST_TEXT = 300;

const dejaVu = (name) => createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);
await useFontFile([dejaVu('DejaVuSans'), dejaVu('DejaVuSans-Bold')], { family: 'Card', antialias: 'gray' });

function drawCard(query) {
  const density = Number(query.get('density') ?? 1);
  if (!(density >= 1 && density <= 3)) throw new RangeError('density must be from 1 to 3');
  const canvas = new Canvas(WIDTH * density, HEIGHT * density);
  const ctx = canvas.getContext('2d');
  const textColor = query.get('color') ?? '#fbf8f1';
  ctx.scale(density, density);
  ctx.fillStyle = query.get('background') ?? '#1d2433';
  ctx.fillRect(0, 0, WIDTH, HEIGHT);
  ctx.fillStyle = '#f2c14e';
  ctx.fillRect(MARGIN, 222, 64, 4);

  /** Draws in the largest of `sizes` that fits the box. */
  function write(text, weight, sizes, top, box) {
    if (text.length > LONGEST_TEXT) throw new RangeError(`a text may have ${LONGEST_TEXT} characters`);
    const fonts = sizes.map((size) => new FontProperties(density, 'Card', 'normal', weight, size));
    const layout = fitText(text, fonts, {
      maxWidth: WIDTH - 2 * MARGIN,
      ellipsis: true,
      missingGlyph: 'box',
      ...box,
    });
    drawLayout(ctx, layout, MARGIN, top, { textColor });
  }
  write(query.get('title') ?? 'Hello', 'bold', [56, 44, 34, 26], MARGIN, {
    height: 166,
    verticalAlign: 'bottom',
  });
  write(query.get('subtitle') ?? 'The same pixels on every server', 'normal', [20, 16], 240, { height: 50 });
  return canvas.toBuffer('image/png');
}

const server = createServer((request, response) => {
  const send = (status, type, body) =>
    response.writeHead(status, { 'content-type': type, 'x-content-type-options': 'nosniff' }).end(body);
  const [, path, query] = /^([^?]*)\??(.*)/.exec(request.url);
  if (path !== '/' && path !== '/card.png') return send(404, 'text/plain', 'Try /card.png?title=Hello\n');
  try {
    send(200, 'image/png', drawCard(new URLSearchParams(query)));
  } catch (error) {
    // A wrong argument, such as an unknown colour, throws one of these two and names itself.
    const isTheRequests = error instanceof TypeError || error instanceof RangeError;
    send(isTheRequests ? 400 : 500, 'text/plain; charset=utf-8', `${error.message}\n`);
  }
});

server.listen(Number(process.argv[2] ?? process.env.PORT ?? 8081), '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${server.address().port}/card.png?title=Hello`);
});
