/** Dropped and chosen files: each finds its place in the spec by what it holds. */
import type { FaceInfo } from '../../../builder/faces/face-info.js';
import { fontFileError, openFontFile, recognise } from '../../../builder/faces/font-file.js';
import { enlargement } from '../../../builder/faces/match-face.js';
import { messageOf } from '../../../builder/message-of.js';
import { codeOf } from '../../../builder/missing-notice.js';
import { pathsNamedBy } from '../../../builder/spec/named-paths.js';
import type { FontWeight } from '../../../font/font-properties.js';
import { decodeText, markedEncoding } from '../../../font/text-decoding.js';
import { MAX_UPLOAD_BYTES } from '../../protocol.js';
import { baseName, keepFile, keptFiles, missingPaths, namesakes } from './files.js';
import { complain, message, tell } from './messages.js';
import { currentSet, draft, editSet, FIRST_SET, replaceDraft, withSet } from './spec.js';
import { readSpec } from './spec-text.js';
import { changeView, showVariant } from './view.js';

const FONT_NAME = /\.([ot]t[fcb]|woff2?|bdf|pcf|gz|zip|fnt|eot|fon)$/i;
const FIRST_PRIVATE = 0xe000;

const joined = <Item>(items: Item[], item: Item) => [...new Set([...items, item])];

function weightOf({ weight, axes }: FaceInfo): FontWeight {
  if (weight === 400 || axes.some(({ tag }) => tag === 'wght')) return 'normal';
  return weight === 700 ? 'bold' : weight;
}

/**
 * The first font takes the place of a lone family that has no file. Later ones join it, except that a bitmap font
 * which lacks the set's sizes starts a set of its own.
 */
function declareFont(path: string, [face]: FaceInfo[]): void {
  const family = face.family.trim() || path.replace(FONT_NAME, '');
  const { fonts } = draft.value;
  const { families, styles, weights, sizes } = currentSet.value;
  const isFirst = families.length < 2 && !Object.hasOwn(fonts, families[0]);
  const siblings = Object.hasOwn(fonts, family) ? fonts[family] : [];
  const { pixelSizes } = face;
  const lacksSizes = sizes.some((size) => enlargement(face, +size) === Infinity);
  const isAlone = isFirst || (lacksSizes && !siblings.length);
  const set = {
    families: joined(isAlone ? [] : families, family),
    styles: joined(isAlone ? [] : styles, face.style),
    weights: joined(isAlone ? [] : weights, weightOf(face)),
    sizes: isAlone && pixelSizes.length ? pixelSizes : sizes,
  };
  const spec = { ...draft.value, fonts: { ...fonts, [family]: [...siblings, { file: path }] } };
  if (isAlone && !isFirst) {
    replaceDraft({ ...spec, fontSets: [...spec.fontSets, { ...FIRST_SET, ...set }] });
    changeView({ setIndex: spec.fontSets.length });
  } else replaceDraft(withSet(set, spec));
  showVariant({ fontFamily: family, fontStyle: face.style, fontWeight: weightOf(face) });
}

function declarePicture(path: string): void {
  const { glyphs = {} } = currentSet.value;
  let codePoint = FIRST_PRIVATE;
  while (codeOf(codePoint) in glyphs) codePoint++;
  editSet({ glyphs: { ...glyphs, [codeOf(codePoint)]: path } });
}

/** A spec that was saved elsewhere names files by other paths. Those that the page has already go by their name. */
export async function openSpec(file: File): Promise<void> {
  try {
    replaceDraft(readSpec(decodeText(new Uint8Array(await file.arrayBuffer()))));
  } catch (cause) {
    throw new Error(`${file.name}: ${messageOf(cause)}`, { cause });
  }
  changeView({ setIndex: 0 });
  const unnamed = new Map(keptFiles.value);
  for (const path of pathsNamedBy(draft.value)) unnamed.delete(path);
  for (const path of missingPaths.value) {
    const kept = unnamed.get(baseName(path));
    if (kept && !namesakes.value.includes(path)) await keepFile(path, kept.blob, kept.faces);
  }
}

/** A font that was dropped under its own family's name is not replaced by another family's file. */
function isOtherFamily(path: string, [face]: FaceInfo[]): boolean {
  const kept = keptFiles.value.get(path)?.faces?.[0].family.trim();
  return !!kept && kept !== face.family.trim() && Object.hasOwn(draft.value.fonts, kept);
}

function freePath(name: string): string {
  const taken = pathsNamedBy(draft.value).map(baseName);
  let path = name;
  for (let n = 2; taken.includes(path); n++) path = name.replace(/(?=\.)|$/, `-${n}`);
  return path;
}

/** `place` is the path of the spec that the user chose it for. */
export async function takeFile(file: File, place?: string): Promise<void> {
  if (file.size > MAX_UPLOAD_BYTES)
    throw new Error(`${file.name} is over the limit of ${MAX_UPLOAD_BYTES / 2 ** 20} MB`);
  // A copy, since a File stops being readable once the one on disk changes.
  const bytes = new Uint8Array(await file.arrayBuffer());
  const isFont = recognise(bytes) || FONT_NAME.test(file.name);
  const font = isFont
    ? await openFontFile(bytes).catch((error) => Promise.reject(fontFileError(file.name, error)))
    : undefined;
  const isPicture = String.fromCharCode(...bytes.subarray(0, 4)) === '\x89PNG';
  if (!font && !isPicture && !markedEncoding(bytes) && bytes.includes(0)) {
    throw new Error(`${file.name} is not a font, a PNG picture, a text or a spec`);
  }

  const named = place ?? pathsNamedBy(draft.value).find((path) => baseName(path) === file.name);
  if (!place && named && namesakes.value.includes(named)) {
    throw new Error(`The spec names ${file.name} in several folders. Choose each by its button under Fonts.`);
  }
  const isNew = !named || (!place && font && isOtherFamily(named, font.faces));
  const path = isNew ? freePath(file.name) : named;
  if (keptFiles.value.has(path) && !isNew) tell(`Replaced ${path}.`);
  if (isNew && named) tell(`The spec has a ${file.name} already, so this one is called ${path}.`);
  await keepFile(path, new Blob([bytes]), font?.faces);
  if (!isNew) return;
  if (font) declareFont(path, font.faces);
  else if (isPicture) declarePicture(path);
  else editSet({ characters: [...(currentSet.value.characters ?? ['default']), { file: path }] });
}

const isSpec = async (file: File) => /\.json[c5]?$/i.test(file.name) && /fontSets/.test(await file.text());

/** A spec goes first, so that the files that came with it fall into its places. */
export async function takeFiles(files: Iterable<File>): Promise<void> {
  const given = [...files];
  const areSpecs = await Promise.all(given.map(isSpec));
  const faults: string[] = [];
  const note = (error: unknown) => faults.push(messageOf(error));
  message.value = undefined;
  for (const file of given.filter((_, i) => areSpecs[i])) await openSpec(file).catch(note);
  for (const file of given.filter((_, i) => !areSpecs[i])) await takeFile(file).catch(note);
  if (faults.length) complain(faults.join('\n'));
}
