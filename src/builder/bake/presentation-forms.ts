import { PRESENTATION_FORMS } from '../../font/unicode/tables.js';

let characters: Map<string, number> | undefined;

/** The character that shows an Arabic letter or lam-alef in a contextual form, for fonts that have no shaping rules. */
export function presentationFormOf(letters: readonly number[], form: number): number | undefined {
  characters ??= new Map(
    PRESENTATION_FORMS.split(' ').map((record) => {
      const [character, ...formAndLetters] = record.split(':').map((digits) => Number.parseInt(digits, 36));
      return [formAndLetters.join(), character];
    }),
  );
  return characters.get([form, ...letters].join());
}
