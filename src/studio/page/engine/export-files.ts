/** Baked fonts in another tool's format, with the bytes that `bitmaptext export` writes. */
import { exportColorsOf, faceAtSize, setsById } from '../../../builder/export-targets.js';
import type { NormalSet, NormalSpec } from '../../../builder/spec/spec-types.js';
import { decodeFont } from '../../../font/font-decoder.js';
import { FontProperties } from '../../../font/font-properties.js';
import { isScalableFace } from '../../../font/scalable-id.js';
import {
  type ExportedFiles,
  type ExportFormat,
  type ExportOptions,
  exportFont,
  exportMsdf,
} from '../../../formats/export-font.js';
import type { StudioFont } from '../../protocol.js';

export interface Export {
  format: ExportFormat;
  /** Without colours: those are the set's. */
  options: ExportOptions;
  /** What scalable faces are exported at. */
  size: number;
  density: number;
}

export interface ExportTask extends Export {
  spec: NormalSpec;
}

export interface ExportedFont {
  files: ExportedFiles;
  properties: FontProperties;
  /** With the set's colours. */
  options: ExportOptions;
}

export async function* exportFonts(
  fonts: StudioFont[],
  { spec, format, options: shared, size, density }: ExportTask,
  onNotice: (notice: string) => void,
): AsyncGenerator<ExportedFont> {
  const sets = setsById(spec);
  for (const { data, oversampling } of fonts) {
    const baked = FontProperties.fromIDString(data.id);
    const isScalable = isScalableFace(baked);
    const properties = isScalable ? faceAtSize(baked, size, density) : baked;
    // As in drawing, a font that is built at the very size goes first.
    if (isScalable && sets.has(properties.idString)) continue;
    const colors = exportColorsOf(sets.get(data.id) as NormalSet, properties.pixelDensity);
    const options = { ...shared, ...colors, oversampling };
    const write = options.msdf ? exportMsdf : exportFont;
    const files = await write(decodeFont(data), properties, format, { ...options, onNotice });
    yield { files, properties, options };
  }
}
