/** The lists, strings and URLs in the descriptors of `@font-face`. */

declare const URL: new (url: string, base: string) => { href: string };

// Plain characters are taken in runs: one at a time, a data URL of some megabytes overflows the engine's stack.
const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'`;
const ARGUMENT = `[^)"']*(?:(?:${STRING})[^)"']*)*`;
const LIST_ITEM = new RegExp(String.raw`(?:${STRING}|\(${ARGUMENT}\)|[^,"'(]+)+`, 'gs');
const CALL = new RegExp(String.raw`\b([a-z]+)\((${ARGUMENT})\)`, 'gis');

/** The items between the commas that are outside strings and brackets. */
export const splitList = (list: string) =>
  (list.match(LIST_ITEM) ?? []).map((item) => item.trim()).filter(Boolean);

/** A string or an identifier, without its quotes and escapes. */
export const unquote = (value: string) =>
  value
    .trim()
    .replace(/^(["'])(.*)\1$/s, '$2')
    .replace(/\\(?:([\da-f]{1,6})\s?|(.))/gis, (_, digits, character) =>
      digits ? String.fromCodePoint(Math.min(Number.parseInt(digits, 16), 0x10ffff)) : character,
    );

/** One entry of a `src`, such as `url(a.woff2) format("woff2")` or `local(Arial)`. */
export interface CssSource {
  url?: string;
  local?: string;
  format?: string;
  tech?: string;
}

export const isCssSource = (text: string) => /^\s*(url|local)\(/i.test(text);

/** With `baseUrl`, relative URLs start there. */
export const parseSources = (src: string, baseUrl?: string) =>
  splitList(src).map((item): CssSource => {
    const calls = Array.from(item.matchAll(CALL), ([, name, value]) => [name.toLowerCase(), unquote(value)]);
    const source: CssSource = Object.fromEntries(calls);
    return source.url && baseUrl ? { ...source, url: new URL(source.url, baseUrl).href } : source;
  });
