/** The font that `render` draws with, baked for its text alone. */
import { bakeData } from '../builder/bake-data.js';
import type { FontJob } from '../builder/font-job.js';
import { planFonts } from '../builder/plan.js';
import { ANY_SIZE } from '../builder/spec/axes.js';
import { FontSetGenerator } from '../builder/spec/font-set-generator.js';
import type { FontProperties } from '../font/font-properties.js';
import { LISTED_SIZE } from '../font/scalable-id.js';
import { createSourceHost } from '../node/build/source-host.js';
import type { LoadedSpec } from '../node/build/spec-file.js';
import { createFamilyFinder } from '../node/fonts/face-finder.js';
import { NoFreeTypeError } from '../node/freetype/freetype.js';
import { createNodeRasterizer, type FileRasterizerName } from '../node/freetype/rasterizer.js';
import { registerFont } from '../runtime/register.js';
import { mirrorsOf } from '../text/bidi/mirrors.js';
import type { FontFlags } from './font-flags.js';
import { notice } from './output.js';
import { specFromFlags } from './spec-from-flags.js';
import { UsageError } from './usage-error.js';

export interface RenderFontFlags extends FontFlags {
  scalable?: boolean;
  rasterizer?: FileRasterizerName;
}

/** A bitmap font may have no size of 16 px, so it gets the nearest of its own. */
async function defaultSizeOf({ spec, baseDirectory }: LoadedSpec): Promise<number> {
  const [family] = spec.fontSets[0].families;
  const { candidates } = await createFamilyFinder(baseDirectory)({ family, declared: spec.fonts });
  const own = candidates.flatMap(({ pixelSizes }) => (pixelSizes.length ? pixelSizes : LISTED_SIZE));
  return own.sort((a, b) => Math.abs(a - LISTED_SIZE) - Math.abs(b - LISTED_SIZE))[0];
}

/** The spec to bake, and the size and density to draw at. For a scalable font these are not in the spec. */
async function readFlags(flags: RenderFontFlags): Promise<LoadedSpec & { font: FontProperties }> {
  const isAnySize = `${flags.size}`.toLowerCase() === ANY_SIZE;
  const sized = await specFromFlags({ ...flags, size: isAnySize ? undefined : flags.size });
  if (flags.font && !flags.size) sized.spec.fontSets[0].sizes = [await defaultSizeOf(sized)];
  const fonts = new FontSetGenerator(sized.spec);
  if (fonts.getCount() > 1) {
    throw new UsageError('render draws in one font: give one family, size, density, style and weight');
  }
  const [font] = fonts.iterator();
  const baked = isAnySize || flags.scalable ? await specFromFlags({ ...flags, size: ANY_SIZE }) : sized;
  return { ...baked, font };
}

/** Where FreeType is not installed and no flag asks for it, the text is drawn unhinted, with a notice. */
async function bake(job: FontJob, { rasterizer, hinting = 'none' }: RenderFontFlags) {
  try {
    return await bakeData(job, createNodeRasterizer(rasterizer ?? 'freetype'));
  } catch (error) {
    const lacksFreeType = (error as Error).cause instanceof NoFreeTypeError;
    if (!lacksFreeType || rasterizer || hinting !== 'none') throw error;
    const baked = await bakeData(job, createNodeRasterizer('portable'));
    notice('FreeType is not available, so the text is drawn unhinted, as with --rasterizer portable.');
    return baked;
  }
}

/** Bakes the font of the flags into the store, with no more glyphs than the text can need. */
export async function bakeFor(text: string, flags: RenderFontFlags): Promise<FontProperties> {
  const { spec, baseDirectory, font } = await readFlags(flags);
  const [set] = spec.fontSets;
  if (!flags.characters) {
    set.characters = [...(set.characters ?? []), { text }, { text: ` -☺☹${mirrorsOf(text)}` }];
  }
  const { jobs, failures, notices } = await planFonts(spec, createSourceHost(baseDirectory));
  if (failures.length) throw new Error(failures[0].message);
  const baked = await bake(jobs[0], flags);
  for (const each of [...notices, ...baked.notices]) notice(each);
  registerFont(baked.data);
  return font;
}
