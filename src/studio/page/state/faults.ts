/** Which field a fault belongs beside. */
import { isObject } from '../../../builder/spec/axes.js';
import type { NormalSet } from '../../../builder/spec/spec-types.js';
import { previewFaults, shownOutcome } from './previews.js';
import { checked, currentSet, setIndex } from './spec.js';

/** A font that fails has a message and no path, so it goes to the field whose value the message names. */
function fieldNamedIn(message: string): keyof NormalSet | undefined {
  const { families, fallbacks = [], glyphs = {}, fill } = currentSet.value;
  const names = (values: string[]) => values.some((value) => message.includes(JSON.stringify(value)));
  if (message.includes('sizeOf')) return 'sizeOf';
  if (isObject(fill) && 'pattern' in fill && message.includes(`${fill.pattern}`)) return 'fill';
  if (Object.keys(glyphs).length && /picture/.test(message)) return 'glyphs';
  if (message.includes('is a bitmap font')) return 'sizes';
  if (names(families)) return 'families';
  return names(fallbacks) ? 'fallbacks' : undefined;
}

/** With `part`, only a fault in that key of the set's key. */
export function faultAt(key: keyof NormalSet, part?: string): string | undefined {
  const { fault } = checked.value;
  if (fault) {
    const [, index, faultyKey, faultyPart] = fault.path;
    return index === setIndex.value && faultyKey === key && (!part || faultyPart === part)
      ? fault.reason
      : undefined;
  }
  // The shown font is of this set for certain, and fails as the others of its set do.
  const ofSet = shownOutcome.value?.fault;
  if (ofSet?.path[2] === key) return ofSet.reason;
  return previewFaults.value.find(({ path, message }) => !path.length && fieldNamedIn(message) === key)
    ?.reason;
}
