// dist/build-worker.js: the child process that a `BakeProcess` starts. It answers each order with a font's files.
import { messageOf } from '../builder/message-of.js';
import { type BakeOrder, bakeAssets } from '../node/build/bake-assets.js';
import type { BakeReply } from '../node/build/bake-process.js';
import { createFreeTypeRasterizer } from '../node/freetype/rasterizer.js';

const rasterizer = createFreeTypeRasterizer();

// Ctrl+C reaches the whole process group. The parent decides what it means, and this process ends with it.
for (const signal of ['SIGINT', 'SIGHUP']) process.on(signal, () => {});
process.on('disconnect', () => process.exit());

process.on('message', async (order: BakeOrder) => {
  const reply: BakeReply = await bakeAssets(order, rasterizer).then(
    (assets) => ({ assets }),
    (error) => ({ error: messageOf(error) }),
  );
  if (process.connected) process.send?.(reply);
});
