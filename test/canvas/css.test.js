// Expected values are those that Chromium's and Firefox's contexts give back.
import { expect, test } from 'vitest';
import { Canvas } from '../../dist/canvas.js';

const UNCHANGED = '7px old';

function afterSetting(name, initial, value) {
  const ctx = new Canvas(1, 1).getContext('2d');
  ctx[name] = initial;
  ctx[name] = value;
  return ctx[name];
}

test.each([
  ['12pt Arial', '16px Arial'],
  ['  20PX   serif ', '20px serif'],
  ['1in a', '96px a'],
  ['2.54cm a', '96px a'],
  ['1pc a', '16px a'],
  ['1e1px a', '10px a'],
  ['.5rem a', '8px a'],
  ['150% a', '15px a'],
  ['larger a', '12px a'],
  ['x-large a', '24px a'],
  ['0 a', '0px a'],
  ['20000px a', '10000px a'],
  ['12.34567891px a', '12.3457px a'],
  ['calc(10px + 1em) a', '20px a'],
  ['calc((1pt + 2pt) * 8 / 2)/calc(1 + 1) a', '16px a'],
  ['clamp(8px, max(1px, 3em), 24px) a', '24px a'],
  ['bold 1.5em "A b",serif', 'bold 15px "A b", serif'],
  ['normal normal 400 12px/2 Unknown   Font, sans-serif', '12px "Unknown Font", sans-serif'],
  ['700 condensed small-caps italic 12px / 1.2 a', 'italic small-caps bold 12px a'],
  ['oblique 10deg 12px a', 'oblique 12px a'],
  ['oblique 0deg 12px a', '12px a'],
  ['450.5 12px a', '450 12px a'],
  ['lighter 12px a', '100 12px a'],
  ["12px 'a\\'b, c', -apple-system", '12px "a\'b, c", -apple-system'],
  ['12px \\31 0\\ x', '12px "10 x"'],
  ['12px 微软雅黑', '12px 微软雅黑'],
])('the font %s is %s', (given, read) => expect(afterSetting('font', UNCHANGED, given)).toBe(read));

test.each([
  '',
  '12px',
  'Arial',
  'bold 12 a',
  '-1px a',
  '12quarks a',
  'bold bold 12px a',
  '1001 12px a',
  '12px a,',
  '12px 3d',
  '12px a; color: red',
  '12px inherit',
  'inherit',
  'calc(1px + 2) a',
  'calc(1px * 2px) a',
  'calc(1px a',
  'var(--size) a',
  'constructor a',
  null,
])('the font %j is ignored', (given) => expect(afterSetting('font', UNCHANGED, given)).toBe(UNCHANGED));

test.each([
  ['textAlign', 'center', 'middle'],
  ['textBaseline', 'top', 'TOP'],
  ['direction', 'rtl', 'auto'],
  ['letterSpacing', '0.1em', '5%'],
  ['wordSpacing', '2px', 3],
  ['fontKerning', 'none', false],
  ['lineWidth', 2, 0],
  ['lineJoin', 'round', 'square'],
  ['miterLimit', 2, Number.NaN],
  ['shadowBlur', 2, -1],
  ['shadowOffsetX', -2, Infinity],
  ['shadowColor', 'red', 'reddish'],
  ['strokeStyle', 'red', {}],
  ['globalCompositeOperation', 'xor', 'darker'],
])('%s takes %j and ignores %j', (name, good, bad) => expect(afterSetting(name, good, bad)).toBe(good));
