/** docs/cli.md, docs/spec.md and docs/fonts.md say what is so. */
import { execFileSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { parseSpec } from 'bitmaptext/builder';
import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { ROOT } from '../support/server.js';
import { specWith } from '../support/specs.js';

const page = (name) => readFileSync(join(ROOT, 'docs', name), 'utf8');
const blocksOf = (name, language) =>
  Array.from(page(name).matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs')), ([, block]) => block);

function projectWithPackage() {
  const project = createProject({ 'fonts.json': specWith(), 'node_modules/.keep': '' });
  symlinkSync(ROOT, project.path('node_modules/bitmaptext'), 'junction');
  symlinkSync(
    join(ROOT, 'node_modules/dejavu-fonts-ttf'),
    project.path('node_modules/dejavu-fonts-ttf'),
    'junction',
  );
  return project;
}

test.each(['spec.md', 'fonts.md'])('the specs of %s are valid, and its programs run', (name) => {
  const [specs, programs] = [blocksOf(name, 'json'), blocksOf(name, 'js')];
  expect(specs.length * programs.length).toBeGreaterThan(0);
  for (const spec of specs) expect(parseSpec(spec).fontSets).not.toEqual([]);
  const cwd = projectWithPackage().path();
  for (const input of programs) execFileSync(process.execPath, ['--input-type=module'], { cwd, input });
});

test('the commands of cli.md succeed', async () => {
  const project = projectWithPackage();
  const lines = blocksOf('cli.md', 'sh').flatMap((block) => block.trim().split('\n'));
  expect(lines.length).toBeGreaterThan(5);
  for (const line of lines) {
    const [command, stdinFile] = line.replace(/^(npx )?bitmaptext /, '').split(' < ');
    const args = Array.from(command.matchAll(/"(.*?)"|\S+/g), ([word, quoted]) => quoted ?? word);
    const { code, stderr } = await project.start(args, { input: stdinFile && 'Once upon a time' }).ended;
    expect(code, `${line}\n${stderr}`).toBe(0);
  }
});

test.each(['build', 'render', 'inspect'])('cli.md has every flag of %s', async (command) => {
  const help = (await createProject().run('help', command)).stdout.toString();
  const flags = help.match(/--(?!help)[a-z-]+/g);
  expect(flags.filter((flag) => !page('cli.md').includes(`\`${flag}`))).toEqual([]);
});

test('spec.md has every key of a set', () => {
  const schema = JSON.parse(readFileSync(join(ROOT, 'dist/spec.schema.json'), 'utf8'));
  const keys = Object.keys(schema.properties.fontSets.items.properties);
  expect(keys.filter((key) => !page('spec.md').includes(`\`${key}\``))).toEqual([]);
});
