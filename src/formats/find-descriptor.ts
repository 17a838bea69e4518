/** People often hand over a font's image in place of the descriptor that names it. */
import { recordsOf } from './bmfont/read-descriptor.js';
import { baseNameOf, pathBeside, stemOf } from './common/file-names.js';
import { decodeName } from './common/text-files.js';
import type { ReadOptions } from './reading/imported-font.js';
import { pathsFor, renamedPathsFor } from './reading/page-files.js';
import { isSheetIndex } from './sheets/read-index.js';

const EXTENSIONS = ['fnt', 'xml', 'json', 'font', 'txt'];
/** A folder may be full of other JSON. */
const MAX_CANDIDATES = 64;

/** Those of the image's own name, with or without a page number, come first. */
async function candidatesFor({ file, listBeside }: ReadOptions): Promise<string[]> {
  const stems = [stemOf(file), stemOf(file).replace(/[_.-]?\d+$/, '')];
  const namesakes = stems.flatMap((stem) => EXTENSIONS.map((extension) => `${stem}.${extension}`));
  const listed = (await listBeside?.()) ?? [];
  const others = EXTENSIONS.flatMap((extension) =>
    listed.filter((name) => name.toLowerCase().endsWith(`.${extension}`)),
  );
  return [...new Set([...namesakes, ...others])].slice(0, MAX_CANDIDATES);
}

/** The files that reading a descriptor would try as its pages. Any other file has none, or throws. */
function pagesOf(bytes: Uint8Array, file: string): string[] {
  const records = isSheetIndex(bytes) ? undefined : [...recordsOf(bytes, file, decodeName)];
  if (records && !records.some(({ tag }) => tag === 'char')) return [];
  const named = (records ?? []).flatMap(({ tag, attributes }) =>
    tag === 'page' ? `${attributes.get('file')}` : [],
  );
  const names = named.length ? named : [`${stemOf(file)}.png`];
  const isOneOfSeveral = names.length > 1;
  return names.flatMap((name) => [...pathsFor(name), ...renamedPathsFor({ name, isOneOfSeveral }, file)]);
}

/** The path of a BMFont descriptor or a sheet's index that lies beside an image and has it as a page. */
export async function findDescriptor(options: ReadOptions): Promise<string | undefined> {
  const image = baseNameOf(options.file).toLowerCase();
  for (const name of await candidatesFor(options)) {
    try {
      const bytes = await options.readBeside(name);
      if (bytes && pagesOf(bytes, name).some((page) => page.toLowerCase() === image)) {
        return pathBeside(options.file, name);
      }
    } catch {
      // It is some other file.
    }
  }
  return undefined;
}
