/**
 * This build of msdfgen reads shapes from font files only. Ours may come from a WOFF2, a variable font or an
 * asset, and be slanted or emboldened, so each is handed over as a TrueType font of one glyph.
 */
import { writeSfnt } from '../../builder/faces/sfnt-writer.js';
import { CUBIC, MOVE, type Path, pointCountOf } from '../../font/path.js';

/** Of the one glyph. */
export const CODE_POINT = 0x41;
/** The field's longer side is one em. TrueType allows no finer grid. */
const UNITS_PER_EM = 16_384;
const MAX_POINTS = 0xffff;

type Point = { x: number; y: number; isOnCurve: boolean };

const between = (from: Point, to: Point, t: number, isOnCurve = false): Point => ({
  x: from.x + (to.x - from.x) * t,
  y: from.y + (to.y - from.y) * t,
  isOnCurve,
});

/** A cubic curve as four quadratic ones that join smoothly, so that msdfgen finds no corner between them. */
function asQuadratics(start: Point, first: Point, second: Point, end: Point): Point[] {
  const [nearStart, centre, nearEnd] = [
    between(start, first, 0.5),
    between(first, second, 0.5),
    between(second, end, 0.5),
  ];
  const [before, after] = [between(nearStart, centre, 0.5), between(centre, nearEnd, 0.5)];
  const middle = between(before, after, 0.5, true);
  // TrueType puts a point on the curve halfway between two controls.
  const halves = [
    [between(start, nearStart, 0.75), between(middle, before, 0.75), middle],
    [between(middle, after, 0.75), between(end, nearEnd, 0.75), end],
  ];
  return halves.flat();
}

/** In font units, with y upward from the field's bottom. */
function contoursOf({ verbs, points }: Path, height: number, scale: number): Point[][] {
  const contours: Point[][] = [];
  let at = 0;
  for (const verb of verbs) {
    if (verb === MOVE) contours.push([]);
    const contour = contours[contours.length - 1];
    const own: Point[] = [];
    for (let left = pointCountOf(verb); left > 0; left--, at += 2) {
      own.push({ x: points[at] * scale, y: (height - points[at + 1]) * scale, isOnCurve: left === 1 });
    }
    contour.push(
      ...(verb === CUBIC ? asQuadratics(contour[contour.length - 1], own[0], own[1], own[2]) : own),
    );
  }
  return contours.filter((contour) => contour.length > 2);
}

/** Big-endian 16-bit numbers. */
const words = (values: number[]) => values.flatMap((value) => [(value >> 8) & 255, value & 255]);
const zeros = (count: number): number[] => Array(count).fill(0);

function glyphRecord(contours: Point[][]): number[] {
  const points = contours.flat();
  if (points.length > MAX_POINTS) throw new RangeError(`its outline has over ${MAX_POINTS} points`);
  let count = 0;
  const lastPoints = contours.map((contour) => {
    count += contour.length;
    return count - 1;
  });
  const steps = (axis: 'x' | 'y') =>
    points.map((point, i) => Math.round(point[axis]) - Math.round(points[i - 1]?.[axis] ?? 0));
  const bounds = [0, 0, UNITS_PER_EM, UNITS_PER_EM];
  const instructionCount = 0;
  return [
    ...words([contours.length, ...bounds, ...lastPoints, instructionCount]),
    ...points.map(({ isOnCurve }) => (isOnCurve ? 1 : 0)),
    ...words([...steps('x'), ...steps('y')]),
  ];
}

/** The path is in px from the top left corner of a field of this size, whose bottom left is the glyph's origin. */
export function pathAsFont(path: Path, width: number, height: number) {
  const pxPerEm = Math.max(width, height);
  const glyph = glyphRecord(contoursOf(path, height, UNITS_PER_EM / pxPerEm));
  // Only what the reader looks at is filled in. Glyph 0 is empty, and glyph 1 is the path.
  const tables = {
    // One subtable for Windows Unicode, in format 6.
    cmap: words([0, 1, 3, 1, 0, 12, 6, 12, 0, CODE_POINT, 1, 1]),
    glyf: glyph,
    // The 1 makes the offsets in `loca` 32 bits long.
    head: words([...zeros(9), UNITS_PER_EM, ...zeros(15), 1, 0]),
    // The ascender, and the number of advances.
    hhea: words([1, 0, UNITS_PER_EM, ...zeros(14), 2]),
    hmtx: words(zeros(4)),
    loca: words([0, 0, 0, 0, glyph.length >> 16, glyph.length]),
    maxp: words([0, 0x5000, 2]),
  };
  const entries = Object.entries(tables).map(([tag, bytes]) => [tag, Uint8Array.from(bytes)]);
  return { bytes: writeSfnt(Object.fromEntries(entries)), pxPerEm };
}
