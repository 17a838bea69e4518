/**
 * The pixel rules of docs/runtime.md and docs/exact.md, pixel by pixel, on an opaque picture.
 * It imports nothing of the product and remembers nothing between calls.
 */

export const r = (value) => Math.floor((value + 127) / 255);

export const LEVELS = Array.from({ length: 256 }, (_, alpha) => alpha).filter((alpha) =>
  [3, 5, 17].some((factor) => alpha % factor === 0),
);

/** An alpha that is no level goes to the multiple of 3 beside it. */
export const levelOf = (alpha) =>
  LEVELS.includes(alpha) ? alpha : [alpha - 1, alpha + 1].find((other) => other % 3 === 0);

const nearest = (value) => Math.floor(value + 0.5);

/** Takes `#rrggbb` and `#rrggbbaa`. */
const channelsOf = (hex) =>
  `${hex}ff`
    .slice(1, 9)
    .match(/../g)
    .map((pair) => Number.parseInt(pair, 16));

/** Each glyph with its origin, and the width of them all. */
function place({ glyphs, kerning, density }, text, options) {
  const { isKerningEnabled = true, letterSpacing = 0, wordSpacing = 0 } = options;
  let pen = 0;
  const placed = [...text].map((character, i) => {
    if (i > 0) pen += letterSpacing * density + ((isKerningEnabled && kerning[text[i - 1] + character]) || 0);
    const glyph = glyphs.find((each) => each.text === character);
    const x = nearest(pen);
    pen += glyph.advance + (' \xa0'.includes(character) ? wordSpacing * density : 0);
    return { glyph, x };
  });
  return { placed, width: pen };
}

/** The pixels that some sprites ink, as `{ x, y, coverage, color }` by place. The greater coverage wins. */
function gather(sprites) {
  const ink = new Map();
  for (const { left, top, width, height, pixels, isColor } of sprites) {
    for (let at = 0; at < width * height; at++) {
      const [x, y] = [left + (at % width), top + Math.floor(at / width)];
      const coverage = pixels?.[isColor ? at * 4 + 3 : at] ?? 255;
      const color = isColor ? [...pixels.slice(at * 4, at * 4 + 3), 255] : undefined;
      if (coverage > (ink.get(`${x},${y}`)?.coverage ?? 0)) ink.set(`${x},${y}`, { x, y, coverage, color });
    }
  }
  return [...ink.values()];
}

/** The mean along one direction, rounded up. */
function boxBlur(ink, radius, stepX, stepY) {
  const sums = new Map();
  for (const pixel of ink) {
    for (let step = -radius; step <= radius; step++) {
      const [x, y] = [pixel.x + step * stepX, pixel.y + step * stepY];
      sums.set(`${x},${y}`, { x, y, sum: (sums.get(`${x},${y}`)?.sum ?? 0) + pixel.coverage });
    }
  }
  return Array.from(sums.values(), ({ x, y, sum }) => ({
    x,
    y,
    coverage: Math.ceil(sum / (2 * radius + 1)),
  }));
}

function shadowOf(sprites, { x = 0, y = 0, blur = 0 }, density) {
  const [offsetX, offsetY] = [nearest(x * density), nearest(y * density)];
  let ink = gather(sprites).map((pixel) => ({
    x: pixel.x + offsetX,
    y: pixel.y + offsetY,
    coverage: pixel.coverage,
  }));
  const radius = Math.max(1, nearest((blur * density) / 2));
  for (let pass = 0; blur > 0 && pass < 3; pass++) ink = boxBlur(boxBlur(ink, radius, 1, 0), radius, 0, 1);
  return ink;
}

/** From the bottom up, each as `[ink, color]`, relative to the run's origin. */
function layersOf({ line, density }, { placed, width }, options) {
  const { textColor = '#000000', outlineColor, shadow } = options;
  const moved = (sprite, x) => ({ ...sprite, left: sprite.left + x });
  const fills = placed.map(({ glyph, x }) => moved(glyph, x));
  for (const name of ['underline', 'strikethrough']) {
    if (!options[name] || width <= 0) continue;
    fills.push({
      left: 0,
      top: line[`${name}Top`],
      width: nearest(width) || 1,
      height: line[`${name}Thickness`],
    });
  }
  const outlines = placed.flatMap(({ glyph, x }) =>
    outlineColor && glyph.outline ? moved(glyph.outline, x) : [],
  );
  return [
    shadow && [shadowOf([...fills, ...outlines], shadow, density), shadow.color ?? '#000000'],
    outlineColor && [gather(outlines), outlineColor],
    // Wholly clear letters hide no part of a picture.
    [gather(channelsOf(textColor)[3] ? fills : fills.filter(({ isColor }) => isColor)), textColor],
  ].filter(Boolean);
}

const blendPlainly = (behind, color, alpha) =>
  behind.map((channel, i) => r(color[i] * alpha + channel * (255 - alpha)));

export const blendExactly = (behind, color, level) =>
  behind.map((channel, i) => r(color[i] * level) + r(channel * (255 - level)));

/**
 * Draws a line into an opaque `{ width, height, data }`. The font is `{ glyphs, kerning, line, density }`, with
 * kerning by pairs of characters. `opacity`, from 0 to 255, is for exact text only.
 */
export function paintReference(picture, font, { text, x, y, options }, opacity = 255) {
  const { textAlign = 'left', textBaseline = 'bottom', matteColor, exact } = options;
  const run = place(font, text, options);
  const originX = nearest(x * font.density - run.width * { left: 0, center: 0.5, right: 1 }[textAlign]);
  const originY = nearest(y * font.density - (font.line[textBaseline] ?? 0));
  const read = (at) => [...picture.data.subarray(at, at + 3)];
  /** With a matte, the finished colours, by their place in the picture. */
  const matted = new Map();

  for (const [ink, hex] of layersOf(font, run, options)) {
    for (const pixel of ink) {
      const [column, row] = [originX + pixel.x, originY + pixel.y];
      const color = pixel.color ?? channelsOf(hex);
      if (column < 0 || row < 0 || column >= picture.width || row >= picture.height || !color[3]) continue;
      const at = (row * picture.width + column) * 4;
      const alpha = r(color[3] * pixel.coverage);
      const level = levelOf(Math.round((color[3] * pixel.coverage * opacity) / 255 ** 2));
      if (matteColor)
        matted.set(at, blendPlainly(matted.get(at) ?? channelsOf(matteColor).slice(0, 3), color, alpha));
      else
        picture.data.set(
          exact ? blendExactly(read(at), color, level) : blendPlainly(read(at), color, alpha),
          at,
        );
    }
  }
  for (const [at, color] of matted) picture.data.set(blendExactly(read(at), color, levelOf(opacity)), at);
}
