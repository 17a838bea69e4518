/** A spec that is not Unicode is read as Windows-1252. Where that would build the wrong characters, it says so. */
import { stripComments } from 'jsonc-parser';
import { bytesToBinary } from '../../font/asset-file.js';
import { decodeStrictly, decodeText, detectEncoding } from '../../font/text-decoding.js';
import { parseSpec } from './parse-spec.js';
import { SpecError } from './spec-error.js';
import type { NormalSpec } from './spec-types.js';

/** Each with what its own text looks like, once decoded. */
const OTHER_ENCODINGS: [name: string, ownText: RegExp][] = [
  ['Windows-1251', /^[\p{Script=Cyrillic} -~«»№–—…]+$/u],
  ['KOI8-R', /^[\p{Script=Cyrillic} -~]+$/u],
  ['Windows-1253', /^[\p{Script=Greek} -~]+$/u],
  ['GBK', /^[\p{Script_Extensions=Han} -~\uff01-\uff5e]+$/u],
  ['Big5', /^[\p{Script_Extensions=Han} -~\uff01-\uff5e]+$/u],
  ['Shift_JIS', /^[\u3000-\u30ff\u4e00-\u9fff -~\uff01-\uff5e]+$/u],
  ['EUC-KR', /^[\p{Script=Hangul} -~]+$/u],
];
/** Nothing is built from these. */
const NOTE = /"(?:name|description)"\s*:\s*"(?:[^"\\\n]|\\.)*"/g;
const MAX_SHOWN_BYTES = 24;

/**
 * Whether several bytes over 0x7F in a row can be Western. Words have no such runs, but a spec lists characters:
 * `äöüß`, `áéíóúñ¿¡`. Such a list has each once, keeps letters apart from signs, and seldom has Iceland's letters.
 */
function isWesternList(run: string): boolean {
  if (/[\x81\x8d\x8f\x90\x9d]/.test(run)) return false;
  if (/(\p{L}).*\1/u.test(run)) return false;
  const isInOrder = [...run].every((character, i) => !i || character > run[i - 1]);
  if (isInOrder && run.length > 8) return true;
  const kinds = run
    .replace(/[€£¥©®°§«»‹›‘’‚“”„–—…¿¡]/g, '')
    .replace(/[À-ÿŒœŠšŽžŸ]+/g, 'a')
    .replace(/[^a]+/g, '.');
  const isIcelandic = /ð/i.test(run) && /þ/i.test(run) && /[öæ]/i.test(run);
  return kinds.length <= 2 && (isIcelandic || !/[ðþý]/i.test(run));
}

function wrongEncoding(bytes: Uint8Array, text: string, offset: number): SpecError {
  // Windows-1252 has one character for each byte, so an offset in the text is one in the bytes.
  const length = bytesToBinary(bytes.subarray(offset, offset + MAX_SHOWN_BYTES)).search(/["\r\n]|$/);
  const readings = OTHER_ENCODINGS.flatMap(([name, ownText]) => {
    const read = (count: number) => decodeStrictly(bytes.subarray(offset, offset + count), name);
    // A long text is cut, maybe inside a character of two bytes.
    const reading = read(length) ?? (length === MAX_SHOWN_BYTES ? read(length - 1) : undefined);
    return reading && ownText.test(reading) ? [`${name} ("${reading}")`] : [];
  });
  const line = text.slice(0, offset).split(/\r\n?|\n/).length;
  const guess = readings.length ? ` Its encoding may be ${readings.join(' or ')}.` : '';
  return new SpecError(
    [],
    `The spec is not UTF-8, and line ${line} makes no sense in the encoding Windows-1252 ("${text.slice(offset, offset + length)}").${guess} Save it as UTF-8`,
  );
}

/** Reads and checks a spec's file. `notices` say what had to be assumed. */
export function parseSpecFile(bytes: Uint8Array): { spec: NormalSpec; notices: string[] } {
  const text = decodeText(bytes);
  if (detectEncoding(bytes) !== 'windows-1252') return { spec: parseSpec(text), notices: [] };

  const used = stripComments(text, ' ').replace(NOTE, (note) => ' '.repeat(note.length));
  for (const { 0: run, index } of used.matchAll(/[^\0-\x7f]{3,}/g)) {
    if (isWesternList(run)) continue;
    // From the string's first such byte, since a run may start in the middle of a character.
    const start = used.lastIndexOf('"', index) + 1;
    throw wrongEncoding(bytes, text, start + used.slice(start).search(/[^\0-\x7f]/));
  }
  const letters = [...new Set(used.match(/[^\0-\x7f]/g))].slice(0, MAX_SHOWN_BYTES).join('');
  const notice = `it is not UTF-8, and was read in the encoding Windows-1252. If "${letters}" are not its characters, save it as UTF-8.`;
  return { spec: parseSpec(text), notices: letters ? [notice] : [] };
}
