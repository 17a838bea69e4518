import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { MAX_INPUT_BYTES } from '../builder/build-limits.js';
import { plural } from '../builder/missing-notice.js';
import { encodeFont, fontFiles, fontModule } from '../font/font-encoder.js';
import { kerningPairs } from '../font/kerning.js';
import { decodeText, detectEncoding } from '../font/text-decoding.js';
import { AssetFolder } from '../node/build/asset-folder.js';
import { moduleFileName } from '../node/build/extras.js';
import { readInput } from '../node/build/read-input.js';
import { type FileImportOptions, importFile, standardEncodingName } from '../node/formats/import-file.js';
import { notice, say } from './output.js';
import { UsageError } from './usage-error.js';

interface ImportFlags extends FileImportOptions {
  out?: string;
  module?: boolean;
  characters?: string;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    // A list of characters is often too long to be a path at all.
    return false;
  }
}

async function charactersOf({ characters: value, encoding }: ImportFlags): Promise<string | undefined> {
  if (value === undefined) return undefined;
  if (value.startsWith('text:')) return value.slice('text:'.length);
  const isPath = isFile(value) || /^[\w/\\. -]*\w\.txt$/i.test(value);
  if (!isPath) return value;
  const bytes = await readInput(value, MAX_INPUT_BYTES);
  if (!encoding && detectEncoding(bytes) === 'windows-1252') {
    notice(`${value} is not UTF-8, so it was read as Windows-1252; give --encoding if that is wrong.`);
  }
  return decodeText(bytes, encoding && (await standardEncodingName(encoding)));
}

export async function importToFolder(file: string, flags: ImportFlags): Promise<void> {
  for (const name of ['out', 'family', 'characters', 'encoding'] as const) {
    if (flags[name] === '') throw new UsageError(`--${name} cannot be empty`);
  }
  const characters = await charactersOf(flags);
  const { font, properties, notices } = await importFile(file, { ...flags, characters });
  const id = properties.idString;
  const data = encodeFont(id, font);

  const folder = new AssetFolder(flags.out ?? 'font-assets');
  const earlier = folder.fonts.get(id);
  const files = fontFiles(data);
  // An app may import the module that an earlier run wrote.
  if (flags.module || folder.has(moduleFileName(id))) files[moduleFileName(id)] = fontModule(data);
  folder.put({ id, source: basename(file) }, files);
  folder.saveManifest();

  if (folder.notice) notices.push(folder.notice);
  if (earlier && earlier.source !== basename(file)) {
    notices.push(`This replaces the font of the same id from ${earlier.source}; --family keeps them apart.`);
  }
  for (const text of notices) notice(text);
  let pairs = 0;
  for (const _ of kerningPairs(font)) pairs++;
  say(
    `Imported ${plural(font.glyphs.length, 'glyph')} and ${plural(pairs, 'kerning pair')} into ${folder.directory}`,
  );
  process.stdout.write(`${id}\n`);
}
