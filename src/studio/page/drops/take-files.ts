/** Sorts dropped and chosen files. Each step takes the files that are its own, and leaves the rest to the next. */
import { FONT_FILE_NAME, STYLE_SHEET_NAME } from '../../../builder/faces/font-file.js';
import { messageOf } from '../../../builder/message-of.js';
import { parseSpecFile } from '../../../builder/spec/spec-encoding.js';
import { decodeText } from '../../../font/text-decoding.js';
import { decodeImage } from '../../../formats/images/decode-image.js';
import { isPng } from '../../../formats/images/png-chunks.js';
import { baseName, keepFile, keptFiles, missingPaths, namesakes, neededPaths } from '../state/files.js';
import { addPage, startImport } from '../state/imports.js';
import { complain, message, tell } from '../state/messages.js';
import { replaceDraft } from '../state/spec.js';
import { readSpec } from '../state/spec-text.js';
import { changeView, view } from '../state/view.js';
import { asDropped, bytesOf, type Drop, type Dropped } from './dropped-files.js';
import { isDescriptor, isSpec, looksLikeSheet } from './file-kinds.js';
import { takeFolders } from './folders.js';
import { keepWithLinks } from './keep-linked.js';
import { placeFile, placeOf } from './place-file.js';
import { declareStyleSheets, styleSheetsWithFonts } from './style-sheets.js';

const IMAGE_NAME = /\.(png|tga)$/i;

async function filesWhere({ left, onFault }: Drop, test: (file: Dropped) => unknown): Promise<Dropped[]> {
  const found: Dropped[] = [];
  for (const file of left) {
    try {
      if (await test(file)) found.push(file);
    } catch (error) {
      left.delete(file);
      if (!file.isFromFolder) onFault(error);
    }
  }
  return found;
}

/** A spec that was saved elsewhere names files by other paths. Those that the page has already go by their name. */
export async function openSpec(dropped: Dropped): Promise<void> {
  try {
    const bytes = await bytesOf(dropped);
    const { notices } = parseSpecFile(bytes);
    replaceDraft(readSpec(decodeText(bytes)));
    for (const notice of notices) tell(`Opened ${dropped.path}.`, [`Note that ${notice}`]);
  } catch (cause) {
    throw new Error(`${dropped.path}: ${messageOf(cause)}`, { cause });
  }
  changeView({ setIndex: 0 });
  const unnamed = new Map(keptFiles.value);
  for (const path of neededPaths.value) unnamed.delete(path);
  for (const path of missingPaths.value) {
    const kept = unnamed.get(baseName(path));
    // Links depend on the folder that they start from, so such a file is asked for again.
    if (kept && !kept.links && !namesakes.value.includes(path)) await keepFile(path, kept);
  }
}

/** Says whether there was one. The paths of a folder then start from the spec, as its own do. */
async function takeSpec(drop: Drop): Promise<boolean> {
  const [spec, ...others] = await filesWhere(drop, isSpec);
  if (!spec) return false;
  for (const each of [spec, ...others]) drop.left.delete(each);
  await openSpec(spec).catch(drop.onFault);
  if (others.length) tell(`Opened ${spec.path}, the first of ${others.length + 1} specs.`);
  const folder = spec.path.slice(0, -baseName(spec.path).length);
  for (const file of drop.left) if (file.path.startsWith(folder)) file.path = file.path.slice(folder.length);
  return true;
}

/** Says whether any was taken. */
async function takeStyleSheets(drop: Drop, isForSpec: boolean): Promise<boolean> {
  const files = await filesWhere(drop, ({ path }) => STYLE_SHEET_NAME.test(path));
  const named = new Map(files.map((file) => [file, placeOf(file)]));
  for (const [file, path] of named) if (path) await keepWithLinks(file, path, drop).catch(drop.onFault);
  const isKnown = isForSpec || [...named.values()].some(Boolean);
  const others = files.filter((file) => drop.left.has(file) && !(isKnown && file.isFromFolder));
  const withFonts = await styleSheetsWithFonts(others, drop);
  for (const file of withFonts.keys()) await keepWithLinks(file, file.path, drop);
  declareStyleSheets([...withFonts.values()]);
  for (const file of files) drop.left.delete(file);
  return isKnown || withFonts.size > 0;
}

/** A PNG could be a picture too. What it looks like decides, unless the Import tab is open. */
function isSheet({ path }: Dropped, bytes: Uint8Array): boolean {
  return view.value.tab === 'import' || !isPng(bytes) || looksLikeSheet(decodeImage(bytes, path));
}

/** BMFonts and sheets. Says whether there were any. */
async function takeImports(drop: Drop, isForSpec: boolean): Promise<boolean> {
  const isFree = (file: Dropped) => !placeOf(file) && !(isForSpec && file.isFromFolder);
  const descriptors = await filesWhere(drop, (file) => isFree(file) && isDescriptor(file));
  const images = await filesWhere(drop, async (file) => {
    if (!isFree(file) || !IMAGE_NAME.test(file.path)) return false;
    if (descriptors.length || file.isFromFolder) return descriptors.length;
    const bytes = await bytesOf(file);
    if (!(await addPage(file.path, bytes))) return isSheet(file, bytes);
    drop.left.delete(file);
    return false;
  });
  const files = new Map<string, Uint8Array>();
  for (const file of [...descriptors, ...images]) {
    drop.left.delete(file);
    files.set(file.path, await bytesOf(file));
  }
  const choices = (descriptors.length ? descriptors : images).map(({ path }) => path);
  if (choices.length) startImport(choices, files);
  return choices.length > 0;
}

async function sortFiles(drop: Drop): Promise<void> {
  const hasSpec = await takeSpec(drop);
  const hasFolders = await takeFolders(drop);
  const hasListedFonts = await takeStyleSheets(drop, hasSpec);
  const hasImports = await takeImports(drop, hasSpec);
  // A folder has much else in it, such as licences. Where a spec or a style sheet lists its fonts, only those count.
  const isWanted = (file: Dropped) =>
    !file.isFromFolder || placeOf(file) || (!hasListedFonts && FONT_FILE_NAME.test(file.path));
  const rest = [...drop.left].filter(isWanted);
  for (const file of rest) await placeFile(file).catch(drop.onFault);
  const isUseless = !hasFolders && !hasListedFonts && !hasImports && !rest.length;
  if (isUseless && drop.all.every(({ isFromFolder }) => isFromFolder)) {
    throw new Error('The folder has no font file, style sheet with fonts, BMFont or spec.');
  }
}

async function reportingFaults(work: (onFault: Drop['onFault']) => Promise<void>): Promise<void> {
  const faults: string[] = [];
  const onFault = (error: unknown) => void faults.push(messageOf(error));
  message.value = undefined;
  await work(onFault).catch(onFault);
  if (faults.length) complain(faults.join('\n'));
}

export const takeDrop = (all: Dropped[]) =>
  reportingFaults((onFault) => sortFiles({ all, left: new Set(all), onFault }));

export const takeFiles = (files: File[]) => takeDrop(files.map(asDropped));

/** For a button that says what the files are for, so that none is taken for a sheet or a BMFont. */
export const placeFiles = (files: File[]) =>
  reportingFaults(async (onFault) => {
    for (const file of files) await placeFile(asDropped(file)).catch(onFault);
  });
