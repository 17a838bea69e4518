/** A BMFont of four characters, written out by hand in each encoding. */
import { readBMFont } from '../../dist/formats-node.js';
import { pixelsOf, png } from './images.js';

export const PAGE = ['.#...#.#..#.', '#.#..#.#.#+.', '###..#.#.###', '#.#..+#+.#..', '..........##'];

export const TEXT = `info face="Tiny" size=6 bold=0 italic=0 charset="" unicode=1 padding=0,0,0,0 spacing=1,1
common lineHeight=7 base=5 scaleW=12 scaleH=5 pages=1 packed=0
page id=0 file="tiny.png"
chars count=4
char id=32 x=0 y=0 width=0 height=0 xoffset=0 yoffset=0 xadvance=2 page=0 chnl=15
char id=65 x=0 y=0 width=3 height=4 xoffset=0 yoffset=1 xadvance=4 page=0 chnl=15
char id=86 x=5 y=0 width=3 height=4 xoffset=1 yoffset=1 xadvance=5 page=0 chnl=15
char id=233 x=9 y=0 width=3 height=5 xoffset=0 yoffset=0 xadvance=4 page=0 chnl=15
kernings count=1
kerning first=65 second=86 amount=-1
`;

const [info, common, page, , ...rest] = TEXT.trim()
  .split('\n')
  .map((line) =>
    Object.fromEntries(Array.from(line.matchAll(/(\w+)="?([^ "]*)/g), (found) => found.slice(1))),
  );
/** Every value is a string. */
export const RECORDS = { info, common, pages: [page.file], chars: rest.slice(0, 4), kernings: rest.slice(5) };

const element = (tag, values) =>
  `<${tag} ${Object.entries(values)
    .map(([name, value]) => `${name}="${value}"`)
    .join(' ')}/>`;

export const XML = `<?xml version="1.0"?>
<font>
${element('info', info)}
${element('common', common)}
<pages>${element('page', page)}</pages>
<chars count="4">
${RECORDS.chars.map((char) => element('char', char)).join('\n')}
</chars>
<kernings count="1">${element('kerning', RECORDS.kernings[0])}</kernings>
</font>
`;

export const JSON_TEXT = JSON.stringify(RECORDS, (_, value) => (/^-?\d+$/.test(value) ? +value : value), 2);

const int = (size, ...values) =>
  values.flatMap((value) => Array.from({ length: size }, (_, byte) => (value >> (8 * byte)) & 255));
const block = (type, ...parts) => [type, ...int(4, parts.flat().length), ...parts.flat()];
const name = (text) => [...Buffer.from(text), 0];

export const binary = ({ flags = 0x40, size = 6 } = {}) =>
  Buffer.from([
    ...Buffer.from('BMF\x03'),
    ...block(1, int(2, size), [flags, 0], int(2, 100), [1, 0, 0, 0, 0, 1, 1, 0], name('Tiny')),
    ...block(2, int(2, 7, 5, 12, 5, 1), [0, 0, 4, 4, 4]),
    ...block(3, name('tiny.png')),
    ...block(
      4,
      ...RECORDS.chars.map(({ id, page, chnl, ...box }) => [
        ...int(4, id),
        ...int(2, ...Object.values(box)),
        +page,
        +chnl,
      ]),
    ),
    ...block(5, int(4, 65, 86), int(2, -1)),
  ]);

export const PAGE_PNG = png(pixelsOf(PAGE));

export const readTiny = (descriptor = TEXT, pages = { 'tiny.png': PAGE_PNG }, options = {}) =>
  readBMFont(Buffer.from(descriptor), { file: 'tiny.fnt', readBeside: (path) => pages[path], ...options });
