/** One font's export, read back from its files, so that the page shows what an engine will get. */
import { encodeFont, type FontData } from '../../../font/font-encoder.js';
import type { RgbaImage } from '../../../font/model.js';
import { decodeImage, isImage } from '../../../formats/images/decode-image.js';
import { importFont } from '../../../formats/import-font.js';
import type { StudioFont } from '../../protocol.js';
import { type ExportedFont, type ExportTask, exportFonts } from './export-files.js';
import { type FieldFont, readFieldFont } from './field-font.js';

export interface ExportPreviewTask {
  font: StudioFont;
  as: ExportTask;
}

export interface ExportPreview {
  files: { name: string; bytes: number; image?: RgbaImage }[];
  notices: string[];
  /** Whether the pages have colours of their own. Otherwise they are white, for an engine to tint. */
  isPainted: boolean;
  /** What the pages hold: pixels, or distance fields. A format without pages has neither. */
  font?: FontData;
  fields?: FieldFont;
}

async function readPixelFont({ files, properties }: ExportedFont, isPainted: boolean): Promise<FontData> {
  const [file] = Object.keys(files);
  const { font } = await importFont(files[file], {
    file,
    readBeside: (path) => files[path],
    ink: isPainted ? 'color' : 'auto',
  });
  return encodeFont(properties.idString, font);
}

export async function previewExport({ font, as }: ExportPreviewTask): Promise<ExportPreview> {
  const notices = new Set(font.notices);
  const exported: ExportedFont = (await exportFonts([font], as, (notice) => notices.add(notice)).next())
    .value;
  const files = Object.entries(exported.files).map(([name, bytes]) => ({
    name,
    bytes: bytes.length,
    image: isImage(bytes) ? decodeImage(bytes, name) : undefined,
  }));
  const preview = { files, notices: [...notices], isPainted: false };
  const pages = files.flatMap(({ image }) => image ?? []);
  if (!pages.length) return preview;

  const { sdf, msdf, fillColor, outlineColor, shadow } = exported.options;
  if (sdf || msdf) return { ...preview, fields: readFieldFont(exported, as.format, pages) };
  const [{ fill, innerShadow }] = as.spec.fontSets;
  const isPainted = !!(fill || innerShadow || fillColor || outlineColor || shadow);
  return { ...preview, isPainted, font: await readPixelFont(exported, isPainted) };
}
