// The runtime, layout and the drop-in run in Safari 14.0, Chrome 91 and Firefox 79, which none of our engines is.
import { join } from 'node:path';
import { build, transform } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/server.js';

const FILES = [
  'index.js',
  'layout.js',
  'canvas.js',
  'bitmaptext.js',
  'bitmaptext.min.js',
  'bitmaptext-full.js',
  'bitmaptext-canvas.js',
  'bitmaptext-auto.js',
];

const NEWER_METHODS =
  'at findLast findLastIndex toSorted toReversed toSpliced with isWellFormed toWellFormed union intersection ' +
  'difference isSubsetOf isDisjointFrom toArray toBase64 toHex transferToFixedLength throwIfAborted roundRect';
const NEWER_NAMES =
  'Object.hasOwn Object.groupBy Map.groupBy Array.fromAsync Promise.withResolvers Promise.try Math.sumPrecise ' +
  'RegExp.escape Uint8Array.fromBase64 Iterator.from AbortSignal.timeout AbortSignal.any AbortSignal.abort ' +
  'URL.canParse URL.parse Intl.Segmenter structuredClone WeakRef FinalizationRegistry BigInt64Array ' +
  'BigUint64Array Float16Array CompressionStream DecompressionStream reportError requestIdleCallback';
const anyOf = (words) => words.replaceAll('.', '\\.').replaceAll(' ', '|');
const NEWER = new RegExp(
  [
    `\\.(${anyOf(NEWER_METHODS)})\\(`,
    `(?<![\\w.])(${anyOf(NEWER_NAMES)})\\b`,
    // Iterator helpers, and lookbehind in a regular expression.
    '\\.(keys|values|entries)\\(\\)\\.(map|filter|find|some|every|reduce|forEach|flatMap|take|drop)\\(',
    '\\(\\?<[=!]',
    // What esbuild makes of a regular expression with the flag d or v.
    'RegExp\\(".*?", "[a-z]*[dv][a-z]*"\\)',
  ].join('|'),
  'g',
);

/** The lines that use something newer, unless the program asks with `typeof` whether it is there. */
function newerCallsIn(code) {
  const isGuarded = (name) => code.includes(`typeof ${name}`);
  const lines = code.split('\n');
  return lines.flatMap((line) =>
    line.match(NEWER)?.some((name) => !isGuarded(name)) ? line.trim().slice(0, 160) : [],
  );
}

async function hasNewerSyntax(code) {
  const [lowered, kept] = await Promise.all(
    [['safari14', 'chrome91', 'firefox79'], 'esnext'].map((target) =>
      transform(code, { target, supported: { destructuring: true } }),
    ),
  );
  return lowered.code !== kept.code;
}

test('the checks notice what those browsers lack', async () => {
  const newer = ['a.at(-1)', 'Object.hasOwn(a, b)', '/(?<=a)b/', 'map.values().find(f)', 'new WeakRef(a)'];
  const older = ['a.flat()', 'b.structuredClone', '/(?<name>a)/', 'typeof reportError && reportError(e)'];
  expect(newerCallsIn([...newer, ...older].join('\n'))).toEqual(newer);
  expect(await hasNewerSyntax('class A { static b = 1 }')).toBe(true);
  expect(await hasNewerSyntax('a ??= b?.c')).toBe(false);
});

describe.each(FILES)('dist/%s', async (name) => {
  // With all its chunks, as a page loads it, and without comments.
  const { outputFiles } = await build({
    entryPoints: [join(ROOT, 'dist', name)],
    bundle: true,
    format: 'esm',
    treeShaking: false,
    write: false,
  });
  const { code } = await transform(outputFiles[0].text, { minifyWhitespace: true });

  test('has no newer syntax', async () => expect(await hasNewerSyntax(code)).toBe(false));
  test('makes no newer call', async () => expect(newerCallsIn((await transform(code)).code)).toEqual([]));
});
