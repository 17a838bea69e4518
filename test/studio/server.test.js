import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createProject, dejaVu, idOf } from '../support/project.js';
import { ROOT } from '../support/server.js';
import { specWith } from '../support/specs.js';
import { startStudio } from '../support/studio.js';

const JSON_TYPE = { 'content-type': 'application/json' };

/** A studio, and a client that sends paths and headers to it just as they are written. */
async function open(files, args) {
  const project = createProject(files);
  const { url } = await startStudio(project, args);
  const { port } = new URL(url);
  const begin = (method, path, headers) =>
    request({ host: '127.0.0.1', port, method, path, headers, agent: false });
  async function answerTo(sent) {
    const [response] = await once(sent, 'response');
    const body = Buffer.concat(await response.toArray()).toString();
    return { status: response.statusCode, headers: response.headers, body };
  }
  const ask = (method, path, headers, body) => answerTo(begin(method, path, headers).end(body));
  const post = (path, value, headers) =>
    ask('POST', path, { ...JSON_TYPE, ...headers }, JSON.stringify(value));
  async function build(spec, fileIds = {}) {
    const { body } = await post('/api/build', { spec, purpose: 'pixels', fileIds });
    return body
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  }
  return { project, url, port, begin, answerTo, ask, post, build };
}

const SMALL = specWith({ characters: { text: 'AV' } });

describe('the command', () => {
  test('listens on loopback, and its address leads to the builder', async () => {
    const { url } = await open();
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    const response = await fetch(url);
    expect(response.url).toBe(`${url}public/font-assets-builder.html`);
    expect(await response.text()).toContain('data-host="studio"');
  });

  test('serves the demos with their scripts and fonts', async () => {
    const { ask } = await open();
    for (const path of [
      'public/hello-world-demo.html',
      'dist/bitmaptext.min.js',
      'font-assets/manifest.js',
    ]) {
      expect(await ask('GET', `/${path}`)).toMatchObject({
        status: 200,
        body: readFileSync(join(ROOT, path), 'utf8'),
      });
    }
  });

  test('fails on a port that is in use, and refuses one that is none', async () => {
    const { project, port } = await open();
    expect(await project.run('studio', '--port', port)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`Port ${port} is in use`),
    });
    expect((await project.run('studio', '--port', '70000')).code).toBe(2);
  });
});

