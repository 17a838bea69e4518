// dist/build-worker.js: the child process that a `BakeProcess` starts. It answers each order with a font's files.
import { answerOrders } from '../node/build/answer-orders.js';
import { type BakeOrder, bakeAssets } from '../node/build/bake-assets.js';
import { createFreeTypeRasterizer } from '../node/freetype/rasterizer.js';

const rasterizer = createFreeTypeRasterizer();

answerOrders((order: BakeOrder) => bakeAssets(order, rasterizer));
