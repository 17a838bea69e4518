/** The spec as a file. */
import { parse } from 'jsonc-parser';
import { codeOf } from '../../../builder/missing-notice.js';
import { parseSpec } from '../../../builder/spec/parse-spec.js';
import type { NormalSet, NormalSpec } from '../../../builder/spec/spec-types.js';
import { formatJson, membersOf } from './json-format.js';
import { patchJson } from './json-patch.js';

/** The spec as the user has it. Its lists are lists, but their items may be whatever was typed. */
export interface Draft extends NormalSpec {
  $schema?: string;
  description?: string;
  /** The text that it was opened from or typed as, and what that meant. Saving keeps its comments and its layout. */
  source?: { text: string; meaning: object };
}

/** Private-use characters show as nothing, so they go by their code. */
const glyphKeyOf = (text: string) => (/^\p{Co}$/u.test(text) ? codeOf(text.codePointAt(0) as number) : text);

function withGlyphCodes(set: NormalSet): NormalSet {
  const glyphs = Object.entries(set.glyphs ?? {}).map(([text, file]) => [glyphKeyOf(text), file]);
  return set.glyphs ? { ...set, glyphs: Object.fromEntries(glyphs) } : set;
}

/** With the defaults left out that a spec has no need to spell. */
function meaningOf({ $schema, description, fonts, fontSets }: Draft): object {
  const families = Object.entries(fonts).map(([family, faces]) => [
    family,
    faces.map((face) => (membersOf(face).length > 1 ? face : face.file)),
  ]);
  return {
    $schema,
    description,
    fonts: families.length ? Object.fromEntries(families) : undefined,
    fontSets,
  };
}

export function writeSpec(draft: Draft): string {
  const { source } = draft;
  return source
    ? patchJson(source.text, source.meaning, meaningOf(draft))
    : `${formatJson(meaningOf(draft))}\n`;
}

/** Writes the edits so far into the source. Around the removal of a set, this keeps each comment with its own set. */
export const withEditsWritten = (draft: Draft): Draft =>
  draft.source ? { ...draft, source: { text: writeSpec(draft), meaning: meaningOf(draft) } } : draft;

/** Throws a `SpecError`, with its line and column. */
export function readSpec(given: string): Draft {
  const text = given.replace(/^\ufeff/, '');
  const { fonts, fontSets } = parseSpec(text);
  const { $schema, description } = parse(text);
  const draft = { $schema, description, fonts, fontSets: fontSets.map(withGlyphCodes) };
  return { ...draft, source: { text, meaning: meaningOf(draft) } };
}
