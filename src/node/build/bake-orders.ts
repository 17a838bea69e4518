import { setImmediate } from 'node:timers/promises';
import { messageOf } from '../../builder/message-of.js';
import type { BakedAssets, BakeOrder } from './bake-assets.js';
import { openBakery, type RasterizerName } from './bakery.js';
import { shareWork } from './share-work.js';

export interface BakeSettings {
  /** How many fonts to bake at once. By default, as many as there are cores and as the work is worth. */
  jobs?: number;
  /** `freetype` by default. `browser` draws the glyphs in an installed Chromium, through Puppeteer. */
  rasterizer?: RasterizerName;
  /** The build stops, keeps the fonts that it has finished, and rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Lanes keep to neighbours, so the sizes and densities of one face go together. */
function groupedByFace<Order extends BakeOrder>(orders: Order[]): Order[] {
  const groups = new Map<unknown, Order[]>();
  for (const order of orders) {
    if (!groups.get(order.job.faces[0])?.push(order)) groups.set(order.job.faces[0], [order]);
  }
  return [...groups.values()].flat();
}

/** Hands over each font as it is baked or fails. Once this has settled, no process runs and nothing more is handed over. */
export async function bakeOrders<Order extends BakeOrder>(
  orders: Order[],
  { jobs, rasterizer = 'freetype', signal }: BakeSettings,
  onBaked: (order: Order, baked: BakedAssets | { error: string }) => Promise<void>,
): Promise<void> {
  signal?.throwIfAborted();
  if (!orders.length) return;
  const bakery = await openBakery(
    rasterizer,
    orders.map(({ job }) => job),
    jobs,
  );
  const ended = new AbortController();
  const aborted = new Promise((resolve) =>
    signal?.addEventListener('abort', resolve, { signal: ended.signal }),
  );
  let handedOver = Promise.resolve();
  try {
    const work = shareWork(groupedByFace(orders), bakery.lanes, async (order, bake) => {
      signal?.throwIfAborted();
      const baked = await bake(order).catch((error) => ({ error: messageOf(error) }));
      // The lane gets its next order first, and bakes that while this font is written.
      const earlier = handedOver;
      handedOver = earlier.then(async () => {
        await setImmediate();
        ended.signal.throwIfAborted();
        await onBaked(order, baked);
      });
      // A failure surfaces where it is next awaited, which may be a bake from now.
      handedOver.catch(() => {});
      await earlier;
    }).then(() => handedOver);
    await Promise.race([work, aborted]);
    signal?.throwIfAborted();
  } finally {
    ended.abort();
    await bakery.close();
  }
}
