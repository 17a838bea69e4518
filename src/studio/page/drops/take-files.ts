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
import { asDropped, bytesOf, type Dropped } from './dropped-files.js';
import { isDescriptor, isSpec, looksLikeSheet } from './file-kinds.js';
import { contentOf, placeFile, placeOf } from './place-file.js';
import { declareSheets, findDropped, usefulSheets } from './style-sheets.js';

const IMAGE_NAME = /\.(png|tga)$/i;

interface Drop {
  all: Dropped[];
  /** Those that no step has taken yet. */
  left: Set<Dropped>;
  onFault(error: unknown): void;
}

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
    // A style sheet's links depend on its folder, so it is asked for again.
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

/** Keeps a file under a path, and with a style sheet the dropped files that it links to. */
async function keepWithLinks(
  file: Dropped,
  path: string,
  drop: Drop,
  visited = new Set<string>(),
): Promise<void> {
  if (visited.has(path)) return;
  visited.add(path);
  drop.left.delete(file);
  const content = await contentOf(file, path);
  for (const sources of content.links ?? []) {
    const found = sources.flatMap((source) => findDropped(source, drop.all) ?? []);
    for (const each of found) drop.left.delete(each);
    if (found[0]) await keepWithLinks(found[0], sources[0], drop, visited).catch(drop.onFault);
  }
  await keepFile(path, content);
}

/** Says whether any sheet was taken. */
async function takeStyleSheets(drop: Drop, isForSpec: boolean): Promise<boolean> {
  const sheets = await filesWhere(drop, ({ path }) => STYLE_SHEET_NAME.test(path));
  const named = new Map(sheets.map((sheet) => [sheet, placeOf(sheet)]));
  for (const [sheet, path] of named) if (path) await keepWithLinks(sheet, path, drop).catch(drop.onFault);
  const isKnown = isForSpec || [...named.values()].some(Boolean);
  const others = sheets.filter((sheet) => drop.left.has(sheet) && !(isKnown && sheet.isFromFolder));
  const useful = await usefulSheets(others, drop.all, drop.onFault);
  for (const sheet of useful.keys()) await keepWithLinks(sheet, sheet.path, drop);
  declareSheets([...useful.values()]);
  for (const sheet of sheets) drop.left.delete(sheet);
  return isKnown || useful.size > 0;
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
  const hasSheets = await takeStyleSheets(drop, hasSpec);
  const hasImports = await takeImports(drop, hasSpec);
  // A folder has much else in it, such as licences. Where a spec or a sheet lists its fonts, only those count.
  const isWanted = (file: Dropped) =>
    !file.isFromFolder || placeOf(file) || (!hasSheets && FONT_FILE_NAME.test(file.path));
  const rest = [...drop.left].filter(isWanted);
  for (const file of rest) await placeFile(file).catch(drop.onFault);
  if (!hasSheets && !hasImports && !rest.length && drop.all.every(({ isFromFolder }) => isFromFolder)) {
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
