import { wrong } from '../../font/checks.js';
import { decodeStrictly, decodeText } from '../../font/text-decoding.js';
import { cp437Characters, windows1252 } from './code-pages.js';

// Pages, workers and Node all have these, but the ECMAScript types do not.
declare const TextDecoder: new (label: string) => { decode(bytes: Uint8Array): string };
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

export const encodeUtf8 = (text: string) => new TextEncoder().encode(text);

/** Undefined for bytes that are not valid in the encoding, which is `cp437` or one that `TextDecoder` knows. */
export function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  if (/^cp437$/i.test(encoding)) {
    const characters = cp437Characters();
    return Array.from(bytes, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : characters[byte])).join('');
  }
  try {
    return decodeText(bytes, encoding);
  } catch {
    return undefined;
  }
}

export const isEncoding = (name: string) => decodeAs(name, new Uint8Array(0)) !== undefined;

export function checkEncoding(encoding: string | undefined): void {
  if (encoding === undefined || isEncoding(encoding)) return;
  wrong('encoding', encoding, 'a name such as shift_jis, windows-1251 or cp437');
}

/** UTF-8, or else Windows-1252, in which old tools write names. */
export const decodeName = (bytes: Uint8Array) =>
  decodeStrictly(bytes, 'utf-8') ??
  new TextDecoder('latin1').decode(bytes).replace(/[\x80-\x9f]/g, (unit) => windows1252(unit.charCodeAt(0)));

/** Every descriptor starts in ASCII, so UTF-16 shows even without a byte order mark. Undefined for other text. */
export function decodeUtf16(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second))
    return new TextDecoder('utf-16be').decode(bytes);
  return undefined;
}

export const decodeDescriptor = (bytes: Uint8Array) => decodeUtf16(bytes) ?? decodeName(bytes);

/** Gives the line of each index in a text. Indices must be asked for in ascending order. */
export function lineCounter(text: string): (index: number) => { line: number } {
  let line = 1;
  let at = 0;
  return (index) => {
    for (; at < index; at++) if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) line++;
    return { line };
  };
}
