/**
 * The text of dist/bitmaptext-auto.js, and of what `bitmaptext bundle` makes from it:
 *
 *     ((BUNDLED_FONTS) => { the code })([
 *     a spec's fonts, a line each
 *     // The default fonts.
 *     their licences, and those fonts
 *     ]);
 */
import type { BuildResult } from '../../builder/build-report.js';
import { asciiJson } from '../../font/asset-file.js';
import type { FontData } from '../../font/font-encoder.js';

const DEFAULT_FONTS = '// The default fonts.\n';
const END = ']);\n';

/** The fonts of a build with `module`, in the spec's order. */
export function fontDataOf({ fonts, files }: BuildResult): FontData[] {
  const modules = Object.keys(files)
    .filter((name) => name.startsWith('font-') && name.endsWith('.mjs'))
    .map((name) => Buffer.from(files[name]).toString())
    .map((source): FontData => JSON.parse(source.slice(source.indexOf('{'), source.lastIndexOf('}') + 1)));
  const byId = new Map(modules.map((data) => [data.id, data]));
  return fonts.map(({ id }) => byId.get(id) as FontData);
}

/** With only ASCII and no `<`, a line means the same in any encoding, and inside a script tag. */
export const fontEntries = (fonts: FontData[]) =>
  fonts.map((font) => `${asciiJson(font).replaceAll('<', '\\u003c')},\n`).join('');

export const writeAutoScript = (code: string, licences: string, entries: string) =>
  `((BUNDLED_FONTS) => {\n${code}})([\n${DEFAULT_FONTS}/*!\n${licences}*/\n${entries}${END}`;

/** The auto script with other fonts ahead of its own, or in their place. */
export function withFonts(autoScript: string, entries: string, keepsDefaults: boolean): string {
  const start = autoScript.indexOf(DEFAULT_FONTS);
  return autoScript.slice(0, start) + entries + (keepsDefaults ? autoScript.slice(start) : END);
}
