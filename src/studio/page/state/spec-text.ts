/** The spec as a file. */
import { parse } from 'jsonc-parser';
import { codeOf } from '../../../builder/missing-notice.js';
import { parseSpec } from '../../../builder/spec/parse-spec.js';
import type { NormalSet } from '../../../builder/spec/spec-types.js';
import type { Draft } from './spec.js';

const LINE_WIDTH = 90;

/** JSON in which what is short stays on one line. */
function format(value: unknown, indent: string): string {
  if (typeof value !== 'object' || !value) return JSON.stringify(value);
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const items = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => (isList ? '' : `${JSON.stringify(key)}: `) + format(item, inner));
  const line = isList ? `[${items.join(', ')}]` : `{ ${items.join(', ')} }`;
  if (indent && inner.length + line.length <= LINE_WIDTH && !line.includes('\n')) return line;
  return `${line[0]}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${line.at(-1)}`;
}

/** Private-use characters show as nothing, so they go by their code. */
const glyphKeyOf = (text: string) => (/^\p{Co}$/u.test(text) ? codeOf(text.codePointAt(0) as number) : text);

function withGlyphCodes(set: NormalSet): NormalSet {
  const glyphs = Object.entries(set.glyphs ?? {}).map(([text, file]) => [glyphKeyOf(text), file]);
  return set.glyphs ? { ...set, glyphs: Object.fromEntries(glyphs) } : set;
}

export function writeSpec({ $schema, description, fonts, fontSets }: Draft): string {
  const families = Object.entries(fonts).map(([family, faces]) => [
    family,
    faces.map((face) => (face.face === undefined && !face.variations ? face.file : face)),
  ]);
  const declared = families.length ? Object.fromEntries(families) : undefined;
  return `${format({ $schema, description, fonts: declared, fontSets }, '')}\n`;
}

/** Throws a `SpecError`, with its line and column. */
export function readSpec(text: string): Draft {
  const { fonts, fontSets } = parseSpec(text);
  const { $schema, description } = parse(text.trim());
  return { $schema, description, fonts, fontSets: fontSets.map(withGlyphCodes) };
}
