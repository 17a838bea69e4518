import { extname } from 'node:path';
import { listCharacters } from '../builder/missing-notice.js';
import { MAX_TEXT_LENGTH } from '../font/limits.js';
import { decodeText } from '../font/text-decoding.js';
import { layoutText } from '../layout/layout.js';
import type { LayoutOptions } from '../layout/options.js';
import { writeFile } from '../node/build/atomic-files.js';
import { fileError } from '../node/build/file-errors.js';
import { readStream } from '../node/build/read-input.js';
import { notice, say } from './output.js';
import { bakeFor, type RenderFontFlags } from './render-font.js';
import { type Framing, pictureOf } from './render-picture.js';
import { UsageError } from './usage-error.js';

interface RenderFlags extends RenderFontFlags, Framing, Pick<LayoutOptions, 'align' | 'wrap' | 'wordBreak'> {
  segment?: Intl.Segmenter;
  out?: string;
  output?: string;
  missing: 'fail' | 'box' | 'skip';
}

function imageTypeOf(path: string) {
  const extension = extname(path).toLowerCase();
  if (extension === '.png' || path === '-') return 'image/png';
  if (extension === '.qoi') return 'image/qoi';
  throw new UsageError(`--out must end in .png or .qoi, and ${JSON.stringify(path)} does not`);
}

async function readStdin(): Promise<string> {
  try {
    // The line end that closes a file starts no further line.
    return decodeText(await readStream(process.stdin, MAX_TEXT_LENGTH)).replace(/\r?\n$/, '');
  } catch (error) {
    throw fileError('read', 'stdin', error);
  }
}

export async function render(argument: string, flags: RenderFlags): Promise<void> {
  const path = flags.out ?? flags.output;
  if (path === undefined) throw new UsageError('Give the file to write, such as -o hello.png');
  const type = imageTypeOf(path);
  const text = argument === '-' ? await readStdin() : argument;
  const font = await bakeFor(text, flags);

  const layout = layoutText(text, font, {
    maxWidth: flags.width,
    align: flags.align,
    wrap: flags.wrap,
    wordBreak: flags.wordBreak,
    segmenter: flags.segment,
    missingGlyph: flags.missing,
  });
  const { code, missingChars } = layout.status;
  const lack =
    missingChars &&
    `${font.fontFamily}${flags.characters ? ', with those --characters,' : ''} lacks ${listCharacters(missingChars)}`;
  const advice = flags.characters ? 'Leave out --characters' : 'Choose another --font';
  if (code) throw new Error(`${lack}. ${advice}, add a --fallback, or use --missing box`);
  if (lack) notice(lack);

  const canvas = pictureOf(layout, flags);
  const bytes = canvas.toBuffer(type);
  if (path === '-') return void process.stdout.write(bytes);
  writeFile(path, bytes);
  say(`Wrote ${path}: ${canvas.width}×${canvas.height}`);
}
