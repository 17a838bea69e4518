import { type Command, Option } from 'commander';

export function addBundleCommand(program: Command): void {
  program
    .command('bundle')
    .description("write one script that makes every canvas draw its text in a spec's fonts")
    .argument('<spec>', 'a font set spec, in JSON')
    .option('-o, --out <file>', 'the script')
    .addOption(new Option('--output <file>', 'the same as --out').conflicts('out'))
    .option('--no-default-fonts', 'leave out Arimo, Tinos, Cousine and the symbols')
    .action(async (spec, flags) => (await import('./bundle-action.js')).bundle(spec, flags));
}
