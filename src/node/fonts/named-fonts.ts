/** Fonts as a command line names them: by family, or by anything that a spec's `fonts` may hold. */
import { ownFamilyOf, uncorrectedFamilyOf } from '../../builder/faces/face-names.js';
import { FONT_FILE_NAME, STYLE_SHEET_NAME } from '../../builder/faces/font-file.js';
import { createFamilyFinder } from './face-finder.js';
import { kindOf, packageNameIn, packagePlaces } from './font-packages.js';
import { findFonts } from './font-places.js';
import { readFaces } from './read-font.js';

export interface NamedFonts {
  /** In order, each once. */
  families: string[];
  /** Families as their files misname them, such as `Montserrat Thin`. Programs may ask for fonts by these. */
  uncorrected: string[];
}

/** A family's name may hold a slash, or be that of a folder or a package, and is then taken as the family. */
async function isPath(name: string): Promise<boolean> {
  if (FONT_FILE_NAME.test(name) || STYLE_SHEET_NAME.test(name) || /^@|^https?:|\*|[\\/]$/.test(name))
    return true;
  const places = [name, ...packagePlaces(packageNameIn(name) ?? name, process.cwd())];
  if (!places.some(kindOf)) return false;
  if (/[\\/]/.test(name)) return true;
  return createFamilyFinder('.')({ family: name, declared: {} }).then(
    () => false,
    () => true,
  );
}

/** Adds each path to `declared` under the families that it holds, so a regular and a bold file make one. */
export async function declareFonts(names: string[], declared: Map<string, string[]>): Promise<NamedFonts> {
  const families = new Set<string>();
  const uncorrected = new Set<string>();
  for (const name of names) {
    const declare = (family: string, list = families) => {
      declared.set(family, [...(declared.get(family) ?? []), name]);
      list.add(family);
    };
    if (!(await isPath(name))) {
      families.add(name);
      continue;
    }
    const found = await findFonts(name.replaceAll('\\', '/'), { baseDirectory: '.' });
    if (typeof found !== 'string') {
      for (const family of found.families()) declare(family);
      continue;
    }
    const [face] = await readFaces(found);
    declare(ownFamilyOf(face, name));
    const spelling = uncorrectedFamilyOf(face);
    if (spelling) declare(spelling, uncorrected);
  }
  return { families: [...families], uncorrected: [...uncorrected] };
}
