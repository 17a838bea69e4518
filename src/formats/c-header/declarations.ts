/** What every exported C header starts with. The guard lets a program include several. */
export const SHARED_DECLARATIONS = `#ifndef BITMAPTEXT_DECLARATIONS
#define BITMAPTEXT_DECLARATIONS
#include <stddef.h>
#include <stdint.h>

/* The code of a font's own glyph for missing characters, where it has one. */
#define BITMAPTEXT_MISSING 0xffffffffu

typedef struct {
  uint32_t code;   /* Unicode */
  uint32_t offset; /* of its first byte in the bitmap */
  uint16_t width, height;
  int16_t left, top; /* from the pen on the baseline; y grows downward */
  int16_t advance;
  uint16_t kern_row, kern_column;
} bitmaptext_glyph;

typedef struct {
  const char *family;             /* UTF-8 */
  const uint8_t *bitmap;          /* a glyph's rows follow without gaps, high bits first */
  const bitmaptext_glyph *glyphs; /* by ascending code */
  const int16_t *kerning;
  uint32_t glyph_count;
  uint16_t kern_columns;
  int16_t ascent, descent, line_height;
  uint8_t bits; /* a pixel */
} bitmaptext_font;

/* The glyph for a code point, or NULL. */
static inline const bitmaptext_glyph *bitmaptext_find(const bitmaptext_font *font, uint32_t code) {
  uint32_t low = 0, high = font->glyph_count;
  while (low < high) {
    uint32_t middle = low + (high - low) / 2;
    if (font->glyphs[middle].code == code) return &font->glyphs[middle];
    if (font->glyphs[middle].code < code) low = middle + 1;
    else high = middle;
  }
  return NULL;
}

/* A pixel's coverage, from 0 to 255 whatever the bits. */
static inline uint8_t bitmaptext_pixel(const bitmaptext_font *font, const bitmaptext_glyph *glyph,
                                       uint16_t x, uint16_t y) {
  uint32_t bit = ((uint32_t)y * glyph->width + x) * font->bits;
  unsigned most = (1u << font->bits) - 1u;
  unsigned byte = font->bitmap[glyph->offset + bit / 8];
  return (uint8_t)(((byte >> (8 - font->bits - bit % 8)) & most) * (255u / most));
}

/* What to add to the advance of left when right follows it. */
static inline int16_t bitmaptext_kerning(const bitmaptext_font *font, const bitmaptext_glyph *left,
                                         const bitmaptext_glyph *right) {
  return font->kerning[(uint32_t)left->kern_row * font->kern_columns + right->kern_column];
}
#endif
`;
