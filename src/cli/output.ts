/** All that is not a command's result goes to stderr. */

/** Names come from specs and font files, and a control character in one must not reach the terminal. */
const printable = (text: string) => text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');

export function say(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}

/** A command's result. */
export function print(lines: string[]): void {
  process.stdout.write(`${printable(lines.join('\n'))}\n`);
}

export const printJson = (value: unknown) => print([JSON.stringify(value, null, 2)]);

export const notice = (text: string) => say(`notice: ${text}`);

export const complain = (text: string) => say(`error: ${text}`);

export { formatBytes } from '../builder/format-bytes.js';
