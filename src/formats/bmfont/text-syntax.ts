/** BMFont as text: one record a line, as in `char id=65 x=0 y=0`. */
import { FormatError } from '../common/format-error.js';
import {
  decodeEntities,
  entityOf,
  type ReadRecord,
  type WrittenDescriptor,
  type WrittenRecord,
} from './records.js';

const TAGS = ['info', 'common', 'page', 'chars', 'char', 'kernings', 'kerning', 'distancefield'];

export const isText = (text: string) => /^[ \t]*(info|common|page|char)[ \t]+\w+[ \t]*=/im.test(text);

/**
 * The format has no escapes: tools write `letter="""` and `letter="\"`. So a quote closes a value only where
 * a blank or the line's end follows it. A value that is never closed runs to the line's end.
 */
function closingQuote(line: string, openingAt: number): number {
  const quote = line[openingAt];
  for (let at = line.indexOf(quote, openingAt + 1); at >= 0; at = line.indexOf(quote, at + 1)) {
    if (/[\s,;]/.test(line[at + 1] ?? ' ')) return at;
  }
  return line.length;
}

const withoutComment = (text: string) => text.split(/\s(?:#|\/\/)/)[0].trim();

/** An unquoted value runs to the next `name=`, and may be empty. */
function readAttributes(line: string, start: number): ReadRecord['attributes'] {
  const attributes: ReadRecord['attributes'] = new Map();
  const nextName = /[ \t](\w{1,40})[ \t]{0,8}=([ \t]{0,8}["'])?/g;
  nextName.lastIndex = start;
  let found = nextName.exec(line);
  while (found) {
    const [, name, quote] = found;
    const valueAt = nextName.lastIndex;
    if (quote) nextName.lastIndex = closingQuote(line, valueAt - 1);
    const quotedValue = line.slice(valueAt, nextName.lastIndex);
    found = nextName.exec(line);
    attributes.set(
      name.toLowerCase(),
      quote ? quotedValue : withoutComment(line.slice(valueAt, found?.index)),
    );
  }
  return attributes;
}

export function* parseText(text: string, file: string): Generator<ReadRecord> {
  const lines = text.split(/\r\n?|\n/);
  let lastValueCount = 0;
  for (const [index, line] of lines.entries()) {
    const [start = '', word = ''] = /^\s*([a-z]+)(?=\s|$)/i.exec(line) ?? [];
    const tag = word.toLowerCase();
    const place = { line: index + 1 };
    const isLast = index === lines.length - 1;
    if (line.includes('\0') && /[^\0\s]/.test(line))
      throw new FormatError(file, place, 'the line is damaged');
    if (TAGS.includes(tag)) {
      // Half a name, where the file was cut, is not part of the number before it.
      const whole = isLast && /^(char|kerning)$/.test(tag) ? line.replace(/[ \t][a-z]{1,8}$/, '') : line;
      const attributes = readAttributes(whole, start.length);
      const face = attributes.get('face');
      if (face) attributes.set('face', decodeEntities(`${face}`));
      const valueCount = [...attributes.values()].filter(Boolean).length;
      yield { tag, attributes, place, mayEndEarly: true, looksCut: isLast && valueCount < lastValueCount };
      lastValueCount = valueCount;
    } else if (tag && isLast && TAGS.some((known) => known.startsWith(tag))) {
      throw new FormatError(file, place, 'the file is cut short');
    } else if (/^[^#/;]*\s(xadvance|amount)=/.test(line)) {
      throw new FormatError(file, place, 'the line should start with "char" or "kerning"');
    }
  }
}

/** Other readers split at quotes, `=` and line ends, so a name holds those as XML's entities. */
const escapeName = (name: string) =>
  name.replace(/["=]|[^ -~\x80-\u2027\u202a-\uffff]|&(?=#?\w+;)/g, entityOf);

function writeLine(tag: string, attributes: WrittenRecord): string {
  const pairs = Object.entries(attributes).map(([name, value]) => {
    return `${name}=${typeof value === 'string' && name !== 'fieldType' ? `"${escapeName(value)}"` : value}`;
  });
  return `${tag} ${pairs.join(' ')}\n`;
}

export function writeText({
  info,
  common,
  pages,
  distanceField,
  chars,
  kernings,
}: WrittenDescriptor): string {
  return [
    writeLine('info', info),
    writeLine('common', common),
    ...pages.map((file, id) => writeLine('page', { id, file })),
    writeLine('chars', { count: chars.length }),
    ...chars.map((char) => writeLine('char', char)),
    kernings.length ? writeLine('kernings', { count: kernings.length }) : '',
    ...kernings.map((kerning) => writeLine('kerning', kerning)),
    distanceField ? writeLine('distanceField', distanceField) : '',
  ].join('');
}
