import { messageOf } from '../builder/message-of.js';
import { checkFamily, checkType } from '../font/checks.js';
import { warnOfUnknownOptions } from '../runtime/arguments.js';
import { familyOrder } from '../runtime/store.js';
import type { Signal } from '../runtime/transport.js';
import { type CssSource, isCssSource, parseSources } from './css-values.js';
import { DESCRIPTOR_NAMES, type FontFaceDescriptors, parseDescriptors } from './descriptors.js';
import { type FaceFile, type OpenRequest, openFaceFile } from './face-file.js';
import { addFace, hasFace, removeFace } from './families.js';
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

/** Why an entry of a `src` is not even tried. */
function refusalOf({ url, local, format, tech = '' }: CssSource): string | undefined {
  if (!url) return `local(${local ?? ''}) names an installed font, whose file a script cannot read`;
  if (format && !READABLE_FORMAT.test(format))
    return `${nameOf(url)} has the format ${format}, which is not read`;
  return UNREADABLE_TECH.test(tech) ? `${nameOf(url)} needs ${tech}, which is not supported` : undefined;
}

async function openSource(source: FontSource, request: OpenRequest, signal?: Signal): Promise<FaceFile> {
  // As in CSS, a URL's fragment names a face of a collection.
  const fragment = /#([\w-]+)$/.exec(addressOf(source) ?? '')?.[1];
  try {
    const [bytes, modules] = await Promise.all([readSource(source, signal), loadHarfBuzz()]);
    return await openFaceFile(bytes, modules, { ...request, face: request.face ?? fragment });
  } catch (cause) {
    const name = nameOf(source);
    throw name ? new Error(`${name}: ${messageOf(cause)}`, { cause }) : cause;
  }
}

/** The first entry that loads. Rejects with the cause of each. */
async function openFirst(sources: CssSource[], request: OpenRequest, signal?: Signal): Promise<FaceFile> {
  const causes: string[] = [];
  for (const source of sources) {
    const refusal = refusalOf(source);
    try {
      if (!refusal && !signal?.aborted) return await openSource(source.url as string, request, signal);
      causes.push(refusal ?? '');
    } catch (cause) {
      causes.push(messageOf(cause));
    }
  }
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
  // The default family of the drop-in must not depend on which file arrives first.
  familyOrder.add(family);
  const file = await unlessAborted(open(), signal).catch((cause) => {
    if (signal?.aborted) throw signal.reason;
    const Kind = cause instanceof TypeError ? TypeError : Error;
    throw new Kind(`Cannot add the font ${JSON.stringify(family)}: ${messageOf(cause)}`, { cause });
  });
  const added = { rank, file };
  addFace(family, added);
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
  return (await addFaceFrom(checkFamily(family), source, given)).face;
}
