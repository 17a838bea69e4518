// The manual leaves out no flag of a command, and no key of a spec.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readPage } from '../support/manual.js';
import { createProject } from '../support/project.js';
import { ROOT } from '../support/server.js';

/** By command, the page that describes the flags that docs/cli.md does not. */
const PAGE_OF = {
  build: 'cli',
  bundle: 'cli',
  render: 'cli',
  inspect: 'cli',
  import: 'formats',
  export: 'formats',
  studio: 'studio',
};

test.each(Object.keys(PAGE_OF))('the manual has every flag of %s', async (command) => {
  const help = (await createProject().run('help', command)).stdout.toString();
  const flags = help.match(/--(?!help)[a-z-]+/g);
  const manual = readPage('docs/cli.md') + readPage(`docs/${PAGE_OF[command]}.md`);
  expect(flags.filter((flag) => !new RegExp(`${flag}(?![a-z-])`).test(manual))).toEqual([]);
});

test('spec.md has every key of a set', () => {
  const schema = JSON.parse(readFileSync(join(ROOT, 'dist/spec.schema.json'), 'utf8'));
  const keys = Object.keys(schema.properties.fontSets.items.properties);
  expect(keys.filter((key) => !readPage('docs/spec.md').includes(`\`${key}\``))).toEqual([]);
});
