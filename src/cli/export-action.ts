import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { exportColorsOf } from '../builder/export-targets.js';
import { plural } from '../builder/missing-notice.js';
import type { Font } from '../font/model.js';
import {
  type ExportedFiles,
  type ExportOptions,
  exportFont,
  exportMsdf,
  optionsOf,
} from '../formats/export-font.js';
import type { ExportFormat } from '../formats/format-names.js';
import { glyphRanges, noteMapSize } from '../formats/glyph-ranges/write-glyph-ranges.js';
import { stackFolder } from '../formats/writing/export-names.js';
import { atSize } from '../formats/writing/rasterize-font.js';
import { writeFiles } from '../node/build/atomic-files.js';
import type { SourceFont } from '../node/formats/export-sources.js';
import { fontsFromCommandLine, type SourceFlags } from './export-source.js';
import { formatBytes, notice, say } from './output.js';
import { UsageError } from './usage-error.js';

interface ExportFlags extends SourceFlags, Omit<ExportOptions, 'fillColor' | 'shadow' | 'bits'> {
  format: ExportFormat;
  out?: string;
  color?: string;
  shadow?: { x: number; y: number; blur: number };
  shadowColor?: string;
  combine?: boolean;
  overwrite?: boolean;
}

const flagName = (option: string) =>
  option === 'fillColor'
    ? '--color'
    : `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

function optionsFromFlags(flags: ExportFlags): ExportOptions {
  const { format, pageSize, padding, spacing, powerOfTwo, square, image, sdf, msdf, radius, cutoff } = flags;
  if (flags.shadowColor && !flags.shadow) throw new UsageError('--shadow-color needs --shadow');
  if (flags.combine && format !== 'pbf') throw new UsageError('--combine is for --format pbf');
  const taken: string[] = optionsOf(format, sdf, msdf);
  if (sdf && msdf) throw new UsageError('--sdf and --msdf cannot go together');
  if (msdf && !taken.includes('msdf')) {
    throw new UsageError(`--format ${format} cannot hold multi-channel distance fields; use bmfont-xml`);
  }
  if (sdf && !taken.includes('sdf')) throw new UsageError(`--format ${format} cannot hold distance fields`);
  const options: ExportOptions = {
    ...{ pageSize, padding, spacing, powerOfTwo, square, image, sdf, msdf, radius, cutoff },
    fillColor: flags.color,
    outlineColor: flags.outlineColor ?? (flags.outline ? 'black' : undefined),
    shadow: flags.shadow && { ...flags.shadow, color: flags.shadowColor ?? 'black' },
    bits: flags.bits && (+flags.bits as ExportOptions['bits']),
    codepage: flags.codepage,
  };
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || taken.includes(name)) continue;
    const flag = name === 'outlineColor' && !flags.outlineColor ? '--outline' : flagName(name);
    notice(`${flag} has no effect on --format ${format}${sdf ? ' --sdf' : ''}${msdf ? ' --msdf' : ''}.`);
  }
  return options;
}

/** The flags' colours, and where they give none, those of the font's set. */
function withSetColors(
  options: ExportOptions,
  flags: ExportFlags,
  { set, properties }: SourceFont,
): ExportOptions {
  const { fillColor, outlineColor, shadow } = exportColorsOf(set ?? {}, properties.pixelDensity);
  return {
    ...options,
    fillColor: options.fillColor ?? fillColor,
    outlineColor: flags.outlineColor ?? outlineColor ?? options.outlineColor,
    shadow: options.shadow ?? shadow,
  };
}

/** Writes each font's files together, and prints the path that an engine is to be given. */
class ExportFolder {
  private readonly taken = new Set<string>();
  private fileCount = 0;
  private bytes = 0;

  constructor(readonly directory: string) {}

  write(mainName: string, files: ExportedFiles): void {
    // Names that differ only in case would be one file on Windows and macOS.
    if (this.taken.has(mainName.toLowerCase()))
      throw new Error(`Two fonts would both be written as ${mainName}`);
    this.taken.add(mainName.toLowerCase());
    const entries = Object.entries(files);
    const folder = join(this.directory, dirname(entries[0]?.[0] ?? ''));
    writeFiles(folder, Object.fromEntries(entries.map(([name, bytes]) => [basename(name), bytes])));
    this.fileCount += entries.length;
    for (const [, bytes] of entries) this.bytes += bytes.length;
    process.stdout.write(`${join(this.directory, mainName)}\n`);
  }

  get summary(): string {
    return `Wrote ${plural(this.fileCount, 'file')} (${formatBytes(this.bytes)}) to ${this.directory}`;
  }
}

async function writeStacks(
  sources: SourceFont[],
  folder: ExportFolder,
  flags: ExportFlags,
  options: ExportOptions,
) {
  let skipped = 0;
  const skip = (name: string) => {
    const isKept = !flags.overwrite && existsSync(join(folder.directory, name));
    if (isKept) skipped++;
    return isKept;
  };
  const write = (fonts: Font[], name: string) =>
    folder.write(stackFolder(name), glyphRanges(fonts, name, { ...options, skip }));

  const combined = new Map<Font, string>();
  for (const { load, properties, stack } of sources) {
    const font = atSize(await load(), properties);
    noteMapSize(properties, options.onNotice);
    if (flags.combine) combined.set(font, stack);
    else write([font], flags.name ?? stack);
  }
  if (flags.combine) write([...combined.keys()], flags.name ?? [...combined.values()].join());
  if (skipped) say(`Skipped ${plural(skipped, 'existing range')}; --overwrite writes them again`);
}

export async function exportToFolder(argument: string | undefined, flags: ExportFlags): Promise<void> {
  for (const name of ['out', 'name'] as const) {
    if (flags[name] === '') throw new UsageError(`--${name} cannot be empty`);
  }
  const shown = new Set<string>();
  const onNotice = (text: string) => {
    if (!shown.has(text)) notice(text);
    shown.add(text);
  };
  const options = { ...optionsFromFlags(flags), name: flags.name, onNotice };
  const sources = await fontsFromCommandLine(argument, flags, onNotice);
  if (flags.name && sources.length > 1 && !flags.combine) {
    throw new UsageError(`--name is for one font, and there are ${sources.length}`);
  }

  const folder = new ExportFolder(flags.out ?? 'font-export');
  if (flags.format === 'pbf') await writeStacks(sources, folder, flags, options);
  else {
    const write = flags.msdf ? exportMsdf : exportFont;
    for (const source of sources) {
      const { load, properties, oversampling } = source;
      const files = await write(await load(), properties, flags.format, {
        ...withSetColors(options, flags, source),
        oversampling,
      });
      folder.write(Object.keys(files)[0], files);
    }
  }
  say(folder.summary);
}
