import type { ChildProcess } from 'node:child_process';
import { sourceOf } from '../../builder/build-report.js';
import type { BakedAssets, BakeTask } from './bake-assets.js';
import { takeWorker } from './worker-process.js';

export type BakeReply<Assets> = { assets: Assets } | { error: string };
type Crash = { crash: string };

/**
 * Bakes one font at a time in a child process, which starts again if it dies. A thread would start a little
 * sooner, but a font that crashes FreeType would take the whole build with it.
 */
export class BakeProcess<Task extends Pick<BakeTask, 'job'> = BakeTask, Assets = BakedAssets> {
  private child?: ChildProcess;
  private exited?: Promise<void>;
  private answer?: (reply: BakeReply<Assets> | Crash) => void;

  constructor(private readonly scriptPath: string) {}

  private start(): ChildProcess {
    if (this.child) return this.child;
    const child = takeWorker(this.scriptPath);
    child.on('message', (reply) => this.answer?.(reply as BakeReply<Assets>));
    this.exited = new Promise<string>((resolve) => {
      child.on('exit', (code, signal) => resolve(signal ?? `exit code ${code}`));
      child.on('error', (error) => resolve(error.message));
    }).then((crash) => {
      this.child = undefined;
      this.answer?.({ crash });
    });
    this.child = child;
    return child;
  }

  async bake(task: Task): Promise<Assets> {
    const child = this.start();
    const reply = await new Promise<BakeReply<Assets> | Crash>((resolve) => {
      this.answer = resolve;
      // A failure to send means that the child is gone, which `exited` reports.
      child.send(task, () => {});
    });
    if ('crash' in reply) {
      throw new Error(
        `The rasterizer crashed on ${sourceOf(task.job)} (${reply.crash}); the file may be damaged`,
      );
    }
    if ('error' in reply) throw new Error(reply.error);
    return reply.assets;
  }

  async close(): Promise<void> {
    this.child?.kill('SIGKILL');
    await this.exited;
  }
}
