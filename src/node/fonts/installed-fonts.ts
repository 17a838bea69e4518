/** The fonts that need no entry in a spec: the bundled DejaVu and the system's. */
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, dirname, join, resolve, sep } from 'node:path';
import { isInFamily } from '../../builder/faces/declared-faces.js';
import type { Candidate } from '../../builder/faces/match-face.js';
import { pathInDependency } from '../own-files.js';
import { peekNameTable } from './name-filter.js';
import { readFaces } from './read-font.js';

/** Files whose headers can be read in place. */
const PLAIN_FILES = /\.(ttf|otf|ttc|otc|otb)$/i;
/** Files that must be read whole, and most of them unpacked. */
const PACKED_FILES = /\.(woff2?|(bdf|pcf)(\.gz)?)$/i;

/** The user's own folders come first, and so win where a font is installed twice. */
export function systemFontFolders(
  platform = process.platform,
  env = process.env,
  home = homedir(),
): string[] {
  if (env.BITMAPTEXT_FONT_PATH !== undefined) {
    return env.BITMAPTEXT_FONT_PATH.split(delimiter)
      .filter(Boolean)
      .map((folder) => resolve(folder));
  }
  if (platform === 'win32') {
    return [
      join(env.LOCALAPPDATA ?? join(home, 'AppData', 'Local'), 'Microsoft', 'Windows', 'Fonts'),
      join(env.WINDIR ?? 'C:\\Windows', 'Fonts'),
    ];
  }
  if (platform === 'darwin') return [join(home, 'Library/Fonts'), '/Library/Fonts', '/System/Library/Fonts'];
  const dataFolders = [
    env.XDG_DATA_HOME || join(home, '.local/share'),
    ...(env.XDG_DATA_DIRS ?? '').split(':').filter(Boolean),
    '/usr/local/share',
    '/usr/share',
  ];
  return [...new Set([join(home, '.fonts'), ...dataFolders.map((folder) => join(folder, 'fonts'))])];
}

/** In the order of their names' code units, whatever the file system and the locale. */
function* filesUnder(folder: string, visited: Set<string>): Generator<string> {
  try {
    const real = realpathSync.native(folder);
    if (visited.has(real)) return;
    visited.add(real);
    for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) =>
      a.name < b.name ? -1 : 1,
    )) {
      const path = folder + sep + entry.name;
      if (entry.isDirectory() || (entry.isSymbolicLink() && leadsToFolder(path)))
        yield* filesUnder(path, visited);
      else if (entry.isFile() || entry.isSymbolicLink()) yield path;
    }
  } catch {
    // Most machines lack some of the usual folders.
  }
}

function leadsToFolder(link: string): boolean {
  try {
    return statSync(link).isDirectory();
  } catch {
    return false;
  }
}

interface ListedFile {
  path: string;
  mayHold: (family: string) => boolean;
  faces?: Promise<Candidate[]>;
}

/** Gives the faces of one family, or of all where none is named. Its files are listed on first use. */
export type FontCatalog = (family?: string) => Promise<Candidate[]>;

function createCatalog(folders: () => string[], names: RegExp): FontCatalog {
  let files: ListedFile[] | undefined;
  return async (family) => {
    const visited = new Set<string>();
    files ??= folders()
      .flatMap((folder) => [...filesUnder(folder, visited)])
      .filter((path) => names.test(path))
      .map((path) => ({ path, mayHold: names === PLAIN_FILES ? peekNameTable(path) : () => true }));

    const candidates: Candidate[] = [];
    for (const file of files) {
      if (family !== undefined && !file.mayHold(family)) continue;
      file.faces ??= readFaces(file.path).then(
        (faces) => faces.map((face) => ({ ...face, file: file.path })),
        // A broken font that nobody asked for must not stop a build.
        () => [],
      );
      candidates.push(...(await file.faces));
    }
    return family === undefined ? candidates : candidates.filter((face) => isInFamily(face, family));
  };
}

export const bundledFonts = createCatalog(
  () => [join(dirname(pathInDependency('dejavu-fonts-ttf/package.json')), 'ttf')],
  PLAIN_FILES,
);

/** Plain files first. Packed ones are slow to read, and are searched only for a family that no plain file has. */
export const systemCatalogs = (): FontCatalog[] =>
  [PLAIN_FILES, PACKED_FILES].map((names) => createCatalog(systemFontFolders, names));
