import type { Command } from 'commander';

export function addInitCommand(program: Command): void {
  program
    .command('init')
    .description("write a fonts.json that suits this folder's project, and print the lines to add")
    .action(async () => (await import('./init-action.js')).init());
}
