/** A set's lists as people type them: `12, 14, 16-24:2`. */
import { toNumber } from '../../../builder/spec/axes.js';

const RANGE = /^([\d.]+)(?:-|–|\.\.|:)([\d.]+)(?::([\d.]+))?$/;

export const wordsOf = (text: string) => text.split(/[\s,;]+/).filter(Boolean);

/** Words that are neither numbers nor ranges stay, for the spec's check to judge. */
export function parseList<Item>(text: string, usualStep = 1): Item[] {
  return wordsOf(text.replace(/\s*([-–:])\s*/g, '$1').replace(/\s+px/gi, 'px')).map((word) => {
    const [, start, stop, step = usualStep] = RANGE.exec(word) ?? [];
    return (start ? [start, stop, step].map(toNumber) : toNumber(word)) as Item;
  });
}

export function formatList(items: unknown[], usualStep = 1): string {
  const formatRange = ([start, stop, step]: unknown[]) =>
    `${start}-${stop}${step === usualStep ? '' : `:${step}`}`;
  return items.map((item) => (Array.isArray(item) ? formatRange(item) : item)).join(', ');
}
