import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { decode } from 'fast-png';
import { afterAll, beforeAll, expect, test } from 'vitest';

let server;
let address;

beforeAll(async () => {
  server = spawn(process.execPath, ['examples/card-server.js', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [said] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  address = new URL(`${said}`.trim());
});
afterAll(() => server.kill());

const ask = (query) => fetch(new URL(`/card.png?${new URLSearchParams(query)}`, address));
const card = async (query) => Buffer.from(await (await ask(query)).arrayBuffer());

test('it listens on loopback, and a card depends on its request alone', async () => {
  expect(address.hostname).toBe('127.0.0.1');
  const first = await card({ title: 'AVATAR' });
  const others = await Promise.all(
    ['Привет', 'مرحبا (1)', '日本', 'word '.repeat(60), ''].map((title) => card({ title })),
  );
  expect(new Set([first, ...others].map((bytes) => bytes.toString('base64'))).size).toBe(6);
  expect((await card({ title: 'AVATAR' })).equals(first)).toBe(true);
  expect(decode(await card({ density: 2 }))).toMatchObject({ width: 1200, height: 630 });
});

test.each([
  [{ color: '<b>' }, 'Invalid textColor: "<b>"'],
  [{ density: 500 }, 'density must be from 1 to 3'],
  [{ title: 'a'.repeat(301) }, '300 characters'],
])('a wrong request gets its cause as plain text: %#', async (query, message) => {
  const response = await ask(query);
  expect([response.status, response.headers.get('content-type')]).toEqual([400, 'text/plain; charset=utf-8']);
  expect(await response.text()).toContain(message);
});
