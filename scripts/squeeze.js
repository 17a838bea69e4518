// dist/bitmaptext.min.js has a budget of bytes, and Terser gets it well below what esbuild does.
import { readFile, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { minify } from 'terser';

/**
 * Properties that are safe to rename: no caller, host, asset file or other bundle sees them, and no code
 * reaches them through a string.
 */
const PRIVATE_PROPERTIES =
  `advance aliases baseline bit box boxes bytes byText cacheKey cancelled clusterLengths columns
  controller count directory factory font form forms glyphs held index ink intercept invariant isColor
  isRegistered isScaled kernColumn kerning kernOffset kernRow ligatureStarts line mask maskArea matte matted colors metricsChecksum missing
  offset outline page pages pageSizes pairs places position properties quick range read ready run scale scratch share
  runs signed starts states traits unsigned waiting waits wantsAtlas xs`.split(/\s+/);

/** Names from few letters, the commonest first, are longer but gzip smaller. */
const LETTERS = 'etraoinlfscdhu';
const nameAt = (n) =>
  (n < LETTERS.length ? '' : nameAt(Math.floor(n / LETTERS.length) - 1)) + LETTERS[n % LETTERS.length];
const names = { nth_identifier: { get: nameAt } };

/** Minifies a bundled script that has a source map beside it. */
export async function squeeze(source, target) {
  // One keyword gzips better than three. The padding keeps the source map's columns.
  const script = (await readFile(source, 'utf8')).replace(
    /^( *(?:for \()?)(const|var) /gm,
    (_, before, keyword) => `${before}${'let'.padEnd(keyword.length)} `,
  );
  const { code, map } = await minify(script, {
    ecma: 2022,
    // Without `reduce_funcs`, a function that is called once stays a function, not a closure made on each call.
    compress: {
      passes: 3,
      reduce_funcs: false,
      hoist_funs: true,
      keep_fargs: false,
      pure_getters: true,
      unsafe: true,
      unsafe_arrows: true,
    },
    mangle: {
      ...names,
      properties: { ...names, builtins: true, regex: new RegExp(`^(${PRIVATE_PROPERTIES.join('|')})$`) },
    },
    sourceMap: {
      content: await readFile(`${source}.map`, 'utf8'),
      includeSources: true,
      url: `${basename(target)}.map`,
    },
  });
  await Promise.all([writeFile(target, code), writeFile(`${target}.map`, map)]);
}
