import { messageOf } from '../../builder/message-of.js';
import type { BakeReply } from './bake-process.js';

/** The child's side of a `BakeProcess`. */
export function answerOrders<Order, Assets>(bake: (order: Order) => Promise<Assets>): void {
  // Ctrl+C reaches the whole process group. The parent decides what it means, and this process ends with it.
  for (const signal of ['SIGINT', 'SIGHUP']) process.on(signal, () => {});
  process.on('disconnect', () => process.exit());

  process.on('message', async (order) => {
    const reply: BakeReply<Assets> = await bake(order as Order).then(
      (assets) => ({ assets }),
      (error) => ({ error: messageOf(error) }),
    );
    if (process.connected) process.send?.(reply);
  });
}
