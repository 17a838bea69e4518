import { describe, expect, test } from 'vitest';
import { FormatError } from '../../dist/formats-node.js';
import { artOf, drawn, glyphOf, shapeOf } from '../support/font-models.js';
import { binary, JSON_TEXT, PAGE_PNG, RECORDS, readTiny, TEXT, XML } from '../support/tiny-bmfont.js';

const clean = await readTiny();
const withLetter = (letter) =>
  TEXT.replace('id=65 ', `id=65 letter=${letter} `).replace('xadvance=5', `$& letter=${letter}`);
const reversed = (line) =>
  line.replace(/ .*/, (values) => ` ${values.trim().split(' ').reverse().join(' ')}`);
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const { info, common, chars, kernings } = RECORDS;

test('glyphs are placed from the baseline, and kerned', () => {
  expect(clean.properties.idString).toBe('density-1-0-Tiny-style-normal-weight-normal-size-6-0');
  expect(clean.font.line).toMatchObject({ ascent: 5, descent: 2, top: -5, bottom: 2 });
  expect(glyphOf(clean, 'V')).toMatchObject({ left: 1, top: -4, advance: 5, isColor: false });
  expect(artOf(glyphOf(clean, 'V'))).toEqual(['#.#', '#.#', '#.#', '+#+']);
  expect(shapeOf(clean).kerning).toEqual({ AV: -1 });
  expect(clean.notices).toEqual([]);
});

test.each(
  Object.entries({
    XML,
    JSON: JSON_TEXT,
    binary: binary(),
    'a space as a letter': withLetter('" "'),
    'a quote as a letter': withLetter('"""'),
    'a backslash as a letter': withLetter('"\\"'),
    'an equals sign as a letter': withLetter('"="'),
    'an unquoted face': TEXT.replace('"Tiny"', 'Tiny'),
    'empty values': TEXT.replace('charset="" unicode=1', 'charset= unicode='),
    'a BOM and CRLF': `\ufeff${TEXT.replaceAll('\n', '\r\n')}`,
    'CR alone': TEXT.replaceAll('\n', '\r'),
    'UTF-16': utf16(TEXT),
    'big-endian UTF-16 XML': utf16(XML).swap16(),
    'tabs and trailing blanks': TEXT.replaceAll(' ', '\t ').replaceAll('\n', ' \n'),
    'comment lines': `# made by hand\n${TEXT.replace('chars ', '// char id=66 xadvance=1\n\nchars ')}`,
    'any order of attributes': TEXT.split('\n').map(reversed).join('\n'),
    'single quotes': TEXT.replaceAll('"', "'"),
    'single quotes in XML': XML.replaceAll('"', "'"),
    'no XML declaration': XML.replace(/<\?.*\n/, ''),
    'an XML comment': XML.replace('<chars', '<!-- <char id="66" xadvance="1"/> --><chars'),
    'raw <, > and " in XML values': XML.replace('id="65"', 'char=">" id="65" letter="""').replace(
      'id="86"',
      'letter="<" $&',
    ),
    'counts that are too low': TEXT.replace('count=4', 'count=3').replace('pages=1', 'pages=0'),
    'repeated records': TEXT + TEXT.split('\n').slice(4).join('\n'),
    'a pair with a character that is absent': `${TEXT}kerning first=65 second=66 amount=3\n`,
    'a negative size': TEXT.replace('size=6', 'size=-6'),
    'a negative size in binary': binary({ size: -6 }),
    'chnl=0': TEXT.replaceAll('chnl=15', 'chnl=0'),
    'no page or chnl on chars': TEXT.replaceAll(' page=0 chnl=15', ''),
    'no page record': TEXT.replace(/^page.*\n/m, ''),
    'no base': TEXT.replace(' base=5', ''),
    'numbers as strings in JSON': JSON.stringify(RECORDS),
    'flat JSON': JSON.stringify({ ...info, ...common, file: 'tiny.png', chars, kerning: kernings }),
    'JSON converted from XML': JSON.stringify({
      font: {
        info,
        common,
        pages: { page: { id: 0, file: 'tiny.png' } },
        chars: { count: 4, char: chars },
        kernings: { kerning: kernings[0] },
      },
    }),
    'JSON with comments and trailing commas': `// tiny\n${JSON_TEXT.replace(/\n}$/, ', /* end */\n}')}`,
  }),
)('%s reads as the clean text does, under any extension', async (_, descriptor) => {
  const read = await readTiny(descriptor, undefined, { file: 'tiny.txt' });
  expect(shapeOf(read)).toEqual(shapeOf(clean));
  expect(read.properties).toEqual(clean.properties);
});

