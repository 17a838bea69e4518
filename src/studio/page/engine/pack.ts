/** Built fonts as a zip: our own assets, or an export. */
import { zipSync } from 'fflate';
import { byId } from '../../../builder/build-report.js';
import { MANIFEST_FILE } from '../../../font/asset-file.js';
import { decodeFont } from '../../../font/font-decoder.js';
import { fontFiles } from '../../../font/font-encoder.js';
import { FontProperties } from '../../../font/font-properties.js';
import { type ManifestFont, writeManifest } from '../../../font/manifest.js';
import {
  type ExportedFiles,
  type ExportFormat,
  type ExportOptions,
  exportFont,
} from '../../../formats/export-font.js';
import type { StudioFont } from '../../protocol.js';

export interface Export {
  format: ExportFormat;
  options: ExportOptions;
}

export interface PackTask {
  fonts: StudioFont[];
  /** Without it, the zip holds what `bitmaptext build` writes. */
  as?: Export;
}

export interface Packed {
  zip: Blob;
  fileCount: number;
  notices: string[];
}

/** The earliest that a zip can hold. With the day's own date no two would be alike. */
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

function exportedFiles(fonts: StudioFont[], format: ExportFormat, options: ExportOptions): ExportedFiles {
  const files: ExportedFiles = {};
  for (const { data, oversampling } of fonts) {
    const own = exportFont(decodeFont(data), FontProperties.fromIDString(data.id), format, {
      ...options,
      oversampling,
    });
    const taken = Object.keys(own).find((name) => name in files);
    if (taken) throw new Error(`Two fonts would both be written as ${taken}`);
    Object.assign(files, own);
  }
  return files;
}

export function pack({ fonts, as }: PackTask): Packed {
  const notices = new Set<string>();
  const onNotice = (notice: string) => void notices.add(notice);
  const files = as ? exportedFiles(fonts, as.format, { ...as.options, onNotice }) : assetFiles(fonts);
  const zip = new Blob([zipSync(files, { mtime: ZIP_DATE }) as BlobPart], { type: 'application/zip' });
  return { zip, fileCount: Object.keys(files).length, notices: [...notices] };
}
