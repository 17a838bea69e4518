/** Keeps one file: under a path that the spec needs, or as a new font, picture or text. */
import { familyInFolderOf, ownFamilyOf } from '../../../builder/faces/face-names.js';
import {
  fontFileError,
  openFontFile,
  recognise,
  STYLE_SHEET_NAME,
} from '../../../builder/faces/font-file.js';
import { markedEncoding } from '../../../font/text-decoding.js';
import { isPng } from '../../../formats/images/png-chunks.js';
import { baseName, type KeptFile, keepFile, keptFiles, namesakes, neededPaths } from '../state/files.js';
import { setFill } from '../state/look.js';
import { tell } from '../state/messages.js';
import { draft } from '../state/spec.js';
import { declareFont, declarePicture, declareText } from './declare.js';
import { asDropped, bytesOf, type Dropped } from './dropped-files.js';
import { linksIn } from './style-sheets.js';

/** Wider than what can be read, so that the others get a message about fonts. */
const FONT_NAME = /\.([ot]t[fcb]|woff2?|bdf|pcf|gz|zip|eot|fon)$/i;

/** Rejects for a file of no use. `path` is where it will be kept. */
export async function contentOf(dropped: Dropped, path: string): Promise<Omit<KeptFile, 'id'>> {
  const bytes = await bytesOf(dropped);
  const blob = new Blob([bytes]);
  if (recognise(bytes) || FONT_NAME.test(dropped.path)) {
    const { faces } = await openFontFile(bytes).catch((error) =>
      Promise.reject(fontFileError(dropped.path, error)),
    );
    return { blob, faces };
  }
  if (STYLE_SHEET_NAME.test(path)) return { blob, links: linksIn(bytes, path) };
  if (isPng(bytes)) return { blob: new Blob([bytes], { type: 'image/png' }) };
  if (markedEncoding(bytes) || !bytes.includes(0)) return { blob };
  throw new Error(`${dropped.path} is not a font, a style sheet, a PNG or TGA image, a text or a spec`);
}

/** The path of the spec that a file is for. A style sheet's other sources take the place of its first. */
export function placeOf({ path, isFromFolder }: Dropped): string | undefined {
  const needed = neededPaths.value;
  const hasName = (each: string) => baseName(each) === baseName(path);
  if (isFromFolder && needed.includes(path)) return path;
  // A file in another folder than the spec says fills only a place that is empty.
  const open = needed.filter((each) => !keptFiles.value.has(each));
  const sources = needed.flatMap((each) => keptFiles.value.get(each)?.links ?? []);
  return (
    (isFromFolder ? open : needed).find(hasName) ??
    sources.find((paths) => open.includes(paths[0]) && paths.some(hasName))?.[0]
  );
}

/** A font that was dropped under its own family's name is not replaced by another family's file. */
function isOtherFamily(path: string, { faces }: Omit<KeptFile, 'id'>): boolean {
  const kept = keptFiles.value.get(path)?.faces?.[0];
  const family = kept && ownFamilyOf(kept, path);
  return (
    !!family && !!faces && family !== ownFamilyOf(faces[0], path) && Object.hasOwn(draft.value.fonts, family)
  );
}

function freePath(name: string): string {
  const taken = neededPaths.value.map(baseName);
  let path = name;
  for (let n = 2; taken.includes(path); n++) path = name.replace(/(?=\.)|$/, `-${n}`);
  return path;
}

export async function placeFile(dropped: Dropped): Promise<void> {
  const named = placeOf(dropped);
  const isExact = dropped.isFromFolder && named === dropped.path;
  if (named && !isExact && namesakes.value.includes(named)) {
    throw new Error(
      `The spec names ${baseName(named)} in several folders. Choose each by its button under Fonts.`,
    );
  }
  const content = await contentOf(dropped, named ?? dropped.path);
  if (named && !isOtherFamily(named, content)) {
    if (keptFiles.value.has(named)) tell(`Replaced ${named}.`);
    return keepFile(named, content);
  }
  const path = freePath(named ? baseName(named) : dropped.path);
  if (named) tell(`The spec has a ${baseName(named)} already, so this one is called ${path}.`);
  await keepFile(path, content);
  const face = content.faces?.[0];
  if (face) declareFont(path, (dropped.isFromFolder ? familyInFolderOf : ownFamilyOf)(face, path), face);
  else if (content.blob.type) declarePicture(path);
  else declareText(path);
}

/** For a file that the user chose for one path of the spec. */
export const fillPlace = async (file: File, path: string) =>
  keepFile(path, await contentOf(asDropped(file), path));

export async function takePattern(file: File): Promise<void> {
  const bytes = await bytesOf(asDropped(file));
  if (!isPng(bytes)) throw new Error(`${file.name} is not a PNG image`);
  const pattern = draft.value.fontSets.some(({ glyphs = {} }) => Object.values(glyphs).includes(file.name))
    ? freePath(file.name)
    : file.name;
  await keepFile(pattern, { blob: new Blob([bytes], { type: 'image/png' }) });
  setFill({ pattern });
}
