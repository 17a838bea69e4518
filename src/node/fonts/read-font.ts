/** Font files on disk. Every failure names the file and the cause. */
import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import type { ByteSource } from '../../builder/faces/byte-source.js';
import { type FaceInfo, MAX_FONT_BYTES } from '../../builder/faces/face-info.js';
import {
  type FontFile,
  fontFileError,
  openFontFile,
  recognise,
  SIGNATURE_BYTES,
} from '../../builder/faces/font-file.js';
import { readSfntFaces } from '../../builder/faces/sfnt-faces.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission denied',
};

async function withSource<T>(path: string, use: (source: ByteSource) => Promise<T> | T): Promise<T> {
  let descriptor: number | undefined;
  try {
    // Opening a pipe would wait for ever.
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a file');
    const opened = openSync(path, 'r');
    descriptor = opened;
    const { size } = fstatSync(opened);
    if (size > MAX_FONT_BYTES) throw new Error(`it is over the limit of ${MAX_FONT_BYTES / 2 ** 20} MB`);
    return await use({
      size,
      read(offset, length) {
        const bytes = new Uint8Array(length);
        for (let at = 0; at < length; ) {
          const count = readSync(opened, bytes, at, length - at, offset + at);
          if (!count) throw new Error('it changed while it was being read');
          at += count;
        }
        return bytes;
      },
    });
  } catch (error) {
    throw fontFileError(path, CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export const readFontFile = (path: string): Promise<FontFile> =>
  withSource(path, (source) => openFontFile(source.read(0, source.size)));

/** Of a TTF, OTF or collection this reads only the headers. */
export const readFaces = (path: string): Promise<FaceInfo[]> =>
  withSource(path, async (source) =>
    recognise(source.read(0, Math.min(source.size, SIGNATURE_BYTES))) === 'sfnt'
      ? readSfntFaces(source)
      : (await openFontFile(source.read(0, source.size))).faces,
  );
