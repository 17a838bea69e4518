/**
 * Syllables of the scripts without spaces: Thai, Lao, Khmer, Burmese and the Tai scripts. Spelling does not always
 * show where one ends, so an index can be surely inside a syllable, likely at its edge, or surely there.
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
const SARA_A = '\u0e30';
/** Sara a and sara am, which end their syllable. */
const CLOSING_VOWELS = `${SARA_A}\u0e33`;
const USUAL_FINALS = 'กงญดนบมยว';
/** The last two are the places of Lao's ໜ and ໝ. */
const NEVER_FINAL = 'ฉผฝหฮ\u0e5c\u0e5d';
/** Two consonants that can open a syllable together. */
const ONSET = /[กขคตปพ][รลว]|[ดทบฟศส]ร|[บฟ]ล|ห[งญนมยรลว]|อย/;
/** These also serve as vowels, or as parts of one. */
const SEMIVOWELS = 'ยรวอ';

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
  const isAfterItsToneMark = before === 'V' && isAfterOpenVowel(index - 2) && after[1] !== 'V';
  return isAfterOpenVowel(index - 1) || isAfterItsToneMark || /^CCV?K/.test(after);
}

/** How sure it is that a syllable starts at an index. */
const UNKNOWN = 0;
export const LIKELY = 1;
export const CERTAIN = 2;

/** For a Thai or Lao consonant that is not known to be inside a syllable. */
function thaiCertaintyAt(text: string, index: number): number {
  const [earlier, previous, own, next] = [-2, -1, 0, 1].map((offset) => thaiAt(text, index + offset));
  const before = rolesFrom(text, index - 2, 2);
  const after = rolesFrom(text, index, 4);
  if (CLOSING_VOWELS.includes(previous)) return CERTAIN;
  if (OPEN_VOWELS.includes(earlier) && before[1] === 'C' && own !== 'ร') return CERTAIN;
  // In เปรี้ยะ or เดือะ, the semivowel is part of the vowel.
  if (ONSET.test(previous + own) || (SEMIVOWELS.includes(own) && next === SARA_A)) return UNKNOWN;

  const followsFinal = /[CV]C/.test(before) && USUAL_FINALS.includes(previous);
  const isOnsetWithVowel = ONSET.test(own + next) && after[2] === 'V';
  // อ is a vowel unless it has one of its own, as in อีก or อยู่.
  const isBeforeVowelO =
    next === 'อ' && after[2] !== 'V' && !(thaiAt(text, index + 2) === 'ย' && after[3] === 'V');
  // Before ออ, as in การออก, this is nearly always a final, and the first อ opens the next syllable.
  if (isBeforeVowelO && thaiAt(text, index + 2) === 'อ' && !NEVER_FINAL.includes(own)) return UNKNOWN;
  const hasVowel = after[1] === 'V' || isBeforeVowelO;
  // A bare consonant before this one may open the syllable itself, as in สบาย.
  if (hasVowel || NEVER_FINAL.includes(own)) return before[1] !== 'C' || followsFinal ? CERTAIN : LIKELY;
  // After a vowel, the first of the two may close the syllable before, as in รูปร่าง.
  if (isOnsetWithVowel) return followsFinal ? CERTAIN : LIKELY;
  // Two bare consonants are a syllable with an unwritten vowel, as in คน.
  const isBarePair = after[1] === 'C' && after[2] !== 'V' && !SEMIVOWELS.includes(own) && before !== 'LC';
  return isBarePair ? LIKELY : UNKNOWN;
}

export function syllableEdgeCertaintyAt(text: string, index: number): number {
  const [previous, role] = [syllableRoleAt(text, index - 1), syllableRoleAt(text, index)];
  if (!previous && !role) return UNKNOWN;
  if (!previous || !role) {
    const isBesideOtherWord = wordKindAt(text, index - 1) && /[LN]/.test(wordKindAt(text, index));
    return isBesideOtherWord ? CERTAIN : UNKNOWN;
  }
  if (isInsideSyllable(text, index)) return UNKNOWN;

  const unit = text.charCodeAt(index);
  // Burmese marks every consonant that ends a syllable.
  if (role !== 'C' || isBurmese(unit)) return CERTAIN;
  if (isThaiOrLao(unit)) return thaiCertaintyAt(text, index);
  if (!/^C(SC)*V/.test(rolesFrom(text, index, 6))) return UNKNOWN;
  return previous !== 'C' || syllableRoleAt(text, index - 2) === 'V' ? CERTAIN : LIKELY;
}
