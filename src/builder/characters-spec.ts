/** One item of a font set's `characters`. A string is a preset, a script's name or a range such as `U+0400-04FF`. */
export type CharactersItem =
  | string
  | { text: string }
  | { file: string; encoding?: string }
  | { encoding: string }
  | { icons: string[] }
  | { exclude: CharactersItem | CharactersItem[] };
