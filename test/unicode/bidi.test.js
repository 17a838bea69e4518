import { describe, expect, test } from 'vitest';
import { resolveLevels, visualOrder } from '../../src/text/bidi/levels.js';
import { mirrorOf } from '../../src/text/bidi/mirrors.js';
import { characterOf, hasUnicodeData, linesOf } from '../support/unicode-data.js';

/** Levels and order in the files' notation. `x` in `wanted` marks a character that rule X9 removes. */
function resolved(text, direction, wanted) {
  const { level, levels } = resolveLevels(text, direction);
  const items = wanted
    .split(' ')
    .map((each, index) => ({ index, level: each === 'x' ? each : levels[index] }));
  const order = visualOrder(items.filter((item) => item.level !== 'x')).map(({ index }) => index);
  return { level, result: `${items.map((item) => item.level).join(' ')};${order.join(' ')}` };
}

const SAMPLES = Object.fromEntries(
  `L 61,R 5d0,AL 627,EN 31,ES 2b,ET 25,AN 661,CS 2c,NSM 300,BN 200b,B 2029,S 9,WS 20,ON 21,LRE 202a,RLE 202b,PDF 202c,LRO 202d,RLO 202e,LRI 2066,RLI 2067,FSI 2068,PDI 2069`
    .split(',')
    .map((pair) => [pair.split(' ')[0], characterOf(pair.split(' ')[1])]),
);

describe.runIf(hasUnicodeData)("Unicode's files", () => {
  test('every case of BidiTest.txt', () => {
    const failures = [];
    let [levels, order, count] = ['', '', 0];
    for (const line of linesOf('BidiTest.txt')) {
      if (line.startsWith('@Levels:')) levels = line.slice(8).trim();
      else if (line.startsWith('@Reorder:')) order = line.slice(9).trim();
      else {
        const [classes, bits] = line.split(';');
        const text = classes.replace(/(\w+) ?/g, (_, name) => SAMPLES[name]);
        ['auto', 'ltr', 'rtl'].forEach((direction, bit) => {
          if (!(bits & (1 << bit))) return;
          count++;
          if (resolved(text, direction, levels).result !== `${levels};${order}`)
            failures.push([line, direction]);
        });
      }
    }
    expect(failures.slice(0, 5)).toEqual([]);
    expect(count).toBeGreaterThan(700_000);
  }, 120_000);

  test('every case of BidiCharacterTest.txt', () => {
    const lines = linesOf('BidiCharacterTest.txt');
    const failures = lines.filter((line) => {
      const [codes, direction, level, levels, order] = line.split(';');
      const text = codes.split(' ').map(characterOf).join('');
      const found = resolved(text, ['ltr', 'rtl', 'auto'][direction], levels);
      return found.level !== Number(level) || found.result !== `${levels};${order}`;
    });
    expect(failures.slice(0, 5)).toEqual([]);
    expect(lines.length).toBeGreaterThan(90_000);
  }, 120_000);

  test('every pair of BidiMirroring.txt', () => {
    const pairs = linesOf('BidiMirroring.txt').map((line) =>
      line.split(';').map((hex) => Number.parseInt(hex, 16)),
    );
    expect(pairs.map(([codePoint]) => [codePoint, mirrorOf(codePoint)])).toEqual(pairs);
    expect(mirrorOf(0x61)).toBe(0x61);
  });
});

test.each([
  ['an emoji of Unicode 14', '🫠'],
  ['an emoji of Unicode 18', '\u{1faeb}'],
  ['a letter of Garay, from Unicode 16', '\u{10d4a}'],
])('%s between Hebrew letters runs from right to left', (_, character) => {
  expect([...resolveLevels(`\u05d0${character}\u05d1`, 'ltr').levels]).toEqual([1, 1, 1, 1]);
});
