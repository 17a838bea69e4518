/** The `bitmaptext` command. A command's file only declares it, and imports what does the work when it runs. */
import { Command, CommanderError } from 'commander';
import { messageOf } from '../builder/message-of.js';
import { addBuildCommand } from './build.js';
import { addBundleCommand } from './bundle.js';
import { addExportCommand } from './export.js';
import { addImportCommand } from './import.js';
import { addInitCommand } from './init.js';
import { addInspectCommand } from './inspect.js';
import { complain } from './output.js';
import { addRenderCommand } from './render.js';
import { addStudioCommand } from './studio.js';
import { UsageError } from './usage-error.js';

const COMMANDS: ((program: Command) => void)[] = [
  // One line a command, in the order of the help.
  addInitCommand,
  addBuildCommand,
  addBundleCommand,
  addRenderCommand,
  addStudioCommand,
  addImportCommand,
  addExportCommand,
  addInspectCommand,
];

function createProgram(): Command {
  const program = new Command('bitmaptext')
    .description('Builds fonts that draw the same pixels in every browser and in Node.')
    .version(BITMAPTEXT_VERSION, '-v, --version')
    .exitOverride();
  for (const addCommand of COMMANDS) addCommand(program);
  return program;
}

/** Sets the exit code: 0 done, 1 failed, 2 wrong usage. BITMAPTEXT_DEBUG=1 shows a failure's stack. */
export async function runProgram(args: string[]): Promise<void> {
  try {
    await createProgram().parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) {
      // Commander has printed its message, or the help that was asked for.
      process.exitCode = error.exitCode ? 2 : 0;
      return;
    }
    if (process.env.BITMAPTEXT_DEBUG) console.error(error);
    else complain(messageOf(error));
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
}
