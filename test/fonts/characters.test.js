import { BitmapText } from 'bitmaptext/node';
import { afterEach, expect, test } from 'vitest';
import { resolveCharacters } from '../../src/builder/characters/resolve.ts';
import { buildAndRegister } from '../support/drawing.js';
import { createProject } from '../support/project.js';
import { specWith } from '../support/specs.js';

afterEach(() => BitmapText.unloadAllFonts());

const resolve = (items, bytes) => resolveCharacters([items].flat(), async () => Buffer.from(bytes));
const requiredBy = async (...args) => String.fromCodePoint(...(await resolve(...args)).required);

async function bake(characters, files) {
  const { fonts, notices } = await buildAndRegister(specWith({ characters }), {
    baseDirectory: createProject(files).path(),
  });
  return { characters: BitmapText.getFontInfo(fonts[0]).characters.join(''), notices };
}

test.each([
  ['ascii', 95],
  ['latin1', 190],
  ['default', 219],
  [{ encoding: 'windows-1251' }, 222],
  [{ encoding: 'cp437' }, 223],
])('%j is %i characters', async (item, count) => {
  expect((await resolve(item)).required).toHaveLength(count);
});

test.each([
  ['gb2312', 6763],
  ['gbk', 20902],
])('%s has its %i ideographs', async (encoding, count) => {
  const { required } = await resolve({ encoding });
  expect(required.filter((codePoint) => codePoint >= 0x4e00 && codePoint <= 0x9fa5)).toHaveLength(count);
});

test.each([
  [['U+41-43', 'u+0061, 0x7A'], 'ABCaz'],
  [['U+3?', { exclude: 'U+3A-3F' }], '0123456789'],
  [[{ exclude: { text: 'b' } }, { text: 'cba\r\n\u200b😀' }], 'ac😀'],
])('%j is %j', async (items, expected) => {
  expect(await requiredBy(items)).toBe(expected);
});

test('a range wider than any font is what the font has of it', async () => {
  expect(await resolve('U+0-10FFFF')).toEqual(await resolve('all'));
});

test('an exclude by itself takes from the default set', async () => {
  expect((await resolve({ exclude: 'latin1' })).required).toHaveLength(219 - 190);
});

test.each([
  ['U+FF-10', 'it starts after its end'],
  ['U+110000', 'Unicode ends at U+10FFFF'],
  ['U+XYZ', 'expected one like U+20AC'],
  ['abc123', 'write { "text": "abc123" }'],
  [{ encoding: 'shift-jiss' }, 'Did you mean "shift_jis"'],
])('%j is refused', async (item, message) => {
  await expect(resolve(item)).rejects.toThrow(message);
});

const TEXT = 'Café “€”\r\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', TEXT],
  ['UTF-8 with a BOM', `\ufeff${TEXT}`],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16LE with no BOM', utf16(TEXT)],
  ['UTF-16BE with no BOM', utf16(TEXT).swap16()],
  ['Windows-1252', Buffer.from('Caf\xe9 \x93\x80\x94\r\n', 'latin1')],
])('a file in %s gives its characters', async (name, bytes) => {
  const { characters, notices } = await bake({ file: 'ui.txt' }, { 'ui.txt': bytes });
  expect(characters).toBe(' Café“”€');
  expect(notices).toEqual(name === 'Windows-1252' ? [expect.stringContaining('read as Windows-1252')] : []);
});

test('a file may name its encoding, and JSON may spell characters as escapes', async () => {
  expect(await requiredBy({ file: 'a.txt', encoding: 'Shift_JIS' }, [0x93, 0xfa, 0x96, 0x7b])).toBe(' 日本');
  expect(await requiredBy({ file: 'a.json' }, '"\\u0416\\ud83d\\ude00"')).toBe(' "Ж😀');
  await expect(resolve({ file: 'a.txt', encoding: 'gbk' }, [0x81])).rejects.toThrow(
    'a.txt: it is not valid gbk',
  );
  await expect(resolve({ file: 'a.png' }, [0x89, 0x50, 0, 0, 0, 0, 13])).rejects.toThrow(
    'it is not a text file',
  );
});

test('a stray byte in UTF-8 is an error with its line, and an empty file gets a notice', async () => {
  const bytes = Buffer.concat([Buffer.from('Жук\n'), Buffer.of(0xe9, 0x20)]);
  await expect(resolve({ file: 'a.txt' }, bytes)).rejects.toThrow(
    'a.txt: it is not valid UTF-8 text (line 2)',
  );
  expect((await bake({ file: 'a.txt' }, { 'a.txt': '' })).notices).toEqual(['a.txt holds no characters.']);
});

test('a text keeps its clusters whole', async () => {
  expect(await resolve({ text: 'a👍🏽कि' })).toMatchObject({ required: [0x61], clusters: ['कि', '👍🏽'] });
});

test('a script is what the font has of it, and what it lacks is no news', async () => {
  const { characters, notices } = await bake(['Cyrillic', 'thaana']);
  expect(characters).toMatch(/^ .*Ё.*Я.*я/s);
  expect(characters).not.toMatch(/[A-Za-zΩ]/);
  expect(notices).toEqual([]);
});
