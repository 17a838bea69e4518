/** A rectangle by its edges. Right and bottom are the first column and row outside. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const boxOf = (left: number, top: number, right: number, bottom: number): Box => ({
  left,
  top,
  right,
  bottom,
});

export const NO_BOX = boxOf(0, 0, 0, 0);

export const widthOf = (box: Box) => box.right - box.left;

export const heightOf = (box: Box) => box.bottom - box.top;

/** 0 for a box that is empty or inside out. */
export const areaOf = (box: Box) => Math.max(0, widthOf(box)) * Math.max(0, heightOf(box));

export const isEmpty = (box: Box) => !areaOf(box);

export const intersect = (a: Box, b: Box) =>
  boxOf(
    Math.max(a.left, b.left),
    Math.max(a.top, b.top),
    Math.min(a.right, b.right),
    Math.min(a.bottom, b.bottom),
  );

export function union(a: Box, b: Box): Box {
  if (!areaOf(a)) return b;
  if (!areaOf(b)) return a;
  return boxOf(
    Math.min(a.left, b.left),
    Math.min(a.top, b.top),
    Math.max(a.right, b.right),
    Math.max(a.bottom, b.bottom),
  );
}

/** A box moved by x and y, and grown by a margin on each side. */
export const shift = (box: Box, x: number, y: number, margin = 0) =>
  boxOf(box.left + x - margin, box.top + y - margin, box.right + x + margin, box.bottom + y + margin);

/** Where a pixel lies in an array that covers the box row by row. */
export const indexIn = (box: Box, x: number, y: number) => (y - box.top) * widthOf(box) + x - box.left;

/** The least box of whole numbers around a box. */
export const roundOut = ({ left, top, right, bottom }: Box) =>
  // Adding 0 turns -0 into 0, which engines keep as a small integer.
  boxOf(Math.floor(left) + 0, Math.floor(top) + 0, Math.ceil(right) + 0, Math.ceil(bottom) + 0);
