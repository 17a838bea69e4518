/** Kept apart from the writers, so that the command line's help loads none of them. */
export const EXPORT_FORMATS = [
  'bmfont-text',
  'bmfont-xml',
  'bmfont-binary',
  'bmfont-json',
  'sheet',
  'tigr',
  'c',
  'pbf',
] as const;

export type ExportFormat = (typeof EXPORT_FORMATS)[number];
