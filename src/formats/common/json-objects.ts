/**
 * Reads JSON as a flat run of its objects, each with the line that it starts on, which `JSON.parse` cannot
 * give. Comments and trailing commas pass.
 */
import { FormatError, quoted } from './format-error.js';
import { lineCounter } from './text-files.js';

export interface JsonObject {
  /** The keys that lead to it, in lower case, such as `['font', 'chars']`. Arrays add nothing. */
  path: string[];
  /** Its strings and numbers, by key in lower case. `true` and `false` are 1 and 0, and `null` is left out. */
  attributes: Map<string, string | number>;
  /** The strings and numbers in its arrays, by the same keys. */
  lists: Map<string, (string | number)[]>;
  place: { line: number };
}

interface Level {
  closer: '}' | ']';
  /** In an array, the nearest object around it. */
  object: JsonObject;
  key: string;
  expects: 'key' | ':' | 'value' | ',';
}

const MAX_DEPTH = 16;
const WORDS = new Map([
  ['true', 1],
  ['false', 0],
]);

export const isJson = (text: string) => /^\s*(\{|\/[/*])/.test(text) && /\{\s*["/]/.test(text);

/** The index after a string whose text starts at `start`. One that is never closed ends with its line. */
function endOfString(text: string, start: number): number {
  for (let at = start; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === '"' || text[at] === '\r' || text[at] === '\n') return at + 1;
  }
  return text.length;
}

function* tokensOf(text: string): Generator<[token: string, index: number]> {
  const next = /\/\/.*|\/\*|[\w.+-]+|\S/g;
  for (let found = next.exec(text); found; found = next.exec(text)) {
    const [start] = found;
    if (start === '/*') {
      const end = text.indexOf('*/', next.lastIndex);
      if (end < 0) return;
      next.lastIndex = end + 2;
    } else if (!start.startsWith('//')) {
      if (start === '"') next.lastIndex = endOfString(text, next.lastIndex);
      yield [text.slice(found.index, next.lastIndex), found.index];
    }
  }
}

function scalarOf(token: string): string | number | undefined {
  if (/^-?\d/.test(token) && Number.isFinite(+token)) return +token;
  try {
    return token[0] === '"' ? JSON.parse(token) : WORDS.get(token);
  } catch {
    return undefined;
  }
}

/** Each object comes when it closes, so the outermost comes last. */
export function* jsonObjects(text: string, file: string): Generator<JsonObject> {
  const placeOf = lineCounter(text);
  const levels: Level[] = [];
  let isDone = false;
  for (const [token, index] of tokensOf(text)) {
    const level = levels[levels.length - 1] as Level | undefined;
    const expects = level?.expects ?? (isDone ? 'nothing more' : '{');
    const scalar = scalarOf(token);
    if (token === level?.closer && (expects === ',' || expects === (token === '}' ? 'key' : 'value'))) {
      levels.pop();
      isDone = !levels.length;
      if (token === '}') yield level.object;
    } else if (level && token === expects && /[:,]/.test(token)) {
      level.expects = token === ',' && level.closer === '}' ? 'key' : 'value';
    } else if (level && expects === 'key' && typeof scalar === 'string') {
      // Converters from XML mark attributes as `@id`, `_id` or `-id`.
      level.key = scalar.toLowerCase().replace(/^[@_-](?=[a-z])/, '');
      level.expects = ':';
    } else if (token === '{' && (expects === 'value' || expects === '{') && levels.length < MAX_DEPTH) {
      const path = level ? [...level.object.path, level.key] : [];
      const object = { path, attributes: new Map(), lists: new Map(), place: placeOf(index) };
      if (level) level.expects = ',';
      levels.push({ closer: '}', object, key: '', expects: 'key' });
    } else if (level && expects === 'value' && token === '[' && levels.length < MAX_DEPTH) {
      level.expects = ',';
      level.object.lists.set(level.key, []);
      levels.push({ ...level, closer: ']', expects: 'value' });
    } else if (level && expects === 'value' && (scalar !== undefined || token === 'null')) {
      level.expects = ',';
      if (scalar === undefined) continue;
      if (level.closer === ']') level.object.lists.get(level.key)?.push(scalar);
      else level.object.attributes.set(level.key, scalar);
    } else if (level && index + token.length === text.length) {
      break;
    } else {
      const expected = { key: 'a key in quotes', value: 'a value' }[expects as string] ?? expects;
      const problem =
        /^[[{]$/.test(token) && expects === 'value' ? 'it nests too deeply' : `expected ${expected}`;
      throw new FormatError(file, placeOf(index), `the JSON is damaged at ${quoted(token)}: ${problem}`);
    }
  }
  if (!isDone) throw new FormatError(file, placeOf(text.trimEnd().length), 'the file is cut short');
}

/** JSON with each item of a list of objects on a line of its own. */
export function writeJsonRows(value: object): string {
  const members = Object.entries(value).flatMap(([key, member]) => {
    if (member === undefined) return [];
    const isRows = Array.isArray(member) && typeof member[0] === 'object';
    const rows = isRows && `[\n${member.map((row) => `    ${JSON.stringify(row)}`).join(',\n')}\n  ]`;
    return `  "${key}": ${rows || JSON.stringify(member)}`;
  });
  return `{\n${members.join(',\n')}\n}\n`;
}
