/** A spec that is not Unicode is read as Windows-1252. Where that would build the wrong characters, it says so. */
import { stripComments } from 'jsonc-parser';
import { bytesToBinary } from '../../font/asset-file.js';
import { decodeStrictly, decodeText, detectEncoding } from '../../font/text-decoding.js';
import { messageOf } from '../message-of.js';
import { parseSpec } from './parse-spec.js';
import { SpecError } from './spec-error.js';
import type { NormalSpec } from './spec-types.js';

/** Each with what its own text looks like, once decoded. */
const OTHER_ENCODINGS: [name: string, ownText: RegExp][] = [
  ['Windows-1250', /^(?=.*[a-z])[\p{Script=Latin} -~]+$/u],
  ['Windows-1251', /^[\p{Script=Cyrillic} -~«»№–—…]+$/u],
  ['KOI8-R', /^[\p{Script=Cyrillic} -~]+$/u],
  ['Windows-1253', /^[\p{Script=Greek} -~]+$/u],
  ['Windows-1254', /^(?=.*[ğışİĞŞ])[çğıöşüÇĞİÖŞÜâîû -~]+$/],
  ['Windows-1255', /^[\p{Script=Hebrew} -~]+$/u],
  ['Windows-1256', /^[\p{Script_Extensions=Arabic} -~]+$/u],
  ['Windows-874', /^[\p{Script=Thai} -~]+$/u],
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
  // In Shift JIS, every hiragana starts with the byte of U+201A.
  if (/([\p{L}\u201a]).*\1/u.test(run)) return false;
  const isInOrder = [...run].every((character, i) => !i || character > run[i - 1]);
  if (isInOrder && run.length > 8) return true;
  const kinds = run
    .replace(/[€£¥©®°§«»‹›‘’‚“”„–—…¿¡]/g, '')
    .replace(/[À-ÿŒœŠšŽžŸ]+/g, 'a')
    .replace(/[^a]+/g, '.');
  const isIcelandic = /ð/i.test(run) && /þ/i.test(run) && /[öæ]/i.test(run);
  return kinds.length <= 2 && (isIcelandic || !/[ðþý]/i.test(run));
}

/** The rest of the string that starts at `offset`, or its first few bytes. */
function sampleAt(bytes: Uint8Array, offset: number): Uint8Array {
  const sample = bytes.subarray(offset, offset + MAX_SHOWN_BYTES);
  return sample.subarray(0, bytesToBinary(sample).search(/["\r\n]|$/));
}

/** What the sample says in each encoding that it can be in, and what to do. */
function adviceFor(sample: Uint8Array): string {
  const readings = OTHER_ENCODINGS.flatMap(([name, ownText]) => {
    // A long text is cut, maybe inside a character of two bytes.
    const shorter = sample.length === MAX_SHOWN_BYTES ? sample.subarray(0, -1) : sample;
    const reading = decodeStrictly(sample, name) ?? decodeStrictly(shorter, name);
    return reading && ownText.test(reading) ? [`${name} ("${reading}")`] : [];
  });
  return `${readings.length ? `Its encoding may be ${readings.join(' or ')}. ` : ''}Save it as UTF-8`;
}

function decodeSpec(bytes: Uint8Array): string {
  try {
    return decodeText(bytes);
  } catch (cause) {
    // Much of GBK is valid UTF-8, and so passes for UTF-8 with a stray byte.
    const sample = sampleAt(
      bytes,
      Math.max(
        bytes.findIndex((byte) => byte > 0x7f),
        0,
      ),
    );
    throw new Error(`${messageOf(cause)}. ${adviceFor(sample)}`, { cause });
  }
}

/** The string in which an index lies, from its first byte over 0x7F: a run may start in the middle of a character. */
function sampleAround(text: string, bytes: Uint8Array, index: number) {
  const quote = text.lastIndexOf('"', index) + 1;
  const start = quote + text.slice(quote).search(/[^\0-\x7f]/);
  return { start, sample: sampleAt(bytes, start) };
}

/** Throws where the text, read as Windows-1252, cannot be what was meant. Each of its characters is one byte. */
function checkWestern(text: string, bytes: Uint8Array): void {
  for (const { 0: run, index } of text.matchAll(/[^\0-\x7f]{3,}/g)) {
    if (isWesternList(run)) continue;
    const { start, sample } = sampleAround(text, bytes, index);
    const line = text.slice(0, start).split(/\r\n?|\n/).length;
    const fault = `line ${line} makes no sense in Windows-1252 ("${text.slice(start, start + sample.length)}")`;
    throw new SpecError([], `The spec is not UTF-8, and ${fault}. ${adviceFor(sample)}`);
  }
}

/** Reads and checks a spec's file. `notices` say what had to be assumed. */
export function parseSpecFile(bytes: Uint8Array): { spec: NormalSpec; notices: string[] } {
  const text = decodeSpec(bytes);
  if (detectEncoding(bytes) !== 'windows-1252') return { spec: parseSpec(text), notices: [] };

  const used = stripComments(text, ' ').replace(NOTE, (note) => ' '.repeat(note.length));
  checkWestern(used, bytes);
  const letters = [...new Set(used.match(/[^\0-\x7f]/g))].slice(0, MAX_SHOWN_BYTES).join('');
  // A short word of another script passes for a list of Western letters.
  const run = used.search(/[^\0-\x7f]{2}/);
  const advice = run < 0 ? 'Save it as UTF-8' : adviceFor(sampleAround(used, bytes, run).sample);
  const notice = `it is not UTF-8, and was read in the encoding Windows-1252. If "${letters}" are not its characters, it is in another. ${advice}.`;
  return { spec: parseSpec(text), notices: letters ? [notice] : [] };
}
