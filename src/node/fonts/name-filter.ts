/** A machine may have thousands of fonts. Two reads rule out nearly all of them, far sooner than parsing would. */
import { closeSync, constants, openSync, readSync } from 'node:fs';

/** Holds a table directory, or most `name` tables. A file with a larger one is never ruled out. */
const scratch = Buffer.alloc(2 ** 16);
const DIRECTORY_BYTES = 1024;

/** The bytes of a TTF's or OTF's `name` table as text, in lower case. */
function readNameText(path: string): string | undefined {
  // Without the second flag, opening a pipe would wait for ever.
  const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const read = (offset: number, length: number) =>
      scratch.toString('latin1', 0, readSync(descriptor, scratch, 0, length, offset));
    const directory = read(0, DIRECTORY_BYTES);
    const record = directory.indexOf('name');
    if (directory.startsWith('ttcf') || record % 16 !== 12) return undefined;
    const [offset, length] = [scratch.readUInt32BE(record + 8), scratch.readUInt32BE(record + 12)];
    return length > scratch.length ? undefined : read(offset, length).toLowerCase();
  } finally {
    closeSync(descriptor);
  }
}

/** Returns a test that is false only for families that the file is sure not to hold. */
export function peekNameTable(path: string): (family: string) => boolean {
  let text: string | undefined;
  try {
    text = readNameText(path);
  } catch {
    return () => false;
  }
  return (family) => {
    if (text === undefined || /[^ -~]/.test(family)) return true;
    // Names are in bytes, or in UTF-16, which has a zero byte between ASCII letters.
    const name = family.trim().toLowerCase();
    return text.includes(name) || text.includes([...name].join('\0'));
  };
}
