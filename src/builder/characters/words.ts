/** The stretches of a text that a font may shape as a whole, across its clusters. */
import { MAX_CLUSTER_LENGTH, MAX_OPERATOR_RUN } from '../../font/limits.js';

/** Far more than the words of an app. Those past it are not looked at. */
const MAX_WORDS = 50_000;

const OPERATOR = '[!#-&*+\\-./:-@\\\\^_|~]';
const OPERATOR_RUN = `${OPERATOR}{${MAX_OPERATOR_RUN + 1},${MAX_CLUSTER_LENGTH}}`;
/** The blocks from Hebrew to Myanmar, and those of the other scripts of South and Southeast Asia. */
const SHAPED_WORD = '(?:(?=[\u0590-\u109f\u1700-\u1cff\ua800-\uabff])[\\p{L}\\p{M}]\u200d?){1,128}';

const KINDS = {
  /** What a programming font may join, beyond the short runs that every build bakes. */
  operators: OPERATOR_RUN,
  /** A word of a script whose letters may change with their neighbours. */
  shaped: SHAPED_WORD,
};
type WordKind = keyof typeof KINDS;

const patternsOf = (wrap: (source: string) => RegExp) =>
  Object.fromEntries(Object.entries(KINDS).map(([kind, source]) => [kind, wrap(source)]));
const ANYWHERE = patternsOf((source) => new RegExp(source, 'gu'));
const WHOLE = patternsOf((source) => new RegExp(`^${source}$`, 'u'));

const ONLY_OPERATORS = new RegExp(`^${OPERATOR}+$`);
export const isOperators = (text: string) => ONLY_OPERATORS.test(text);

/** A text's distinct words of those kinds. */
export function wordsIn(text: string, kinds = Object.keys(KINDS) as readonly WordKind[]): string[] {
  return kinds.flatMap((kind) => {
    const words = new Set<string>();
    for (const [word] of text.matchAll(ANYWHERE[kind])) if (words.add(word).size === MAX_WORDS) break;
    return [...words];
  });
}

export const wordsOfKind = (kind: WordKind, words: readonly string[] = []) =>
  words.filter((word) => WHOLE[kind].test(word));
