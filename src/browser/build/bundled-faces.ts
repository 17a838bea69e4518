/** The DejaVu fonts in `dist/fonts/`, listed so that a page fetches only the face that it needs. */
import { BUNDLED_ALIASES, lookUp } from '../../builder/faces/declared-faces.js';
import { recognise } from '../../builder/faces/font-file.js';
import type { Candidate } from '../../builder/faces/match-face.js';
import { messageOf } from '../../builder/message-of.js';
import { fetchBytes } from './fetch-bytes.js';

const FACES: Record<string, string[]> = {
  'DejaVu Sans': ['', 'Bold', 'Oblique', 'BoldOblique', 'ExtraLight'],
  'DejaVu Sans Mono': ['', 'Bold', 'Oblique', 'BoldOblique'],
  'DejaVu Serif': ['', 'Bold', 'Italic', 'BoldItalic'],
};

export const BUNDLED_FAMILIES = Object.keys(FACES);
/** Starts the `file` of a bundled face, which no path in a spec can: a spec's backslashes become slashes. */
export const BUNDLED_PREFIX = 'bundled\\';

export function bundledCandidates(name: string): Candidate[] | undefined {
  const wanted = (lookUp(BUNDLED_ALIASES, name) ?? name).toLowerCase();
  const family = BUNDLED_FAMILIES.find((each) => each.toLowerCase() === wanted);
  if (!family) return undefined;
  return FACES[family].map((face) => ({
    file: `${BUNDLED_PREFIX}${family.replaceAll(' ', '')}${face && '-'}${face}.ttf`,
    index: 0,
    family,
    familyNames: [family],
    fullName: `${family} ${face}`,
    style: /Oblique|Italic/.test(face) ? 'italic' : 'normal',
    weight: face.startsWith('Bold') ? 700 : face === 'ExtraLight' ? 200 : 400,
    width: 100,
    axes: [],
    pixelSizes: [],
  }));
}

/** A bundler leaves `dist/fonts/` behind, which is the usual reason that a file of it does not load. */
export function throwWithAdvice(cause: unknown): never {
  const advice = `Serve the package's dist/fonts/, and give its address as "bundledDirectory".`;
  throw new Error(`${messageOf(cause)}. ${advice}`, { cause });
}

/** The package has them as WOFF2. An app may still serve its copy of an earlier release's folder, with TTF files. */
export function fetchBundled(file: string, directory: URL | undefined): Promise<Uint8Array> {
  const name = file.slice(BUNDLED_PREFIX.length);
  const fetchFont = async (fileName: string) => {
    const url = new URL(fileName, directory);
    const bytes = await fetchBytes(url);
    // Some hosts answer every unknown address with the app's page.
    if (!recognise(bytes)) throw new Error(`Cannot read the font ${url}: what came back is not a font`);
    return bytes;
  };
  return fetchFont(name.replace(/ttf$/, 'woff2')).catch((error) =>
    fetchFont(name).catch(() => throwWithAdvice(error)),
  );
}
