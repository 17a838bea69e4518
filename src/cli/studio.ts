import type { Command } from 'commander';
import { wholeNumberFrom } from './flag-values.js';
import { say } from './output.js';
import { UsageError } from './usage-error.js';

export function addStudioCommand(program: Command): void {
  program
    .command('studio')
    .description('serve the builder page and the demos on this machine, and print the address')
    .option(
      '-p, --port <n>',
      'the port; 0 is any free one (default: 4680, or the next free one)',
      wholeNumberFrom(0, 65535),
    )
    .option('-o, --out <dir>', 'the asset folder that the page saves into', 'font-assets')
    .action(async ({ port, out }: { port?: number; out: string }) => {
      if (!out) throw new UsageError('--out needs a folder');
      const { startStudio } = await import('../studio/server/server.js');
      const address = await startStudio(out, port);
      process.stdout.write(`${address}\n`);
      say(`The builder is at this address, and saves into ${out}. The demos are at /public/. Ctrl+C stops.`);
    });
}
