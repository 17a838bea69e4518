import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import { MAX_SPEC_BYTES } from '../build-limits.js';
import { normalizeSpec } from './normalize-spec.js';
import { quoted, SpecError, type SpecPath } from './spec-error.js';
import type { NormalSpec } from './spec-types.js';

const MAX_DEPTH = 32;

const SYNTAX_FAULTS: Record<string, string> = {
  InvalidNumberFormat: 'a number is malformed',
  UnexpectedEndOfNumber: 'a number is malformed',
  PropertyNameExpected: 'expected a key in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: "expected ':'",
  CommaExpected: "expected ','",
  CloseBraceExpected: "expected '}'",
  CloseBracketExpected: "expected ']'",
  EndOfFileExpected: 'expected the end of the spec',
  UnexpectedEndOfComment: 'a comment is never closed',
  UnexpectedEndOfString: 'a string is never closed',
  InvalidUnicode: '\\u needs four hex digits; a backslash itself is written \\\\',
  InvalidEscapeCharacter: 'a backslash in a string is written \\\\',
  InvalidCharacter: 'a string holds a tab or another control character',
};

/** A string that ends as a file's name does, or else any string or comment, which is then passed over. */
const PATH_OR_OTHER =
  /("[^"\n]{1,1024}\.(?:[ot]t[fc]|woff2?|bdf|pcf|gz|png|txt|json|po|csv|tsv|md|html?|xml|ya?ml|strings|properties)")|"(?:[^"\\\n]|\\.)*"?|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/gi;

/**
 * Windows users paste `"fonts\new.ttf"`, where JSON would read a line feed. In a path, a lone backslash
 * becomes a slash, which keeps every column in place.
 */
const mendPaths = (text: string) =>
  text.replace(PATH_OR_OTHER, (token, path?: string) =>
    path ? path.replace(/\\(?:[\\/]|u[\da-fA-F]{4})?/g, (found) => (found === '\\' ? '/' : found)) : token,
  );

function located(error: SpecError, text: string, offset: number): SpecError {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  error.line = lines.length;
  error.column = lines[lines.length - 1].length + 1;
  error.message += ` (line ${error.line}, column ${error.column})`;
  return error;
}

function syntaxError({ error, offset, length }: ParseError, text: string): SpecError {
  const found = text.slice(offset, offset + length);
  const fault =
    SYNTAX_FAULTS[printParseErrorCode(error)] ??
    `unexpected ${quoted(found)}${/^[\p{L}'‘’“”]/u.test(found) ? '; keys and strings go in straight double quotes' : ''}`;
  return located(new SpecError([], `Syntax error: ${fault}`), text, offset);
}

/** JSON lets the later of two equal keys win, which would drop a list in silence. */
function checkTree(node: Node, path: SpecPath, text: string): void {
  if (path.length > MAX_DEPTH) throw new SpecError([], 'The spec is nested too deeply');
  const seen = new Set<string>();
  for (const [index, child] of (node.children ?? []).entries()) {
    if (node.type === 'array') {
      checkTree(child, [...path, index], text);
      continue;
    }
    const [{ value: key }, value] = child.children as Node[];
    if (seen.has(key)) {
      throw located(
        new SpecError([...path, key], `The key '${key}' is there twice`, path),
        text,
        child.offset,
      );
    }
    seen.add(key);
    checkTree(value, [...path, key], text);
  }
}

function readTree(text: string): Node {
  if (text.length > MAX_SPEC_BYTES) {
    throw new SpecError([], `The spec is larger than the limit of ${MAX_SPEC_BYTES / 2 ** 20} MB`);
  }
  if (!text.trim()) throw new SpecError([], 'The spec is empty');
  const errors: ParseError[] = [];
  let tree: Node | undefined;
  try {
    tree = parseTree(mendPaths(text), errors, { allowTrailingComma: true });
  } catch {
    // The parser reports faults in `errors`, and throws only when it runs out of stack.
    throw new SpecError([], 'The spec is nested too deeply');
  }
  if (errors.length || !tree) throw syntaxError(errors[0], text);
  checkTree(tree, [], text);
  return tree;
}

/** The field at a path, or the nearest thing around it that is there. */
function offsetOf(tree: Node, path: SpecPath): number {
  const node = findNodeAtLocation(tree, [...path]);
  if (!node) return offsetOf(tree, path.slice(0, -1));
  return (node.parent?.type === 'property' ? node.parent : node).offset;
}

/** Reads and checks a spec's text: JSON, with comments and trailing commas. Errors give a line and column. */
export function parseSpec(source: string): NormalSpec {
  const text = source.replace(/^\ufeff/, '');
  const tree = readTree(text);
  try {
    return normalizeSpec(getNodeValue(tree));
  } catch (error) {
    throw error instanceof SpecError ? located(error, text, offsetOf(tree, error.path)) : error;
  }
}
