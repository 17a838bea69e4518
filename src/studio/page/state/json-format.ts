/** JSON as people would write it. */

const LINE_WIDTH = 90;
const INDENT = '  ';

export const membersOf = (value: object) => Object.entries(value).filter(([, item]) => item !== undefined);

/** JSON in which what is short stays on one line. `indent` is that of the line where it starts. */
export function formatJson(value: unknown, indent = ''): string {
  if (typeof value !== 'object' || !value) return JSON.stringify(value);
  const inner = indent + INDENT;
  const isList = Array.isArray(value);
  const items = membersOf(value).map(([key, item]) => formatMember(isList ? undefined : key, item, inner));
  const line = isList ? `[${items.join(', ')}]` : `{ ${items.join(', ')} }`;
  if (indent && inner.length + line.length <= LINE_WIDTH && !line.includes('\n')) return line;
  return `${line[0]}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${line.at(-1)}`;
}

/** A value, with its key unless it is a list's item. */
export const formatMember = (key: string | undefined, value: unknown, indent: string) =>
  (key === undefined ? '' : `${JSON.stringify(key)}: `) + formatJson(value, indent || INDENT);
