/**
 * Syllables of the scripts without spaces: Thai, Lao, Khmer, Burmese and the Tai scripts. Spelling does not always
 * show where one ends, so there are two questions: is an index surely inside one, and does one surely start there?
 *
 * Each character has a role:
 *   C  a consonant                        L  a vowel that is written before its consonant, as เ
 *   I  a vowel that stands alone          V  any other vowel, a tone mark, or a consonant written as a mark
 *   S  stacks the next consonant          K  silences its consonant, or shows that it ends the syllable
 *   F  any other sign that follows a syllable
 */
import { syllableRoleAt, wordKindAt } from './characters.js';

const isThaiOrLao = (unit: number) => unit >= 0xe00 && unit <= 0xeff;
const isBurmese = (unit: number) =>
  (unit >= 0x1000 && unit <= 0x109f) ||
  (unit >= 0xa9e0 && unit <= 0xa9ff) ||
  (unit >= 0xaa60 && unit <= 0xaa7f);

/** Lao's letters lie in the order of Thai's, so one set of rules serves both. */
function thaiAt(text: string, index: number): string {
  const unit = text.charCodeAt(index);
  return isThaiOrLao(unit) ? String.fromCharCode(unit & ~0x80) : ' ';
}

/** Short a, and Lao's short o, which a consonant must follow. */
const OPEN_VOWELS = '\u0e31\u0e3b';
/** Sara a and sara am, which nothing follows. */
const CLOSING_VOWELS = '\u0e30\u0e33';
const USUAL_FINALS = 'กงญดนบมยว';
/** The last two are the places of Lao's ໜ and ໝ. */
const NEVER_FINAL = 'ฉผฝหฮ\u0e5c\u0e5d';
const FIRST_IN_CLUSTER = 'กขคตปพ';
const SECOND_IN_CLUSTER = 'รลว';

/** The roles of `count` characters from `index`, with a space for each that has none. */
function rolesFrom(text: string, index: number, count: number): string {
  let roles = '';
  for (let i = index; i < index + count; i++) roles += syllableRoleAt(text, i) || ' ';
  return roles;
}

/** Whether the characters on both sides of an index are sure to be of one syllable. */
export function isInsideSyllable(text: string, index: number): boolean {
  if (!syllableRoleAt(text, index)) return false;
  const before = rolesFrom(text, index - 1, 1);
  const after = rolesFrom(text, index, 4);
  const unit = text.charCodeAt(index);
  if (before === ' ') return false;
  if (/[LS]/.test(before) || /^([VSKF]|CV?K)/.test(after)) return true;
  // In Burmese the upper consonant of a stack ends the syllable before it.
  if (isBurmese(unit)) return after.startsWith('CS');
  if (!isThaiOrLao(unit) || after[0] !== 'C') return false;
  const isAfterOpenVowel = (at: number) => OPEN_VOWELS.includes(thaiAt(text, at));
  const hasToneMark = before === 'V' && isAfterOpenVowel(index - 2) && after[1] !== 'V';
  return isAfterOpenVowel(index - 1) || hasToneMark || /^CCV?K/.test(after);
}

/** Whether a Thai or Lao consonant is sure to open a syllable. `before` and `after` are roles. */
function opensThaiSyllable(text: string, index: number, before: string, after: string): boolean {
  const [previous, own, next] = [-1, 0, 1].map((offset) => thaiAt(text, index + offset));
  if (CLOSING_VOWELS.includes(previous)) return true;
  const followsFinal = before === 'VC' && USUAL_FINALS.includes(previous);
  // A bare consonant before this one may open the syllable itself, as in ครับ, หมา or สบาย.
  if (before[1] === 'C' && (!followsFinal || SECOND_IN_CLUSTER.includes(own))) return false;
  // In เปรี้ยะ or เดือะ, these letters are part of the vowel.
  if ('ยวอ'.includes(own) && next === '\u0e30') return false;
  const opensCluster = FIRST_IN_CLUSTER.includes(own) && SECOND_IN_CLUSTER.includes(next) && after[2] === 'V';
  const hasVowel = after[1] === 'V' || (next === 'อ' && after[2] !== 'V');
  return hasVowel || NEVER_FINAL.includes(own) || (followsFinal && opensCluster);
}

/** Whether a syllable is sure to start or end at an index. */
export function isSyllableEdge(text: string, index: number): boolean {
  const [previous, role] = [syllableRoleAt(text, index - 1), syllableRoleAt(text, index)];
  if (!previous && !role) return false;
  // Beside a word of another script, but not beside punctuation.
  if (!previous) return !!wordKindAt(text, index - 1) && wordKindAt(text, index) === 'L';
  if (!role) return /[LN]/.test(wordKindAt(text, index));
  if (isInsideSyllable(text, index)) return false;

  const unit = text.charCodeAt(index);
  // Burmese marks every consonant that ends a syllable.
  if (role !== 'C' || isBurmese(unit)) return true;
  const before = rolesFrom(text, index - 2, 2);
  const after = rolesFrom(text, index, 6);
  if (isThaiOrLao(unit)) return opensThaiSyllable(text, index, before, after);
  return /^C(SC)*V/.test(after) && (previous !== 'C' || before[0] === 'V');
}
