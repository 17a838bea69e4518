import { symlinkSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { loadBMFont } from '../../dist/formats-node.js';
import { BitmapText } from '../../dist/node.js';
import { drawn } from '../support/font-models.js';
import { createProject } from '../support/project.js';
import { serve } from '../support/server.js';
import { PAGE_PNG, readTiny, TEXT } from '../support/tiny-bmfont.js';

const tiny = await readTiny();
const expected = drawn(tiny, 'AV é');
beforeEach(() => BitmapText.unloadAllFonts());

describe('from disk', () => {
  test('takes a path or a file URL, in any script', async () => {
    const path = createProject({ 'мои #шрифты/a.fnt': TEXT, 'мои #шрифты/tiny.png': PAGE_PNG }).path(
      'мои #шрифты/a.fnt',
    );
    expect(drawn(await loadBMFont(path), 'AV é')).toEqual(expected);
    const font = await loadBMFont(pathToFileURL(path), { family: 'Hero' });
    expect([font.fontFamily, BitmapText.hasFont(font.idString)]).toEqual(['Hero', true]);
  });

  test('finds a page whose name is in another case', async () => {
    const project = createProject({
      'a.fnt': TEXT.replace('tiny.png', 'Pages\\\\TINY.PNG'),
      'pages/tiny.png': PAGE_PNG,
    });
    expect(drawn(await loadBMFont(project.path('a.fnt')), 'AV é')).toEqual(expected);
  });

  test('never takes a page from outside the folder, by path or by link', async () => {
    const project = createProject({ 'tiny.png': PAGE_PNG });
    for (const name of ['../tiny.png', project.path('tiny.png'), 'link.png']) {
      project.write('font/a.fnt', TEXT.replace('tiny.png', name));
      if (name === 'link.png') symlinkSync(project.path('tiny.png'), project.path('font/link.png'));
      await expect(loadBMFont(project.path('font/a.fnt'))).rejects.toThrow('was not found beside it');
    }
  });

  test('replaces a font that was loaded before, and its cached text', async () => {
    const project = createProject({
      'a.fnt': TEXT,
      'b.fnt': TEXT.replace('amount=-1', 'amount=5'),
      'tiny.png': PAGE_PNG,
    });
    const font = await loadBMFont(project.path('a.fnt'));
    for (let i = 0; i < 3; i++) drawn(font, 'AV é');
    expect(drawn(await loadBMFont(project.path('b.fnt')), 'AV é')).not.toEqual(expected);
  });

  test('names a file that is not there, and a wrong argument', async () => {
    await expect(loadBMFont('nowhere/a.fnt')).rejects.toThrow('nowhere/a.fnt');
    await expect(loadBMFont(undefined)).rejects.toThrow('expected a path or a URL');
  });
});

describe('from a server', async () => {
  let answerPage;
  const urls = [];
  const server = await serve({
    intercept(path, response, request) {
      urls.push(request.url);
      if (path === '/moved.fnt') response.writeHead(302, { location: '/fonts/tiny.fnt?v=2' }).end();
      else if (path === '/fonts/tiny.fnt') response.end(TEXT);
      else if (path === '/fonts/tiny.png') answerPage(response);
      return /^\/(fonts\/tiny|moved)/.test(path);
    },
  });
  const url = `${server.url}/fonts/tiny.fnt`;
  const answerWell = (response) => response.end(PAGE_PNG);
  afterAll(() => server.close());

  test('finds pages beside the end of a redirect, with its query', async () => {
    answerPage = answerWell;
    expect(drawn(await loadBMFont(`${server.url}/moved.fnt`), 'AV é')).toEqual(expected);
    expect(urls.at(-1)).toBe('/fonts/tiny.png?v=2');
  });

  test.each([
    [
      'a 404',
      (response) => response.writeHead(404).end(),
      /tiny.fnt, line 3: its page "tiny.png" was not found/,
    ],
    ['a 500', (response) => response.writeHead(500).end(), /tiny.png: HTTP 500/],
    [
      'HTML sent with 200',
      (response) => response.end('<!doctype html>'),
      /tiny.png, offset 0: it is an HTML page/,
    ],
    [
      'a dropped connection',
      (response) => response.write(PAGE_PNG.subarray(0, 20), () => response.destroy()),
      /Cannot load .*tiny.png/,
    ],
  ])('%s for a page registers nothing, and a retry works', async (_, answer, message) => {
    answerPage = answer;
    await expect(loadBMFont(url)).rejects.toThrow(message);
    expect(BitmapText.hasMetrics(tiny.properties)).toBe(false);
    answerPage = answerWell;
    expect(drawn(await loadBMFont(url), 'AV é')).toEqual(expected);
  });

  test('an aborted load registers nothing', async () => {
    const controller = new AbortController();
    answerPage = () => controller.abort();
    await expect(loadBMFont(url, { signal: controller.signal })).rejects.toMatchObject({
      name: 'AbortError',
    });
    expect(BitmapText.hasMetrics(tiny.properties)).toBe(false);
  });
});
