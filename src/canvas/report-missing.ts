import { keepLine, type Line } from './prepare-text.js';
import { describeMissing, type Missing, type Settings } from './settings.js';

/**
 * Tells `onMissing` what a line lacks, and throws if the settings say so. `unloaded` are characters whose atlas
 * page is not there. Returns true if any characters are missing.
 */
export function reportMissing(line: Line, settings: Settings, unloaded?: Set<string>): boolean {
  const { font, text, run, selection } = line;
  const lacksCharacters = !!(run.missing || unloaded?.size);
  const isResampled = selection.faces[0]?.isResampled;
  if (!text || !(lacksCharacters || selection.isDefault || isResampled)) return false;

  keepLine();
  if (selection.isDefault) settings.onMissing({ font, characters: [], cause: 'family' });
  if (isResampled) settings.onMissing({ font, characters: [], cause: 'size' });
  if (!lacksCharacters) return false;
  const characters = [...(run.missing ?? []), ...(unloaded ?? [])];
  const missing: Missing = { font, characters, cause: 'characters' };
  settings.onMissing(missing);
  if (settings.missing === 'throw') throw new Error(describeMissing(missing));
  return true;
}
