/** Dropped folders that a spec names as a whole: a folder of font files, or a Fontsource package. */
import { folderPrefixOf, fontsourceNameIn } from '../../../browser/build/page-font-groups.js';
import { FONT_FILE_NAME, STYLE_SHEET_NAME } from '../../../builder/faces/font-file.js';
import { fontsourceStyleSheets, withOneFormatEach } from '../../../builder/faces/font-groups.js';
import { baseName, keepFile, neededPaths } from '../state/files.js';
import { bytesOf, type Drop, type Dropped } from './dropped-files.js';
import { keepWithLinks } from './keep-linked.js';
import { placeOf } from './place-file.js';
import { declareStyleSheets, readDropped } from './style-sheets.js';

const MANIFEST = 'package.json';

interface Folder {
  /** By their paths inside it. */
  files: Map<string, Dropped>;
  /** Of a Fontsource package. */
  packageName?: string;
}

async function folderAt(prefix: string, { left }: Drop): Promise<Folder> {
  const inside = [...left].filter(({ path, isFromFolder }) => isFromFolder && path.startsWith(prefix));
  const files = new Map(inside.map((file) => [file.path.slice(prefix.length), file]));
  const manifest = files.get(MANIFEST);
  return { files, packageName: manifest && fontsourceNameIn(await bytesOf(manifest)) };
}

/** The files that a build may read, apart from those that they link to. */
function namesToKeep({ files, packageName }: Folder): string[] {
  const names = [...files.keys()];
  if (!packageName) return withOneFormatEach(names.filter((name) => FONT_FILE_NAME.test(name)));
  // Which of a variable package's style sheets is read depends on the set.
  const styleSheets = packageName.startsWith('@fontsource-variable/')
    ? names.filter((name) => STYLE_SHEET_NAME.test(name))
    : fontsourceStyleSheets(names, []);
  return [MANIFEST, ...styleSheets];
}

async function keepFolder(folder: Folder, path: string, drop: Drop): Promise<void> {
  const prefix = folderPrefixOf(path);
  const names = namesToKeep(folder);
  const own = { ...drop, all: [...folder.files.values()] };
  const visited = new Set<string>();
  for (const name of names)
    await keepWithLinks(folder.files.get(name) as Dropped, prefix + name, own, visited);
  await keepFile(path, { blob: new Blob(), links: names.map((name) => [prefix + name]) });
  for (const file of own.all) if (!placeOf(file)) drop.left.delete(file);
}

async function declarePackage({ files }: Folder, name: string): Promise<void> {
  const paths = fontsourceStyleSheets([...files.keys()], []).map((each) => (files.get(each) as Dropped).path);
  declareStyleSheets([await readDropped(paths, name, [...files.values()])]);
}

/** Says whether there were any. */
export async function takeFolders(drop: Drop): Promise<boolean> {
  const count = drop.left.size;
  // One that lies where the spec says, as when a whole project is dropped.
  for (const path of neededPaths.value) {
    const folder = await folderAt(folderPrefixOf(path).replace(/^\.\//, ''), drop);
    if (namesToKeep(folder).length) await keepFolder(folder, path, drop);
  }
  for (const root of new Set([...drop.left].map(({ path }) => path.split('/')[0]))) {
    const folder = await folderAt(`${root}/`, drop);
    const { packageName } = folder;
    if (!namesToKeep(folder).length) continue;
    const named = neededPaths.value.find((each) => {
      const path = each.replace(/\/$/, '');
      return packageName ? path.endsWith(packageName) : baseName(path) === root;
    });
    if (named) await keepFolder(folder, named, drop);
    // A spec may also name single style sheets of a package, and those find their places later.
    else if (packageName && !neededPaths.value.some((path) => path.includes(`${packageName}/`))) {
      await keepFolder(folder, packageName, drop);
      await declarePackage(folder, packageName);
    }
  }
  return drop.left.size < count;
}
