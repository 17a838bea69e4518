/** Bold and italic made from a regular face, for a family that has none of its own. */
import { matrixOf } from '../font/matrix.js';
import { MOVE, type Path, pointCountOf, transformPath } from '../font/path.js';
import { lengthOf } from './flatten.js';

/** As in FreeType: stems and advances grow by this part of the em. */
export const SYNTHETIC_BOLD_EMS = 1 / 24;
/** The tangent of 12 degrees, FreeType's slant. Written out, as `Math.tan` differs between engines. */
export const SYNTHETIC_ITALIC_SHEAR = 0.21255656167002213;
/** A sharp corner moves at most this many times as far as its sides. */
const MAX_CORNER_REACH = 3;

type Point = [x: number, y: number];

/** The points of each contour, control points included. */
function contoursOf({ verbs, points }: Path): Point[][] {
  const contours: Point[][] = [];
  let at = 0;
  for (const verb of verbs) {
    if (verb === MOVE) contours.push([]);
    for (let count = pointCountOf(verb); count > 0; count--, at += 2) {
      contours[contours.length - 1].push([points[at], points[at + 1]]);
    }
  }
  return contours;
}

/** Twice the area, positive for a contour that runs clockwise where y grows downward. */
const signedArea = (contour: Point[]) =>
  contour.reduce((sum, [x, y], i) => {
    const [nextX, nextY] = contour[(i + 1) % contour.length];
    return sum + x * nextY - nextX * y;
  }, 0);

/** The unit vector to the nearest point that lies elsewhere, walking forward (1) or back (-1). */
function directionFrom(contour: Point[], index: number, step: 1 | -1): Point {
  const [x, y] = contour[index];
  for (let walked = 1; walked < contour.length; walked++) {
    const [otherX, otherY] = contour[(index + contour.length + step * walked) % contour.length];
    const length = lengthOf(otherX - x, otherY - y);
    if (length) return [(otherX - x) / length, (otherY - y) / length];
  }
  return [0, 0];
}

/** Where a point goes when the lines on both sides of it move 1 to their left. */
function leftwardShift(contour: Point[], index: number): Point {
  const [backX, backY] = directionFrom(contour, index, -1);
  const [aheadX, aheadY] = directionFrom(contour, index, 1);
  const onePlusCosine = 1 - backX * aheadX - backY * aheadY;
  const divisor = Math.max(onePlusCosine, 2 / (MAX_CORNER_REACH * MAX_CORNER_REACH));
  return [(aheadY - backY) / divisor, (backX - aheadX) / divisor];
}

/** Makes stems `x` wider and bars `y` thicker. The left side and the baseline stay where they were. */
export function emboldenPath(path: Path, x: number, y: number): Path {
  const contours = contoursOf(path);
  // TrueType's outer contours run one way and CFF's the other.
  const outward = Math.sign(contours.reduce((sum, contour) => sum + signedArea(contour), 0));
  const points = contours.flatMap((contour) =>
    contour.flatMap(([pointX, pointY], i) => {
      const [shiftX, shiftY] = leftwardShift(contour, i);
      return [pointX + ((outward * shiftX + 1) * x) / 2, pointY + ((outward * shiftY - 1) * y) / 2];
    }),
  );
  return { verbs: path.verbs, points };
}

/** Leans a path to the right by `shear` for each unit above the baseline. */
export const slantPath = (path: Path, shear: number) => transformPath(path, matrixOf(1, 0, -shear, 1));
