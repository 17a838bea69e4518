import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { exportFont } from '../../dist/formats-node.js';
import { FontProperties } from '../../dist/node.js';
import { builtFont, drawn } from '../support/font-models.js';
import { findProgram, needs } from '../support/needs.js';
import { createProject } from '../support/project.js';

const C = findProgram('cc', 'gcc', 'clang');
const CPP = findProgram('c++', 'g++', 'clang++');
const TEXT = 'AVATAR, To jÉ€😀';
const [WIDTH, HEIGHT] = [300, 60];

/** Prints the font's family, then the coverage of the text with its pen at 10, 40. */
const program = (headers, font) => `#include <stdio.h>
${headers.map((header) => `#include "${header}"`).join('\n')}
static uint8_t screen[${HEIGHT}][${WIDTH}];
int main(void) {
  static const uint32_t text[] = {${Array.from(TEXT, (character) => character.codePointAt(0))}, 0};
  const bitmaptext_font *font = &${font};
  const bitmaptext_glyph *previous = NULL;
  int pen = 10;
  if (bitmaptext_find(font, 0x4e00)) return 1;
  for (const uint32_t *code = text; *code; code++) {
    const bitmaptext_glyph *glyph = bitmaptext_find(font, *code);
    if (previous) pen += bitmaptext_kerning(font, previous, glyph);
    for (uint16_t y = 0; y < glyph->height; y++)
      for (uint16_t x = 0; x < glyph->width; x++) {
        uint8_t *to = &screen[40 + glyph->top + y][pen + glyph->left + x];
        if (bitmaptext_pixel(font, glyph, x, y) > *to) *to = bitmaptext_pixel(font, glyph, x, y);
      }
    pen += glyph->advance;
    previous = glyph;
  }
  fputs(font->family, stdout);
  return fwrite(screen, sizeof screen, 1, stdout) != 1;
}
`;

function run(files, compiler = C, language = ['-std=c99']) {
  const [, name] = /bitmaptext_font (\w+) =/.exec(Buffer.from(Object.values(files)[0]).toString());
  const project = createProject({ ...files, 'main.c': program(Object.keys(files), name) });
  execFileSync(compiler, [...language, '-Wall', '-Wextra', '-pedantic', '-Werror', 'main.c', '-o', 'main'], {
    cwd: project.path(),
  });
  const output = execFileSync(project.path('main'));
  return { family: `${output.subarray(0, -WIDTH * HEIGHT)}`, screen: output.subarray(-WIDTH * HEIGHT) };
}

const fontOf = (levels) =>
  builtFont({ sizes: [22], antialias: levels, characters: ['ascii', { text: TEXT }] });
const coverageOf = (source) => drawn(source, TEXT).filter((_, i) => i % 4 === 3);

describe.runIf(needs('a C compiler', C))('a C header', () => {
  test.each([1, 2, 4, 8])('of %i bits prints the pixels that we draw', async (bits) => {
    const source = await fontOf(2 ** bits);
    const { screen } = run(exportFont(source.font, source.properties, 'c', { bits }));
    expect(screen.equals(coverageOf(source))).toBe(true);
  });

  test('keeps any name as text, and can be included beside others', async () => {
    const { font } = await fontOf(2);
    const families = ['*/ "x" \\ ??/\n#error <&> 字1', '3D', 'int', '字', '文'];
    const files = families.map((family) =>
      exportFont(font, new FontProperties(1, family, null, null, 22), 'c'),
    );
    expect(run(Object.assign({}, ...files)).family).toBe(families[0]);
  });

  test.runIf(needs('a C++ compiler', CPP))('compiles as C++', async () => {
    const source = await fontOf(2);
    const { screen } = run(exportFont(source.font, source.properties, 'c'), CPP, ['-x', 'c++', '-std=c++11']);
    expect(screen.equals(coverageOf(source))).toBe(true);
  });
});
