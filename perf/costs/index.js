/**
 * Every file here that exports `costs` adds rows to the benchmark; what they run as a process goes in scripts/.
 * A cost has a `name`, and a `measure({ scratch, fonts })` that gives rows of `{ what, value, unit, limit }`.
 * `scratch` is an empty folder, and `fonts` the folder of the built ../fonts.json.
 */
import { gather } from '../gather.js';

export const COSTS = await gather(import.meta.url, 'costs');
