/** The files of a drop, with those inside its folders. */
import { MAX_UPLOAD_BYTES } from '../../protocol.js';

export interface Dropped {
  /** Its name, after those of the dropped folder and the folders between. */
  path: string;
  file: File;
  isFromFolder?: boolean;
}

export interface Drop {
  all: Dropped[];
  /** Those that no step has taken yet. */
  left: Set<Dropped>;
  onFault(error: unknown): void;
}

const MAX_DROPPED_FILES = 5000;
const SKIPPED_NAME = /^(\.|node_modules$|__MACOSX$)/;

export const asDropped = (file: File): Dropped => ({ path: file.name, file });

/** A copy, since a File stops being readable once the one on disk changes. */
export async function bytesOf({ path, file }: Dropped): Promise<Uint8Array<ArrayBuffer>> {
  if (file.size > MAX_UPLOAD_BYTES)
    throw new Error(`${path} is over the limit of ${MAX_UPLOAD_BYTES / 2 ** 20} MB`);
  return new Uint8Array(await file.arrayBuffer());
}

async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  // A reader gives only some entries at a time.
  for (let count = -1; count < entries.length; ) {
    count = entries.length;
    entries.push(...(await new Promise<FileSystemEntry[]>((...settle) => reader.readEntries(...settle))));
  }
  return entries.filter(({ name }) => !SKIPPED_NAME.test(name)).sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** A folder's own files come before those of its folders. */
async function filesIn(root: FileSystemDirectoryEntry): Promise<Dropped[]> {
  const found: Dropped[] = [];
  const entries = await entriesOf(root);
  for (const entry of entries) {
    if (entries.length > MAX_DROPPED_FILES) {
      throw new Error(
        `${root.name} has over ${MAX_DROPPED_FILES} files. Drop just the folder with the fonts.`,
      );
    }
    if (entry.isDirectory) entries.push(...(await entriesOf(entry as FileSystemDirectoryEntry)));
    else {
      const file = await new Promise<File>((...settle) => (entry as FileSystemFileEntry).file(...settle));
      found.push({ path: entry.fullPath.slice(1), file, isFromFolder: true });
    }
  }
  return found;
}

/** Must be called during the drop event, after which a browser empties `items`. */
export async function droppedFiles({ items }: DataTransfer): Promise<Dropped[]> {
  const lists = Array.from(items, (item) => {
    const entry = item.webkitGetAsEntry();
    if (entry?.isDirectory) return filesIn(entry as FileSystemDirectoryEntry);
    const file = item.getAsFile();
    return file ? [asDropped(file)] : [];
  });
  return (await Promise.all(lists)).flat();
}
