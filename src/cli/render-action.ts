import { extname } from 'node:path';
import { bakeFont } from '../builder/bake/bake-font.js';
import { listCharacters } from '../builder/missing-notice.js';
import { planFonts } from '../builder/plan.js';
import { FontSetGenerator } from '../builder/spec/font-set-generator.js';
import { FontProperties } from '../font/font-properties.js';
import { MAX_TEXT_LENGTH } from '../font/limits.js';
import { decodeText } from '../font/text-decoding.js';
import { layoutText } from '../layout/layout.js';
import type { LayoutOptions } from '../layout/options.js';
import { writeFile } from '../node/build/atomic-files.js';
import { fileError } from '../node/build/file-errors.js';
import { createNodeHost } from '../node/build/node-host.js';
import { readStream } from '../node/build/read-input.js';
import type { LoadedSpec } from '../node/build/spec-file.js';
import { createFamilyFinder } from '../node/fonts/face-finder.js';
import { putFont } from '../runtime/store.js';
import { mirrorOf } from '../text/paragraph/bidi.js';
import type { FontFlags } from './font-flags.js';
import { notice, say } from './output.js';
import { type Framing, pictureOf } from './render-picture.js';
import { specFromFlags } from './spec-from-flags.js';
import { UsageError } from './usage-error.js';

interface RenderFlags extends FontFlags, Framing, Pick<LayoutOptions, 'align'> {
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

/** A bitmap font may have no size of 16 px, so it gets the nearest of its own. */
async function defaultSizeOf({ spec, baseDirectory }: LoadedSpec): Promise<number> {
  const [
    {
      families: [family],
      sizes,
    },
  ] = spec.fontSets;
  const usual = sizes[0] as number;
  const { candidates } = await createFamilyFinder(baseDirectory)({ family, declared: spec.fonts });
  const own = candidates.flatMap(({ pixelSizes }) => (pixelSizes.length ? pixelSizes : usual));
  return own.sort((a, b) => Math.abs(a - usual) - Math.abs(b - usual))[0];
}

/** Bakes the font of the flags into the store, with no more glyphs than the text can need. */
async function bakeFor(text: string, flags: FontFlags): Promise<FontProperties> {
  const loaded = await specFromFlags(flags);
  const { spec, baseDirectory } = loaded;
  if (new FontSetGenerator(spec).getCount() > 1) {
    throw new UsageError('render draws in one font: give one size, density, style and weight');
  }
  const [set] = spec.fontSets;
  if (flags.font && !flags.size) set.sizes = [await defaultSizeOf(loaded)];
  set.characters ??= [{ text }, { text: ` -☺☹${Array.from(new Set(text), mirrorOf).join('')}` }];

  const host = createNodeHost(baseDirectory);
  const {
    jobs: [job],
    failures,
    notices,
  } = await planFonts(spec, host);
  if (!job) throw new Error(failures[0].message);
  const baked = await bakeFont(job, host.rasterizer);
  for (const each of [...notices, ...baked.notices]) notice(each);
  putFont(job.id, baked.font);
  return FontProperties.fromIDString(job.id);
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
    missingGlyph: flags.missing,
  });
  const { code, missingChars } = layout.status;
  const lack =
    missingChars &&
    `${font.fontFamily}${flags.characters ? ', with those --characters,' : ''} lacks ${listCharacters(missingChars)}`;
  const cure = flags.characters ? 'Leave out --characters' : 'Choose another --font';
  if (code) throw new Error(`${lack}. ${cure}, add a --fallback, or use --missing box`);
  if (lack) notice(lack);

  const canvas = pictureOf(layout, flags);
  const bytes = canvas.toBuffer(type);
  if (path === '-') return void process.stdout.write(bytes);
  writeFile(path, bytes);
  say(`Wrote ${path}: ${canvas.width}×${canvas.height}`);
}
