/**
 * Many web fonts are hinted for smoothed screens, and only vertically. In one bit their stems then come out one
 * pixel wide here and two there. No table says so reliably, so a few letters are drawn and measured.
 */
import type { FontFace, LoadFlags } from '@julusian/freetype2';
import type { DrawnSprite } from '../../font/model.js';
import { MONO, spriteOf } from './freetype.js';

/** Within each group, stems are one width by design. The later ones are for a web font's other subsets. */
const LETTER_GROUPS = ['nhu', 'пцш', 'ηήμ'];
const SIZES = Array.from({ length: 16 }, (_, i) => 9 + i);
/** Hints that were made for one bit leave stems uneven at two sizes at most. */
const MIN_UNEVEN_SIZES = 3;

/** The lengths of the runs of ink in the row that is `rise` pixels above the baseline. */
function stemWidths({ top, width, pixels }: DrawnSprite, rise: number): number[] {
  const start = (-rise - top) * width;
  const row = Array.from(start < 0 ? [] : pixels.subarray(start, start + width), (value) =>
    value ? '#' : ' ',
  ).join('');
  return (row.match(/#+/g) ?? []).map((run) => run.length);
}

/** `faceAt` gives the face at an em in device px. */
export function autohinterEvensStems(faceAt: (em: number) => FontFace): boolean {
  const glyphsOf = (letters: string) =>
    Array.from(letters).flatMap((letter) => faceAt(SIZES[0]).getCharIndex(letter.charCodeAt(0)) || []);
  const glyphs = glyphsOf(LETTER_GROUPS.find((letters) => glyphsOf(letters).length === letters.length) ?? '');

  function isUneven(em: number, flags: LoadFlags): boolean {
    const face = faceAt(em);
    const sprites = glyphs.map((glyph) =>
      spriteOf(face.loadGlyph(glyph, { ...flags, loadTarget: MONO, render: true })),
    );
    // Halfway up a small letter, there is neither arch nor serif.
    const rise = Math.ceil(em / 4);
    return new Set(sprites.flatMap((sprite) => stemWidths(sprite, rise))).size > 1;
  }

  // Slanted stems stay uneven under any hints, so an italic keeps its own.
  return (
    SIZES.filter((em) => isUneven(em, {})).length >= MIN_UNEVEN_SIZES &&
    !SIZES.some((em) => isUneven(em, { forceAutohint: true }))
  );
}