describe('values', () => {
  test('a fractional advance is kept', async () => {
    expect(glyphOf(await readTiny(TEXT.replace('xadvance=5', 'xadvance=12.7')), 'V').advance).toBeCloseTo(
      12.7,
      2,
    );
  });

  test('a count that is too high gives a notice, and a font may have no kernings', async () => {
    const read = await readTiny(TEXT.replace('count=4', 'count=9').replace(/^kerning.*\n/gm, ''));
    expect(read.notices).toEqual(['tiny.fnt declares 9 chars and has 4; it may be cut short.']);
    expect(shapeOf(read)).toEqual({ ...shapeOf(clean), kerning: {} });
  });

  test.each(['-1', '4294967295'])('id=%s is the glyph for missing characters', async (id) => {
    const read = await readTiny(TEXT.replace('id=86', `id=${id}`));
    expect(drawn(read, 'Z', { missingGlyph: 'box' })).toEqual(drawn(clean, 'V'));
  });

  test('ids are Unicode under unicode=0, unless a code page is named and all fit it', async () => {
    const textsOf = async (charset, id) => {
      const descriptor = TEXT.replace('charset="" unicode=1', `charset="${charset}" unicode=0`);
      return (await readTiny(descriptor.replace('id=86', `id=${id}`))).font.glyphs
        .map(({ text }) => text)
        .join('');
    };
    expect(await textsOf('', 0x20ac)).toBe(' A€é');
    expect(await textsOf('RUSSIAN', 0x1f600)).toBe(' A😀é');
    expect(await textsOf('RUSSIAN', 0xc6)).toBe(' AЖй');
    expect(await textsOf('ANSI', 0x80)).toBe(' A€é');
  });

  test('a font without a space gets one', async () => {
    expect(glyphOf(await readTiny(TEXT.replace(/^char id=32.*\n/m, '')), ' ')).toMatchObject({
      advance: 2,
      width: 0,
    });
  });

  test('binary flags count from the high bit', async () => {
    const styleOf = async (flags) => (await readTiny(binary({ flags }))).properties.key;
    expect(await styleOf(0xcf)).toBe('1:Tiny:normal:normal:6');
    expect(await styleOf(0x60)).toBe('1:Tiny:italic:normal:6');
    expect(await styleOf(0x50)).toBe('1:Tiny:normal:bold:6');
  });

  test('a letter and its accent draw as the composed letter', () => {
    expect(drawn(clean, 'Ae\u0301V')).toEqual(drawn(clean, 'AéV'));
  });

  test('options rename the font, and a density divides its size', async () => {
    const { properties } = await readTiny(TEXT, undefined, { family: 'Hero', density: 2 });
    expect(properties.key).toBe('2:Hero:normal:normal:3');
  });

  test('a face that is not UTF-8 is read as Windows-1252, with a notice', async () => {
    const { properties, notices } = await readTiny(Buffer.from(TEXT.replace('Tiny', 'Café \x80'), 'latin1'));
    expect(properties.fontFamily).toBe('Café €');
    expect(notices[0]).toContain('read as Windows-1252');
  });

  test('control characters do not reach the id', async () => {
    expect((await readTiny(TEXT.replace('Tiny', 'Ti\x1b[2Jny'))).properties.fontFamily).toBe('Ti [2Jny');
  });
});

