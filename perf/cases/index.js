/**
 * Every file here that exports `cases` adds rows to the benchmark. Pages import those files too, so they use no
 * Node module. A case races us against a baseline in one engine at a time. It has:
 * - `name`;
 * - `goals`: the engines that it runs in, each with the least speed ratio wanted, or null to just report it;
 * - `scripts`: what a page must load from dist/, if not `['bitmaptext.min.js']`;
 * - `modules`: modules of dist/ that `engine` must have, by name, such as `{ BitmapTextCanvas: 'canvas.js' }`. A
 *   page imports those that its scripts did not define;
 * - `fonts`: the names of specs in perf/, if not `['fonts.json']`. They are built and loaded;
 * - `prepare(engine)`, which returns or resolves to `[ours, baseline]`: two functions that each do the work once.
 *
 * `engine` has the package's public names, `createCanvas(width, height)` for us, `createNativeCanvas` for the
 * baseline, and `root`, the path or URL of the repository. The baseline knows DejaVu Sans as `Native`.
 */
import { gather } from '../gather.js';

export const CASES = await gather(import.meta.url, 'cases');
