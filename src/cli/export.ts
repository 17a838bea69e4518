import { type Command, InvalidArgumentError, Option } from 'commander';
import { EXPORT_FORMATS } from '../formats/format-names.js';
import { cssColor, numberFrom, sidesUpTo, wholeNumberFrom } from './flag-values.js';
import { addFontFlags } from './font-flags.js';

function shadowOffsets(text: string) {
  const [, x, y, blur = 0] = /^(-?\d\d?),(-?\d\d?)(?:,(\d\d?))?$/.exec(text.replace(/\s|px/g, '')) ?? [];
  if (x === undefined)
    throw new InvalidArgumentError('Expected whole pixels under 100, such as 1,1 or 0,2,4.');
  return { x: +x, y: +y, blur: +blur };
}

const choice = (flags: string, description: string, choices: readonly string[]) =>
  new Option(flags, description).choices(choices);

export function addExportCommand(program: Command): void {
  const command = program
    .command('export')
    .description("write fonts in another tool's format, and print the files' paths")
    .argument('[source]', 'a spec, an asset folder, a font file or a folder of font files')
    .addOption(choice('-f, --format <name>', 'what to write', EXPORT_FORMATS).makeOptionMandatory())
    .option('-o, --out <dir>', 'where to write (default: font-export)')
    .option('--name <name>', "of the files, or of the font stack (default: from the font's id)");
  addFontFlags(command)
    .option('--outline <px>', 'the width of the outline that --outline-color paints', numberFrom(0, 64))
    .addOption(
      choice('--rasterizer <name>', 'what draws fonts of one size (default: freetype)', [
        'freetype',
        'portable',
      ]),
    )
    .optionsGroup('For BMFont and sheet:')
    .option('--page-size <WxH>', 'the greatest size of a page (default: 2048)', sidesUpTo(8192))
    .option('--padding <px>', 'clear pixels around each glyph (default: 0)', wholeNumberFrom(0, 127))
    .option('--spacing <px>', 'between glyphs (default: 1; 0 in a sheet)', wholeNumberFrom(0, 127))
    .option('--power-of-two', "make a page's sides powers of two")
    .option('--square', 'make pages square')
    .addOption(choice('--image <kind>', 'the kind of pages (default: png)', ['png', 'tga']))
    .option('--sdf', 'write signed distance fields')
    .option('--msdf', 'write multi-channel distance fields, which keep corners sharp')
    .optionsGroup('For --sdf, --msdf and pbf:')
    .option('--radius <px>', 'the distance that the values span (default: 8)', wholeNumberFrom(1, 127))
    .option(
      '--cutoff <fraction>',
      'of the values inside the shape (default: 0.5; pbf 0.25)',
      numberFrom(0.01, 0.99),
    )
    .optionsGroup('For BMFont, sheet and tigr:')
    .option('--color <color>', 'the fill (default: white, for an engine to tint)', cssColor)
    .option('--outline-color <color>', 'paint the outline', cssColor)
    .option('--shadow <x,y[,blur]>', 'paint a shadow, in device px', shadowOffsets)
    .option('--shadow-color <color>', "the shadow's colour (default: black)", cssColor)
    .optionsGroup('For one format:')
    .addOption(choice('--bits <n>', 'c: bits a pixel (default: 1, or 8 for gray)', ['1', '2', '4', '8']))
    .addOption(
      choice('--codepage <name>', 'tigr: its characters (default: 1252)', ['ascii', '1252', 'utf32']),
    )
    .option('--combine', 'pbf: one stack of all the fonts, in their order')
    .option('--overwrite', 'pbf: write the ranges that exist already too')
    .action(async (source, flags) => (await import('./export-action.js')).exportToFolder(source, flags));
}
