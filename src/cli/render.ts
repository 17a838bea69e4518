import { type Command, Option } from 'commander';
import { MAX_CANVAS_SIDE, MAX_TEXT_LENGTH } from '../font/limits.js';
import { cssColor, numberFrom, wholeNumberFrom, wordSegmenter } from './flag-values.js';
import { addFontFlags } from './font-flags.js';

export function addRenderCommand(program: Command): void {
  const command = program
    .command('render')
    .description('draw text to a PNG or QOI file')
    .argument('<text>', 'the text, or - to read it from stdin')
    .option('-o, --out <file>', 'a .png or .qoi file, or - for a PNG on stdout')
    .addOption(new Option('--output <file>', 'the same as --out').conflicts('out'))
    .option('--color <colour>', 'of the text (default: black)', cssColor)
    .option('--background <colour>', 'behind it (default: transparent)', cssColor)
    .option('--padding <px>', 'CSS px on every side (default: 0)', numberFrom(0, MAX_CANVAS_SIDE))
    .option('--width <px>', 'wrap the text to this many CSS px', numberFrom(1, MAX_CANVAS_SIDE))
    .addOption(
      new Option('--align <side>', 'of the lines').choices([
        'left',
        'center',
        'right',
        'justify',
        'start',
        'end',
      ]),
    )
    .addOption(
      new Option('--wrap <style>', 'balance evens out the lines (default: greedy)').choices([
        'greedy',
        'balance',
      ]),
    )
    .addOption(
      new Option('--word-break <rule>', 'keep-all keeps Korean and other CJK words whole').choices([
        'normal',
        'keep-all',
      ]),
    )
    .option(
      '--segment <locale>',
      "break scripts without spaces at words, by this Node's dictionary",
      wordSegmenter,
    )
    .option(
      '--reveal <n>',
      'draw only the first n UTF-16 units, each in its final place',
      wholeNumberFrom(0, MAX_TEXT_LENGTH),
    )
    .option('--exact', 'blend as every engine can (default for scalable fonts)')
    .option('--no-exact', 'blend as fonts of one size do by default')
    .option('--scalable', 'draw as a scalable font does: unhinted, on quarter pixels')
    .addOption(
      new Option(
        '--rasterizer <name>',
        'what draws a font of one size (default: freetype, if installed)',
      ).choices(['freetype', 'portable']),
    )
    .addOption(
      new Option('--missing <what>', 'for characters that the font lacks')
        .choices(['fail', 'box', 'skip'])
        .default('fail'),
    );
  addFontFlags(command, { isOneFont: true }).action(async (text, flags) =>
    (await import('./render-action.js')).render(text, flags),
  );
}
