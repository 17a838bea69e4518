import { messageOf } from '../../builder/message-of.js';
import type { BakeReply } from './bake-process.js';

/** The child's side of a `BakeProcess`. */
export function serveTasks<Task, Assets>(bake: (task: Task) => Promise<Assets>): void {
  // Ctrl+C reaches the whole process group. The parent decides what it means, and this process ends with it.
  for (const signal of ['SIGINT', 'SIGHUP']) process.on(signal, () => {});
  process.on('disconnect', () => process.exit());

  process.on('message', async (task) => {
    const reply: BakeReply<Assets> = await bake(task as Task).then(
      (assets) => ({ assets }),
      (error) => ({ error: messageOf(error) }),
    );
    if (process.connected) process.send?.(reply);
  });
}
