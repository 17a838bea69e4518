import { type Command, Option } from 'commander';
import { wholeNumberFrom } from './flag-values.js';
import { addFontFlags } from './font-flags.js';

export function addBuildCommand(program: Command): void {
  const command = program
    .command('build')
    .description('build font assets from a spec, or from --font and --size')
    .argument('[spec]', 'a font set spec, in JSON')
    .option('--spec <file>', 'the same as the argument')
    .option('-o, --out <dir>', 'the asset folder (default: font-assets)')
    .addOption(new Option('--output <dir>', 'the same as --out').conflicts('out'))
    .option('-j, --jobs <n>', 'fonts to bake at once (default: one for each core)', wholeNumberFrom(1, 256))
    .option('-w, --watch', 'build again when the spec, or a file that it names, changes')
    .addOption(new Option('--check', 'write nothing, and fail if the assets are stale').conflicts('watch'))
    .option('--force', 'bake even the fonts whose inputs are unchanged')
    .option('--prune', 'remove built fonts that the spec no longer names')
    .option('--images', 'write each atlas as a PNG too')
    .option('--module', 'write each font as an ES module too, with an index.mjs for bundlers')
    .addOption(
      new Option('--rasterizer <name>', 'what draws fonts of one size (default: freetype)').choices([
        'freetype',
        'portable',
        'browser',
      ]),
    );
  addFontFlags(command).action(async (spec, flags) => (await import('./build-action.js')).build(spec, flags));
}
