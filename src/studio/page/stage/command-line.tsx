import { CopyButton } from '../controls/buttons.js';

interface Props {
  words: string[];
  /** By their options' names, such as `pageSize`. Those that are undefined or false are left out. */
  flags: object;
}

/** For a POSIX shell. */
const quoted = (word: string) => (/^[\w.,/+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

function wordsOfFlag([name, value]: [string, unknown]): string[] {
  if (value === undefined || value === false) return [];
  const flag = `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
  return value === true ? [flag] : [flag, [value].flat().join('x')];
}

/** The command that gives the same bytes as the page. */
export function CommandLine({ words, flags }: Props) {
  const line = ['npx', 'bitmaptext', ...words, ...Object.entries(flags).flatMap(wordsOfFlag)]
    .map(quoted)
    .join(' ');
  return (
    <div class="command">
      <code>{line}</code>
      <CopyButton text={line} what="command" />
    </div>
  );
}
