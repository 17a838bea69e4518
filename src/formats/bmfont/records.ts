import type { FieldType } from '../common/image-comments.js';
import type { NamedValues } from '../reading/attributes.js';

/**
 * Text, XML, JSON and binary descriptors hold the same thing: records such as `info`, `char` and `kerning`, each with attributes.
 * Each syntax only turns bytes into records and back.
 */
export interface ReadRecord extends NamedValues {
  tag: string;
  /** It ends the file in mid-line, with fewer values than the record before it. */
  looksCut?: boolean;
  /** Its syntax has no end mark, so a file that is cut after it still parses. */
  mayEndEarly?: boolean;
}

export type WrittenRecord = Record<string, string | number | number[]>;

/** What is written, with attributes in the order of AngelCode's own files. */
export interface WrittenDescriptor {
  info: {
    face: string;
    size: number;
    bold: number;
    italic: number;
    charset: string;
    unicode: number;
    stretchH: number;
    smooth: number;
    aa: number;
    padding: number[];
    spacing: number[];
    outline: number;
  };
  common: Record<string, number>;
  pages: string[];
  distanceField?: { fieldType: FieldType; distanceRange: number };
  chars: Record<string, string | number>[];
  kernings: Record<string, number>[];
}

const NAMED_ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

export function decodeEntities(value: string): string {
  return value.replace(
    /&(?:(amp|lt|gt|quot|apos)|#(\d{1,7})|#x([\da-fA-F]{1,6}));/g,
    (whole, name, decimal, hex) => {
      const code = decimal ? +decimal : parseInt(hex, 16);
      return name ? NAMED_ENTITIES[name] : code <= 0x10ffff ? String.fromCodePoint(code) : whole;
    },
  );
}

export function entityOf(character: string): string {
  const name = Object.keys(NAMED_ENTITIES).find((each) => NAMED_ENTITIES[each] === character);
  return name ? `&${name};` : `&#${character.charCodeAt(0)};`;
}
