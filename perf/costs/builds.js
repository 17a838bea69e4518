import { existsSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BitmapText } from '../../dist/node.js';
import { needs } from '../../test/support/needs.js';
import { gzippedAssetBytes } from '../../test/support/sizes.js';
import { median } from '../compare.js';
import { pathTo, runScript } from './processes.js';

const LIBERATION = ['Regular', 'Bold'].map(
  (face) => `/usr/share/fonts/truetype/liberation/LiberationSans-${face}.ttf`,
);
const NOTO_CJK = '/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc';
const ROUNDS = 9;

/** A whole `bitmaptext build`, into a new folder. */
async function build(spec, scratch) {
  const out = mkdtempSync(join(scratch, 'build-'));
  if (typeof spec === 'object') writeFileSync(`${out}.json`, JSON.stringify(spec));
  const specFile = typeof spec === 'object' ? `${out}.json` : spec;
  return { out, ...(await runScript(pathTo('../../dist/cli.js'), 'build', specFile, '--out', out)) };
}

async function fortyFonts({ scratch }) {
  if (!needs('Liberation Sans', LIBERATION.every(existsSync))) return [];
  const spec = pathTo('forty-fonts.json');
  const { out } = await build(spec, scratch);
  BitmapText.configure({ fontDirectory: out });
  const fonts = (await BitmapText.loadManifest()).filter((font) => font.fontWeight === 'normal');
  await BitmapText.loadFont(fonts[0]);
  const characters = BitmapText.getFontInfo(fonts[0]).characters.join('');
  const sizes = fonts.map((font) => font.fontSize * font.pixelDensity).join();

  const [ours, bare] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    ours.push((await build(spec, scratch)).ms);
    bare.push((await runScript(pathTo('scripts/bare-freetype.js'), characters, sizes, ...LIBERATION)).ms);
  }
  return [
    {
      what: 'metrics and atlases, each file gzipped',
      value: gzippedAssetBytes(out),
      unit: 'bytes',
      limit: 125_000,
    },
    { what: 'whole process', value: median(ours), unit: 'ms' },
    { what: 'a bare FreeType loop', value: median(bare), unit: 'ms' },
    { what: 'ours ÷ the bare loop', value: median(ours) / median(bare), unit: '×', limit: 4 },
  ];
}

const timeAndMemory = (what, { ms, peakBytes }, limits = {}) => [
  { what: `${what}, time`, value: ms / 1000, unit: 's', limit: limits.seconds },
  {
    what: `${what}, peak memory of all processes`,
    value: peakBytes / 1e6,
    unit: 'MB',
    limit: limits.megabytes,
  },
];

async function manyFonts({ scratch }) {
  const specOf = (step) => ({
    fontSets: [
      {
        density: [1, 2],
        families: ['DejaVu Sans', 'DejaVu Serif'],
        styles: ['normal', 'italic'],
        weights: ['normal', 'bold'],
        sizes: [[8, 32.9, step]],
      },
    ],
  });
  return [
    ...timeAndMemory('400 fonts', await build(specOf(1), scratch)),
    ...timeAndMemory('4,000 fonts', await build(specOf(0.1), scratch), { seconds: 120 }),
  ];
}

async function largeFont({ scratch }) {
  if (!needs('Noto Sans CJK', existsSync(NOTO_CJK))) return [];
  const specOf = (count) => ({
    fonts: { Han: { file: NOTO_CJK, face: 'Noto Sans CJK SC' } },
    fontSets: [
      {
        density: [1],
        families: ['Han'],
        styles: ['normal'],
        weights: ['normal'],
        sizes: [16],
        characters: [`U+4E00-${(0x4e00 + count - 1).toString(16)}`],
      },
    ],
  });
  return [
    ...timeAndMemory('2,000 glyphs', await build(specOf(2000), scratch)),
    ...timeAndMemory('20,000 glyphs', await build(specOf(20_000), scratch), { seconds: 10, megabytes: 1000 }),
  ];
}

export const costs = [
  { name: 'build, forty fonts', measure: fortyFonts },
  { name: 'build, Latin', measure: manyFonts },
  { name: 'build, CJK', measure: largeFont },
];
