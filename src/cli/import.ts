import { type Command, InvalidArgumentError, Option } from 'commander';
import { FontProperties, type FontWeight } from '../font/font-properties.js';
import { cssColor, numberFrom, sidesUpTo, wholeNumberFrom } from './flag-values.js';

function weightOf(text: string): FontWeight {
  try {
    return new FontProperties(1, 'Any', null, text.toLowerCase() as FontWeight, 1).fontWeight;
  } catch {
    throw new InvalidArgumentError('Expected normal, bold, bolder, lighter or a number.');
  }
}

export function addImportCommand(program: Command): void {
  program
    .command('import')
    .description("turn another tool's font into font assets, and print its id")
    .argument('<file>', 'a BMFont descriptor, a sprite sheet, or a BDF or PCF font')
    .option('-o, --out <dir>', 'the asset folder (default: font-assets)')
    .option('--family <name>', "the family in the id (default: the file's own)")
    .option('--size <px>', 'the size in the id; glyphs keep their pixels', numberFrom(0.01, 8192))
    .option('--density <ratio>', 'the density that the font was drawn for (default: 1)', numberFrom(0.1, 16))
    .addOption(new Option('--style <style>', 'the style in the id').choices(['normal', 'italic', 'oblique']))
    .option('--weight <weight>', 'the weight in the id', weightOf)
    .option('--encoding <name>', 'of names and codes that are not Unicode, such as shift_jis')
    .option('--color-key <color>', 'a colour of the image that stands for clear', cssColor)
    .addOption(
      new Option('--ink <kind>', "coverage takes the text's colour; color keeps the image's").choices([
        'auto',
        'coverage',
        'color',
      ]),
    )
    .option('--module', 'write the font as an ES module too, for registerFont')
    .optionsGroup('For sheets:')
    .option('--cell <WxH>', "the size of a grid's cells", sidesUpTo(8192))
    .option(
      '--characters <list>',
      'in the order of the cells: text, a text file, ranges, or a name such as cp437',
    )
    .option('--margin <px>', "before a grid's first cell", wholeNumberFrom(0, 8192))
    .option(
      '--spacing <px>',
      "between a grid's cells, or added to a strip's advances",
      wholeNumberFrom(0, 8192),
    )
    .option('--separator <color>', 'between the glyphs of a strip (default: the top left pixel)', cssColor)
    .option('--baseline <px>', "from a cell's top (default: under the capitals)", wholeNumberFrom(0, 8192))
    .option('--proportional', 'advance by the ink and one pixel, not by the cell')
    .action(async (file, flags) => (await import('./import-action.js')).importToFolder(file, flags));
}
