/** The clusters that a script's name brings, where ordinary words have few enough to bake them all. */

interface Orthography {
  letters: string[];
  tones: string;
  /** `C` stands for each letter, and `T` for each tone mark and for none. */
  patterns: string[];
}

const withTones = (vowels: string) => Array.from(vowels, (vowel) => `C${vowel}T`);
const toneless = (marks: string) => Array.from(marks, (mark) => `C${mark}`);

const ORTHOGRAPHIES: Record<string, Orthography> = {
  // Tones and stress on vowels that have an accent already, as in Yoruba, Igbo, Navajo, Lithuanian and Lingala.
  latin: { letters: [...'ẸẹỊịỌọỤụĄąĘęĮįǪǫŲųĖėŪūƐɛƆɔ'], tones: '\u0300\u0301\u0303\u0304', patterns: ['CT'] },
  // Stress, as dictionaries and textbooks mark it.
  cyrillic: { letters: [...'АЕИОУЫЭЮЯЄІЇаеиоуыэюяєії'], tones: '\u0301', patterns: ['CT'] },
  thai: {
    letters: [...'กขฃคฅฆงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรลวศษสหฬอฮ'],
    tones: '\u0e48\u0e49\u0e4a\u0e4b',
    patterns: [
      'CT',
      'CT\u0e33',
      ...withTones('\u0e31\u0e34\u0e35\u0e36\u0e37\u0e38\u0e39'),
      ...toneless('\u0e3a\u0e47\u0e4c\u0e4e'),
      // The vowel `am` as it is spelt when taken apart.
      'CT\u0e4d',
      'C\u0e4dT',
      // A silenced consonant with its vowel.
      'C\u0e34\u0e4c',
      'C\u0e38\u0e4c',
    ],
  },
  lao: {
    // The last is `l` under `h`, which takes vowels and tones as one consonant does.
    letters: [...'ກຂຄງຈຊຍດຕຖທນບປຜຝພຟມຢຣລວສຫອຮໜໝ', 'ຫ\u0ebc'],
    tones: '\u0ec8\u0ec9\u0eca\u0ecb',
    patterns: [
      'CT',
      'CT\u0eb3',
      ...withTones('\u0eb1\u0eb4\u0eb5\u0eb6\u0eb7\u0eb8\u0eb9\u0ebb\u0ecd'),
      ...toneless('\u0eba\u0ebc\u0ecc\u0ece'),
      // Vowels that span more than one cluster, and whose mark fonts move.
      '\u0ec0C\u0eb1T',
      '\u0ec1C\u0eb1T',
      '\u0ec0C\u0ebbT',
      '\u0ec1C\u0ebbT',
      'C\u0ecdT\u0eb2',
    ],
  },
};

/** The clusters to bake for a script's name; none for most scripts. */
export function syllablesOf(script: string): string[] {
  if (!Object.hasOwn(ORTHOGRAPHIES, script)) return [];
  const { letters, tones, patterns } = ORTHOGRAPHIES[script];
  const toned = new Set(
    patterns.flatMap((pattern) => ['', ...tones].map((tone) => pattern.replace('T', tone))),
  );
  return letters.flatMap((letter) => Array.from(toned, (pattern) => pattern.replace('C', letter)));
}

/** In Thai and Lao, the leading vowels o, ai and ay take no vowel mark on their consonant. */
export const isMisspelt = (text: string) =>
  /[\u0e42-\u0e44\u0ec2-\u0ec4].[\u0e31\u0e34-\u0e39\u0eb1\u0eb4-\u0eb9\u0ebb\u0ecd]/.test(text);
