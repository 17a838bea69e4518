import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { decode } from 'fast-png';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { addFontFace } from '../../dist/font-face-node.js';
import { drawCard } from '../../examples/edge-card/card.js';
import { inter } from '../support/font-files.js';

let server;
let address;

beforeAll(async () => {
  server = spawn(process.execPath, ['examples/edge-card/serve.js', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [said] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  address = new URL(`${said}`.trim());
  await addFontFace('Card', inter('wght-normal'));
});
afterAll(() => server.kill());

const ask = (title) => fetch(new URL(`/card.png?${new URLSearchParams({ title })}`, address));

test('a worker under workerd draws the pixels that Node does, from a variable WOFF2', async () => {
  expect(address.hostname).toBe('127.0.0.1');
  const titles = ['AVATAR -> 3x4', 'Déjà vu, and a title so long that it has to wrap and to shrink 中'];
  const pictures = await Promise.all(
    titles.map(async (title) => {
      const response = await ask(title);
      expect(response.headers.get('content-type')).toBe('image/png');
      const { data } = decode(await response.arrayBuffer());
      expect(Buffer.compare(data, decode(drawCard(title)).data)).toBe(0);
      return data;
    }),
  );
  expect(Buffer.compare(...pictures)).not.toBe(0);
});

test('a title past the limit is refused', async () => {
  expect((await ask('a'.repeat(301))).status).toBe(400);
});
