import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './server.js';

export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];

/** Each is followed from an empty folder, by test/package/install.test.js. */
export const GUIDES = readdirSync(join(ROOT, 'docs/guides')).map((name) => `docs/guides/${name}`);

export const readPage = (page) => readFileSync(join(ROOT, page), 'utf8');

/** A page's code blocks in one language. */
export const blocksOf = (page, language) =>
  Array.from(readPage(page).matchAll(/^```(\w*)\n(.*?)^```/gms)).flatMap(([, its, code]) =>
    its === language ? code : [],
  );

/** The calls of `bitmaptext` in a page's shell blocks, less those that serve, watch or need a browser. */
export const commandsOf = (page) =>
  blocksOf(page, 'sh')
    .flatMap((block) => block.split('\n'))
    .filter(
      (line) => /^(npx )?bitmaptext /.test(line) && !/ (studio|--watch|--rasterizer browser)\b/.test(line),
    );

/** What a guide tells its reader to do, in order: `{ command }` for a shell's line, `{ file, text }` after "Save as". */
export const stepsOf = (page) =>
  Array.from(readPage(page).matchAll(/(?:Save as `([^`]+)`:\n\n)?^```(\w*)\n(.*?)^```/gms)).flatMap(
    ([, file, language, text]) => {
      if (file) return { file, text };
      return language === 'sh'
        ? text
            .trim()
            .split('\n')
            .map((command) => ({ command }))
        : [];
    },
  );