describe('page paths', () => {
  test.each([
    ['pages\\tiny.png', ['pages/tiny.png', 'tiny.png']],
    ['./tiny.png', ['tiny.png']],
    ['C:\\Users\\me\\tiny.png', ['tiny.png']],
    ['/var/fonts/tiny.png', ['tiny.png']],
    ['../../tiny.png', ['tiny.png']],
    ['pages/../../tiny.png', ['tiny.png']],
    ['\\\\server\\share\\tiny.png', ['tiny.png']],
    ['https://fonts.invalid/tiny.png', ['tiny.png']],
  ])('%s is looked for as %j', async (path, expected) => {
    const asked = [];
    const readBeside = (name) => (asked.push(name) && name === 'tiny.png' ? PAGE_PNG : undefined);
    await readTiny(
      TEXT.replace('tiny.png', () => path),
      {},
      { readBeside },
    );
    expect(asked).toEqual(expected);
  });

  test('a page may be embedded', async () => {
    const descriptor = XML.replace('tiny.png', `data:image/png;base64,${PAGE_PNG.toString('base64')}`);
    expect(shapeOf(await readTiny(descriptor, {}))).toEqual(shapeOf(clean));
  });
});

describe('refusals', () => {
  test.each([
    [TEXT.replace('width=3', 'width=1O'), 'tiny.fnt, line 6: width is "1O", which is not a number'],
    [TEXT.slice(0, TEXT.indexOf('xadvance=5')), 'tiny.fnt, line 7: xadvance is missing'],
    [TEXT.slice(0, TEXT.indexOf('chars ')), 'tiny.fnt, line 3: it has no characters'],
    [TEXT.replace('x=9', 'x=11'), 'tiny.fnt, line 8: character 233 is 3×5 px at 11,0, outside its page'],
    [TEXT.replace('xadvance=5 page=0', 'xadvance=5 page=2'), 'line 7: character 86 is on page 2'],
    [TEXT.replace('lineHeight=7', 'lineHeight=32767'), 'line 2: its line reaches 32762 px'],
    [
      TEXT.slice(0, TEXT.indexOf('xadvance=5') + 12),
      'line 7: the file is cut short: it declares 4 chars and has 3',
    ],
    [TEXT.replace('id=86', 'id=1114112'), 'line 7: id is 1114112, which is not a character'],
    [XML.slice(0, XML.indexOf('</chars>')), 'tiny.fnt, line 10: the file is cut short'],
    [JSON_TEXT.split('\n').slice(0, 30).join('\n'), 'tiny.fnt, line 30: the file is cut short'],
    [JSON_TEXT.replace('"size":', '"size"'), 'tiny.fnt, line 4: the JSON is damaged'],
    [binary().subarray(0, 100), 'tiny.fnt, offset 62: the file is cut short'],
    [binary().fill(2, 3, 4), 'tiny.fnt, offset 3: it is a binary BMFont of version 2'],
    ['', 'tiny.fnt, offset 0: it is empty'],
    ['<!DOCTYPE html><font size=2>Not found', 'it is an HTML page'],
    [`${TEXT}distanceField fieldType=sdf distanceRange=4`, 'line 11: it is a distance field font (sdf)'],
    [XML.replace('<chars', '<distanceField fieldType="msdf"/><chars'), 'distance field font (msdf)'],
    [JSON.stringify({ ...RECORDS, distanceField: { fieldType: 'mtsdf' } }), 'distance field font (mtsdf)'],
  ])('case %# names the file, the place and the cause', async (descriptor, message) => {
    const error = await readTiny(descriptor).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(FormatError);
    expect(error.message).toContain(message);
  });

  test('a cut page is named, not its descriptor', async () => {
    const reading = readTiny(TEXT, { 'tiny.png': PAGE_PNG.subarray(0, 50) }, { file: 'fonts/tiny.fnt' });
    await expect(reading).rejects.toMatchObject({ file: 'fonts/tiny.png', offset: 33 });
  });
});
