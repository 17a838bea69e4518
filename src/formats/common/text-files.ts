import { WINDOWS_1252_EXTRAS } from '../../font/text-decoding.js';

// Pages, workers and Node all have these, but the ECMAScript types do not.
declare const TextDecoder: new (
  label: string,
  options?: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

export const windows1252 = (byte: number) => WINDOWS_1252_EXTRAS[byte - 0x80] ?? String.fromCharCode(byte);

export const encodeUtf8 = (text: string) => new TextEncoder().encode(text);

export const decodeAs = (label: string, bytes: Uint8Array) => new TextDecoder(label).decode(bytes);

/** UTF-8, or else Windows-1252, in which old tools write names. */
export function decodeName(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeAs('latin1', bytes).replace(/[\x80-\x9f]/g, (unit) => windows1252(unit.charCodeAt(0)));
  }
}

/** The text of a descriptor. Each starts in ASCII, so UTF-16 shows even without a byte-order mark. */
export function decodeDescriptor(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return decodeAs('utf-16le', bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return decodeAs('utf-16be', bytes);
  return decodeName(bytes);
}

/** Gives the line of each index in a text. Indices must be asked for in ascending order. */
export function lineCounter(text: string): (index: number) => { line: number } {
  let line = 1;
  let at = 0;
  return (index) => {
    for (; at < index; at++) if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) line++;
    return { line };
  };
}
