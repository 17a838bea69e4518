import { messageOf } from '../builder/message-of.js';
import { checkFamily, checkType, wrong } from '../font/checks.js';
import { warnOfUnknownOptions } from '../runtime/arguments.js';
import type { Signal } from '../runtime/transport.js';
import { type CssSource, isCssSource, parseSources } from './css-values.js';
import { DESCRIPTOR_NAMES, type FontFaceDescriptors, parseDescriptors } from './descriptors.js';
import { type FaceFile, type OpenRequest, openFaceFile } from './face-file.js';
import { addFace, hasFace, removeFace, reservePlace } from './families.js';
import { loadHarfBuzz } from './platform.js';
import { addressOf, type FontSource, nameOf, readSource } from './read-source.js';

declare const console: { warn(message: string): void };

export interface AddedFontFace {
  family: string;
  /** What of the font cannot be drawn as its maker meant, in sentences. Each is a console warning too. */
  notices: string[];
  /** Takes the face out of its family, and frees its memory. */
  release(): void;
}

const READABLE_FORMAT = /^(woff2?|truetype|opentype|collection)(-variations)?$/i;
const UNREADABLE_TECH = /color-svg|features-(aat|graphite)|incremental/i;

let callCount = 0;

/** Throws for an entry of a `src` that is not worth fetching. */
function urlOf({ url, local = '', format, tech = '' }: CssSource): string {
  if (!url) throw new Error(`local(${local}) names an installed font, whose file a script cannot read`);
  if (format && !READABLE_FORMAT.test(format)) {
    throw new Error(`${nameOf(url)} has the format ${format}, which is not read`);
  }
  if (UNREADABLE_TECH.test(tech)) throw new Error(`${nameOf(url)} needs ${tech}, which is not supported`);
  return url;
}

async function openSource(source: FontSource, request: OpenRequest, signal?: Signal): Promise<FaceFile> {
  const fragment = /#([\w-]+)$/.exec(addressOf(source) ?? '')?.[1];
  try {
    const [bytes, modules] = await Promise.all([readSource(source, signal), loadHarfBuzz()]);
    return await openFaceFile(bytes, modules, { ...request, fragment });
  } catch (cause) {
    const name = nameOf(source);
    throw name ? new Error(`${name}: ${messageOf(cause)}`, { cause }) : cause;
  }
}

/** The first entry that loads and can be drawn. Rejects with the cause of each. */
async function openFirst(sources: CssSource[], request: OpenRequest, signal?: Signal): Promise<FaceFile> {
  const causes: string[] = [];
  let withoutColors: FaceFile | undefined;
  for (const source of sources) {
    if (signal?.aborted) break;
    try {
      const file = await openSource(urlOf(source), request, signal);
      // Google's colour fonts have SVG glyphs in one format, and COLR in the next.
      if (!file.hasOnlySvgColor) return file;
      withoutColors ??= file;
    } catch (cause) {
      causes.push(messageOf(cause));
    }
  }
  if (withoutColors) return withoutColors;
  throw new Error(causes.join('; ') || 'it has no source');
}

/** Rejects as soon as the signal aborts, even while a body that the caller opened is stalled. */
function unlessAborted<Value>(work: Promise<Value>, signal?: Signal): Promise<Value> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal?.reason);
    signal?.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}

/** A face, and whether its family still has it. */
export interface TrackedFace {
  face: AddedFontFace;
  isAdded(): boolean;
}

/** `addFontFace`, with the URL from which those in a CSS `src` start. */
export async function addFaceFrom(
  family: string,
  given: FontSource | PromiseLike<FontSource>,
  descriptors: FontFaceDescriptors,
  baseUrl?: string,
): Promise<TrackedFace> {
  const { signal, face, ignoreChecksums } = descriptors;
  const rank = callCount++;
  const open = async () => {
    const request = {
      id: `${rank}`,
      family,
      description: parseDescriptors(descriptors),
      face,
      ignoreChecksums,
    };
    const source = await given;
    if (typeof source !== 'string' || !isCssSource(source)) return openSource(source, request, signal);
    return openFirst(parseSources(source, baseUrl), request, signal);
  };
  if (signal?.aborted) throw signal.reason;
  const endReservation = reservePlace(family);
  const file = await unlessAborted(open(), signal).catch((cause) => {
    endReservation();
    if (signal?.aborted) throw signal.reason;
    const Kind = cause instanceof TypeError ? TypeError : Error;
    throw new Kind(`Cannot add the font ${JSON.stringify(family)}: ${messageOf(cause)}`, { cause });
  });
  const added = { rank, file };
  addFace(family, added);
  endReservation();
  for (const notice of file.notices) console.warn(`bitmaptext: ${notice}`);
  return {
    face: { family, notices: file.notices, release: () => removeFace(family, added) },
    isAdded: () => hasFace(family, added),
  };
}

/**
 * Makes a scalable face of a TTF, OTF, TTC, WOFF or WOFF2 file. Once this resolves, the family draws at every size.
 * If it rejects, with the family's name and the cause, no font has changed.
 *
 * @example
 * await addFontFace('Inter', '/fonts/inter.woff2', { weight: '100 900' });
 * BitmapText.drawTextFromAtlas(ctx, 'Hello', 10, 30, new FontProperties(1, 'Inter', 'normal', 600, 18));
 */
export async function addFontFace(
  family: string,
  source: FontSource | PromiseLike<FontSource>,
  descriptors?: FontFaceDescriptors | null,
): Promise<AddedFontFace> {
  const given = checkType('descriptors', descriptors ?? {}, 'object');
  warnOfUnknownOptions(given, DESCRIPTOR_NAMES);
  if (given.signal && !given.signal.addEventListener) wrong('signal', given.signal, 'an AbortSignal');
  return (await addFaceFrom(checkFamily(family), source, given)).face;
}
