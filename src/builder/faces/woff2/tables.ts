/** A WOFF2 file's tables, from its directory and its one compressed stream. */
import { checkRange, parsing, viewOf } from '../byte-source.js';
import { tableName } from '../sfnt-tables.js';
import { type RestoredGlyphs, restoreGlyphs, restoreHmtx } from './glyf.js';
import { Reader } from './reader.js';

/** The tags that the directory gives by number. */
const KNOWN_TAGS = (
  'cmap,head,hhea,hmtx,maxp,name,OS/2,post,cvt ,fpgm,glyf,loca,prep,CFF ,VORG,EBDT,EBLC,gasp,hdmx,kern,LTSH,' +
  'PCLT,VDMX,vhea,vmtx,BASE,GDEF,GPOS,GSUB,EBSC,JSTF,MATH,CBDT,CBLC,COLR,CPAL,SVG ,sbix,acnt,avar,bdat,bloc,' +
  'bsln,cvar,fdsc,feat,fmtx,fvar,gvar,hsty,just,lcar,mort,morx,opbd,prop,trak,Zapf,Silf,Glat,Gloc,Feat,Sill'
).split(',');
const HEADER_BYTES = 48;
const COLLECTION = 0x74746366;
const MAX_FACES = 256;

interface Entry {
  tag: string;
  isTransformed: boolean;
  /** In the unpacked stream. */
  start: number;
  end: number;
}

export interface Directory {
  /** The tables of each face. Faces may share them. */
  faces: Entry[][];
  packed: Uint8Array;
  unpackedLength: number;
}

function readFaces(reader: Reader, entries: Entry[]): Entry[][] {
  reader.take(4);
  const faceCount = reader.smallNumber();
  if (!faceCount || faceCount > MAX_FACES) throw new Error(`it is damaged: it claims ${faceCount} faces`);
  return Array.from({ length: faceCount }, () => {
    const tableCount = reader.smallNumber();
    reader.take(4);
    const tables = Array.from({ length: tableCount }, () => entries[reader.smallNumber()]);
    if (tableCount > entries.length || !tables.every(Boolean)) throw new RangeError('no such table');
    return tables;
  });
}

export function readDirectory(bytes: Uint8Array, flavor: number, tableCount: number): Directory {
  const reader = new Reader(bytes, HEADER_BYTES);
  let unpackedLength = 0;
  const readEntry = (): Entry => {
    const flags = reader.uint8();
    const tag = KNOWN_TAGS[flags & 63] ?? String.fromCharCode(...reader.take(4));
    // For these two, version 0 is the transform. For all others it is none.
    const isTransformed = tag === 'glyf' || tag === 'loca' ? flags >> 6 === 0 : flags >> 6 !== 0;
    const plainLength = reader.base128();
    const start = unpackedLength;
    unpackedLength += isTransformed ? reader.base128() : plainLength;
    return { tag, isTransformed, start, end: unpackedLength };
  };
  const faces = parsing('its list of tables', () => {
    const entries = Array.from({ length: tableCount }, readEntry);
    return flavor === COLLECTION ? readFaces(reader, entries) : [entries];
  });
  const packedLength = viewOf(bytes).getUint32(20);
  checkRange(bytes.length, reader.at, packedLength, 'its data');
  return { faces, packed: reader.take(packedLength), unpackedLength };
}

/** The plain tables of each face. A table that faces share is one array in all of them. */
export function restoreTables({ faces }: Directory, unpacked: Uint8Array): Record<string, Uint8Array>[] {
  const tables = new Map<Entry, Uint8Array>();
  const glyphsByEntry = new Map<Entry, RestoredGlyphs>();
  const storedOf = ({ start, end }: Entry) => unpacked.subarray(start, end);

  return faces.map((entries) => {
    const needed = (tag: string) => {
      const entry = entries.find((each) => each.tag === tag);
      if (!entry) throw new Error(`it is damaged: ${tableName(tag)} is missing`);
      return entry;
    };
    const glyphs = () => {
      const entry = needed('glyf');
      if (!entry.isTransformed || !needed('loca').isTransformed) throw new RangeError('half a transform');
      const restored = glyphsByEntry.get(entry) ?? restoreGlyphs(storedOf(entry));
      glyphsByEntry.set(entry, restored);
      // `indexToLocFormat`, as the restored offsets are long.
      viewOf(storedOf(needed('head'))).setUint16(50, 1);
      return restored;
    };
    const restore = (entry: Entry) => {
      if (!entry.isTransformed) return storedOf(entry);
      if (entry.tag === 'glyf' || entry.tag === 'loca') return glyphs()[entry.tag];
      if (entry.tag !== 'hmtx') throw new RangeError('an unknown transform');
      return restoreHmtx(storedOf(entry), viewOf(storedOf(needed('hhea'))).getUint16(34), glyphs().leftEdges);
    };
    return Object.fromEntries(
      entries.map((entry) => {
        const table = tables.get(entry) ?? parsing(tableName(entry.tag), () => restore(entry));
        tables.set(entry, table);
        return [entry.tag, table];
      }),
    );
  });
}
