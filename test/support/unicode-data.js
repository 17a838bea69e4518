/** Unicode's own test files, as Debian's `unicode-data` installs them. */
import { existsSync, readFileSync } from 'node:fs';
import { needs } from './needs.js';

const FOLDER = '/usr/share/unicode';

export const hasUnicodeData = needs('unicode-data', existsSync(`${FOLDER}/BidiTest.txt`));

/** A file's lines without their comments. */
export const linesOf = (name) =>
  readFileSync(`${FOLDER}/${name}`, 'utf8')
    .split('\n')
    .map((line) => line.replace(/#.*/, '').trim())
    .filter(Boolean);

export const characterOf = (hex) => String.fromCodePoint(Number.parseInt(hex, 16));

/** The cases of a file in the notation `÷ 0041 × 0308 ÷`: a text, and the indices after its start where it breaks. */
export const breakCasesOf = (name) =>
  linesOf(`auxiliary/${name}`).map((line) => {
    let text = '';
    const breaks = [];
    for (const field of line.split(/\s+/)) {
      if (field === '÷' && text) breaks.push(text.length);
      else if (/\w/.test(field)) text += characterOf(field);
    }
    return { line, text, breaks };
  });
