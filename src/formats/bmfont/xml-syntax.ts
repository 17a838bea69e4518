/** BMFont as XML. Tools write `letter="<"` and `letter="""`, which an XML parser must refuse, so tags are scanned. */
import { FormatError } from '../common/format-error.js';
import { lineCounter } from '../common/text-files.js';
import {
  decodeEntities,
  entityOf,
  type ReadRecord,
  type WrittenDescriptor,
  type WrittenRecord,
} from './records.js';

export const isXml = (text: string) => /^\s*</.test(text) && /<(font|info|common)[\s>]/i.test(text);

export function* parseXml(text: string, file: string): Generator<ReadRecord> {
  const placeOf = lineCounter(text);
  const opening = /<(!--|[?!]|\/?[\w:.-]*)/g;
  const attribute = /\s*([\w:.-]+)\s*=\s*(?:"("|[^"]*)"|'('|[^']*)'|([^\s"'>/]*))/y;
  const closing = /\s*\/?>/y;
  const cutShort = () => new FormatError(file, placeOf(text.trimEnd().length), 'the file is cut short');
  let isOpen = false;

  for (let found = opening.exec(text); found; found = opening.exec(text)) {
    const tag = found[1].toLowerCase();
    if (!/^\w/.test(tag)) {
      // A comment, a declaration or an end tag.
      const end = text.indexOf(tag === '!--' ? '-->' : '>', opening.lastIndex);
      if (end < 0) throw cutShort();
      opening.lastIndex = end + 1;
      if (tag === '/font') isOpen = false;
      continue;
    }
    const record: ReadRecord = { tag, attributes: new Map(), place: placeOf(found.index) };
    let at = opening.lastIndex;
    attribute.lastIndex = at;
    for (let pair = attribute.exec(text); pair; pair = attribute.exec(text)) {
      record.attributes.set(pair[1].toLowerCase(), decodeEntities(pair[2] ?? pair[3] ?? pair[4]));
      at = attribute.lastIndex;
    }
    closing.lastIndex = at;
    if (!closing.test(text)) {
      throw text.includes('>', at)
        ? new FormatError(file, placeOf(at), `the <${tag}> tag is damaged`)
        : cutShort();
    }
    opening.lastIndex = closing.lastIndex;
    if (tag === 'font') isOpen = true;
    yield record;
  }
  if (isOpen) throw cutShort();
}

/** XML cannot hold most control characters, even as entities. */
const escapeValue = (value: string) =>
  value.replace(/[^\t\n\r -\ufffd]/g, '\ufffd').replace(/["&<>\t\n\r]/g, entityOf);

function element(tag: string, attributes: WrittenRecord): string {
  const pairs = Object.entries(attributes).map(([name, value]) => ` ${name}="${escapeValue(`${value}`)}"`);
  return `<${tag}${pairs.join('')}/>`;
}

const group = (tag: string, attributes: string, children: string[]) => [
  `<${tag}${attributes}>`,
  ...children.map((child) => `  ${child}`),
  `</${tag}>`,
];

export function writeXml({ info, common, pages, distanceField, chars, kernings }: WrittenDescriptor): string {
  const counted = (tag: string, records: WrittenRecord[]) =>
    group(
      `${tag}s`,
      ` count="${records.length}"`,
      records.map((record) => element(tag, record)),
    );
  const font = group('font', '', [
    element('info', info),
    element('common', common),
    ...group(
      'pages',
      '',
      pages.map((file, id) => element('page', { id, file })),
    ),
    ...(distanceField ? [element('distanceField', distanceField)] : []),
    ...counted('char', chars),
    ...(kernings.length ? counted('kerning', kernings) : []),
  ]);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${font.join('\n')}\n`;
}
