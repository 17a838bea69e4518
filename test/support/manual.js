import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './server.js';

export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];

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
