import type { CharactersItem } from '../characters-spec.js';
import type { NormalSpec } from './spec-types.js';

function textFilesOf(item: CharactersItem): string[] {
  if (typeof item === 'string') return [];
  if ('exclude' in item) return [item.exclude].flat().flatMap(textFilesOf);
  return 'file' in item ? [item.file] : [];
}

/** The fonts, texts and pictures that a spec names, as it spells them. */
export function pathsNamedBy({ fonts, fontSets }: NormalSpec): string[] {
  const fontFiles = Object.values(fonts).flatMap((faces) => faces.map(({ file }) => file));
  const setFiles = fontSets.flatMap(({ characters = [], glyphs = {}, fill }) => [
    ...characters.flatMap(textFilesOf),
    ...Object.values(glyphs),
    ...(typeof fill === 'object' && 'pattern' in fill ? [fill.pattern] : []),
  ]);
  return [...new Set([...fontFiles, ...setFiles])];
}
