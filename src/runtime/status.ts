export const StatusCode = Object.freeze({
  SUCCESS: 0,
  /** The font is not loaded. Nothing is drawn. */
  NO_METRICS: 1,
  /** The font lacks characters. Nothing is drawn. */
  PARTIAL_METRICS: 2,
  /** Only the metrics are loaded. Rectangles are drawn. */
  NO_ATLAS: 3,
  /** Some glyphs' pixels are not loaded. Rectangles are drawn for those. */
  PARTIAL_ATLAS: 4,
} as const);
export type StatusCode = (typeof StatusCode)[keyof typeof StatusCode];

export interface Status {
  readonly code: StatusCode;
  /** The characters that no loaded font has: on code 2, and under a `missingGlyph` other than `fail`. */
  readonly missingChars?: Set<string>;
  /** On codes 3 and 4. */
  readonly placeholdersUsed?: boolean;
  readonly missingAtlasChars?: Set<string>;
  /** On code 1 under 9 px, where the metrics of `minSize` would do. */
  readonly requiresMinSize?: boolean;
  readonly requestedSize?: number;
  readonly minSize?: number;
}

export const isSuccess = (status: Status) => status.code === 0;

/** Nothing was drawn or measured. */
export const isCompleteFailure = (status: Status) => status.code === 1 || status.code === 2;

/** Some or all glyphs were drawn as rectangles. */
export const isPartialSuccess = (status: Status) => status.code === 3 || status.code === 4;

/** A sentence for a log. */
export function getStatusDescription(status: Status): string {
  const characters = [...(status.missingAtlasChars ?? status.missingChars ?? [])].join(' ');
  const descriptions = [
    'Success',
    `No metrics: the font is not loaded${status.minSize ? `, nor its ${status.minSize} px size` : ''}`,
    'Partial metrics',
    'No atlas: placeholders were drawn',
    'Partial atlas: placeholders were drawn',
  ];
  return `${descriptions[status.code] ?? 'Unknown status'}${characters && `; missing characters: ${characters}`}`;
}
