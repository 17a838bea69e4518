/** Built fonts as a zip: our own assets, or an export. */
import { zipSync } from 'fflate';
import { byId } from '../../../builder/build-report.js';
import { MANIFEST_FILE } from '../../../font/asset-file.js';
import { fontFiles } from '../../../font/font-encoder.js';
import { type ManifestFont, writeManifest } from '../../../font/manifest.js';
import type { ExportedFiles } from '../../../formats/export-font.js';
import type { StudioFont } from '../../protocol.js';
import { type ExportTask, exportFonts } from './export-files.js';

export interface PackTask {
  fonts: StudioFont[];
  /** Without it, the zip holds what `bitmaptext build` writes. */
  as?: ExportTask;
}

export interface Packed {
  zip: Blob;
  fileCount: number;
  notices: string[];
}

/** A fixed date, the earliest that a zip can hold, so that the same files give the same zip. */
const ZIP_DATE = new Date(1980, 0, 1, 12);

function assetFiles(fonts: StudioFont[]): ExportedFiles {
  const files: ExportedFiles = {};
  const listed = fonts.map(({ data, source, inputs, outputs }): ManifestFont => {
    const own = fontFiles(data);
    Object.assign(files, own);
    return { id: data.id, files: Object.keys(own), source, inputs, outputs };
  });
  return { ...files, [MANIFEST_FILE]: writeManifest({ fonts: listed.sort(byId) }) };
}

async function exportedFiles(fonts: StudioFont[], as: ExportTask, onNotice: (notice: string) => void) {
  const files: ExportedFiles = {};
  for await (const { files: own } of exportFonts(fonts, as, onNotice)) {
    const taken = Object.keys(own).find((name) => name in files);
    if (taken) throw new Error(`Two fonts would both be written as ${taken}`);
    Object.assign(files, own);
  }
  return files;
}

export async function pack({ fonts, as }: PackTask): Promise<Packed> {
  const notices = new Set<string>();
  const onNotice = (notice: string) => void notices.add(notice);
  const files = as ? await exportedFiles(fonts, as, onNotice) : assetFiles(fonts);
  const zip = new Blob([zipSync(files, { mtime: ZIP_DATE }) as BlobPart], { type: 'application/zip' });
  return { zip, fileCount: Object.keys(files).length, notices: [...notices] };
}
