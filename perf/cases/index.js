/**
 * A case races us against a baseline in one engine at a time. It has:
 * - `name`;
 * - `goals`: the engines that it runs in, each with the least speed ratio wanted, or null to just report it;
 * - `needsLayout`, if a page must load the full bundle for it;
 * - `prepare(engine)`, which returns `[ours, baseline]`: two functions that each do the work once.
 *
 * `engine` has the package's public names, `createCanvas(width, height)` for us and `createNativeCanvas` for
 * the baseline. The fonts of ../fonts.json are loaded, and the baseline knows DejaVu Sans as `Native`.
 */
import { cardCases } from './card.js';
import { frameCases } from './frame.js';
import { lengthCases } from './lengths.js';
import { measureCases } from './measure.js';
import { wrapCases } from './wrap.js';

export const CASES = [...frameCases, ...measureCases, ...cardCases, ...lengthCases, ...wrapCases];
