/** Where in a file something stands: a line from 1 in text, a byte offset from 0 in anything else. */
export type Place = { line: number } | { offset: number };

/**
 * A file is damaged, cut short, or of a kind that cannot be read.
 * The message reads like `ui.fnt, line 12: width is "1O", which is not a number`.
 */
export class FormatError extends Error {
  override readonly name = 'FormatError';
  readonly file: string;
  readonly line?: number;
  readonly offset?: number;

  constructor(file: string, place: Place | undefined, problem: string) {
    const where = place && ('line' in place ? `, line ${place.line}` : `, offset ${place.offset}`);
    super(`${file}${where ?? ''}: ${problem}`);
    this.file = file;
    Object.assign(this, place);
  }
}

/** A value from a file, short and with control characters escaped, for a message. */
export const quoted = (value: string) => JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