describe('the guards', () => {
  test('refuse any other Host', async () => {
    const { ask, port } = await open();
    const statusFor = async (host) => (await ask('GET', '/api/project', { host })).status;
    for (const host of [
      `rebound.test:${port}`,
      `localhost.rebound.test:${port}`,
      'localhost',
      `127.0.0.1:${port}.test`,
    ]) {
      expect(await statusFor(host), host).toBe(403);
    }
    expect(await statusFor(`LocalHost:${port}`)).toBe(200);
  });

  test('refuse other origins, but let a link be followed', async () => {
    const { project, url, ask, post, build } = await open();
    const [, { font }] = await build(SMALL);
    for (const origin of ['https://other.test', 'null', 'http://127.0.0.1', '']) {
      expect((await post('/api/save', [font], { origin })).status, origin).toBe(403);
    }
    const from = (site, dest) =>
      ask('GET', '/public/font-assets-builder.html', { 'sec-fetch-site': site, 'sec-fetch-dest': dest });
    const answers = [
      await from('cross-site', 'script'),
      await from('same-site', 'iframe'),
      await from('cross-site', 'document'),
    ];
    expect(answers.map(({ status }) => status)).toEqual([403, 403, 200]);
    expect((await post('/api/save', [font], { 'content-type': 'text/plain' })).status).toBe(415);
    expect(readdirSync(project.path())).toEqual([]);
    expect((await post('/api/save', [font], { origin: new URL(url).origin })).status).toBe(200);
  });

  test('serve nothing outside the three folders', async () => {
    const { project, ask } = await open({ 'private.txt': 'private' });
    const link = `link-${process.pid}.txt`;
    symlinkSync(project.path('private.txt'), join(ROOT, 'dist', link));
    onTestFinished(() => rmSync(join(ROOT, 'dist', link)));
    const paths = [
      '/package.json',
      '/private.txt',
      '/public/../package.json',
      '/public/..%2fpackage.json',
      '/public/%2e%2e/package.json',
      '/dist/..%5cpackage.json',
      '/public/%00',
      '/public/%',
      '/dist',
      `/dist/${link}`,
    ];
    for (const path of paths) expect((await ask('GET', path)).status, path).toBe(404);
    expect((await ask('PUT', '/public/new.html', {}, 'new')).status).toBe(405);
  });

  test("a spec's paths do not reach the disk", async () => {
    const { project, build } = await open({ 'mine.ttf': dejaVu('DejaVuSerif'), 'mine.txt': 'private' });
    for (const place of [(name) => name, project.path]) {
      const events = [
        await build({ fonts: { Mine: place('mine.ttf') }, ...specWith({ families: ['Mine'] }) }),
        await build(specWith({ characters: { file: place('mine.txt') } })),
        await build(specWith({ glyphs: { A: place('mine.txt') } })),
      ];
      for (const { failure, fault } of events.map((each) => each.at(-1))) {
        expect((failure ?? fault).message).toContain('The page does not have the file');
      }
    }
  });

  test('limit an upload, whether or not it tells its length', async () => {
    const { begin, answerTo, ask } = await open();
    const told = begin('PUT', '/api/file?id=a', { 'content-length': 129 * 2 ** 20 });
    told.flushHeaders();
    expect(await answerTo(told)).toMatchObject({
      status: 413,
      body: expect.stringContaining('limit of 128 MB'),
    });

    const untold = begin('POST', '/api/build', JSON_TYPE);
    untold.write(Buffer.alloc(16 * 2 ** 20 + 1, ' '));
    expect((await answerTo(untold)).status).toBe(413);
    expect((await ask('GET', '/api/project')).status).toBe(200);
  });

  test('write only whole fonts, and only into the asset folder', async () => {
    const { project, post, ask, build } = await open({}, ['--port', '0', '--out', 'site/fonts']);
    const [, { font }] = await build(SMALL);
    const withData = (changes) => ({ ...font, data: { ...font.data, ...changes } });
    for (const bad of [
      withData({ id: '../../page' }),
      withData({ metrics: 'alert(1)' }),
      withData({ atlases: [] }),
      {},
    ]) {
      expect((await post('/api/save', [font, bad])).status).toBe(400);
    }
    expect((await ask('POST', '/api/save', JSON_TYPE, '[{')).status).toBe(400);
    expect(existsSync(project.path('site'))).toBe(false);

    expect((await post('/api/save', [withData({ id: idOf('/../../up', 12) })])).status).toBe(200);
    const id = idOf('%2F..%2F..%2Fup', 12);
    expect([project.list('.'), project.list('site'), project.list('site/fonts')]).toEqual([
      ['site'],
      ['fonts'],
      [`atlas-${id}.js`, 'manifest.js', `metrics-${id}.js`],
    ]);
  });
});

describe('a build', () => {
  test('asks for a file that it lacks, and notices other bytes under the same path', async () => {
    const { ask, build } = await open();
    const spec = {
      fonts: { Mine: 'mine.ttf' },
      ...specWith({ families: ['Mine'], characters: { text: 'AV' } }),
    };
    expect(await build(spec, { 'mine.ttf': 'serif' })).toEqual([{ wanted: ['serif'] }]);
    await ask('PUT', '/api/file?id=serif', {}, dejaVu('DejaVuSerif'));
    await ask('PUT', '/api/file?id=sans', {}, dejaVu('DejaVuSans'));
    const atlasesOf = async (...args) => (await build(...args))[1].font.data.atlases;
    const bundled = await atlasesOf(SMALL);
    expect(await atlasesOf(spec, { 'mine.ttf': 'serif' })).not.toEqual(bundled);
    expect(await atlasesOf(spec, { 'mine.ttf': 'sans' })).toEqual(bundled);
  });

  test('says where a fault is, and names a file that is no font', async () => {
    const { ask, build } = await open();
    expect(await build(specWith({ slant: 'much' }))).toMatchObject([
      { fault: { path: ['fontSets', 0, 'slant'] } },
    ]);
    await ask('PUT', '/api/file?id=cut', {}, dejaVu('DejaVuSerif').subarray(0, 9000));
    const events = await build(
      { fonts: { Cut: 'cut.ttf' }, ...specWith({ families: ['Cut'] }) },
      { 'cut.ttf': 'cut' },
    );
    expect(events[1].failure.message).toMatch(/cut\.ttf: it is cut short/);
  });

  test('that its page has left does not hold up the next', async () => {
    const { begin, build } = await open();
    const spec = specWith({ sizes: [[300, 900, 1]], characters: 'all' });
    const left = begin('POST', '/api/build', JSON_TYPE).end(
      JSON.stringify({ spec, purpose: 'pixels', fileIds: {} }),
    );
    const [response] = await once(left, 'response');
    await once(response, 'data');
    response.destroy();
    expect((await build(SMALL))[1].font.data.id).toBe(idOf('DejaVu Sans', 12));
  });
});
