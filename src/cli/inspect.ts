import type { Command } from 'commander';

export function addInspectCommand(program: Command): void {
  program
    .command('inspect')
    .description('show what a font file or an asset folder holds')
    .argument('[path]', 'a font file, an asset folder, or one of its files')
    .option('--families', 'in place of a path: list the bundled and installed families')
    .option('--json', 'print JSON')
    .action(async (path, flags) => (await import('./inspect-action.js')).inspect(path, flags));
}
