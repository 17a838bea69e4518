/** What all asset files share: their names, their one-call form, the format version and the checksum. */

declare function atob(base64: string): string;
declare function btoa(binary: string): string;

/** The newest format. A font that needs nothing of it is written in the first, which every release reads. */
export const FORMAT_VERSION = 2;
export const FIRST_FORMAT_VERSION = 1;
export const MANIFEST_FILE = 'manifest.js';

const DAMAGED = 'it is damaged';

/** An asset that only a later release can read. A build leaves such a file alone. */
export class NewerFormatError extends Error {}

/** A file that is not there. Many hosts say so with a refusal, or with a page of their own. */
export class NotFoundError extends Error {}

export type RegisterName = 'registerMetrics' | 'registerAtlas' | 'registerManifest';
/** The call that an asset file makes, and its arguments. */
export type AssetCall = [name: string, ...args: unknown[]];

/** A versioned, checked payload. The checksum covers the version and the JSON of the data. */
export interface Sealed<Data> {
  version: number;
  checksum: number;
  data: Data;
}

/** Characters that mean something to a file system are written as `%2F`, so no id leaves its folder. */
const safeName = (id: string) =>
  id.replace(/[^ -~\x80-\uffff]|["%*/:<>?\\|]/g, (unsafe) => {
    return `%${unsafe.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  });

export const metricsFileName = (id: string) => `metrics-${safeName(id)}.js`;

export const atlasFileName = (id: string, page = 0) =>
  `atlas-${safeName(id)}${page ? `-page-${page}` : ''}.js`;

/** 32-bit FNV-1a over UTF-16 units. Any one changed unit changes it. */
export function checksumOf(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash >>> 0;
}

export function seal<Data>(data: Data, version = FIRST_FORMAT_VERSION): Sealed<Data> {
  return { version, checksum: checksumOf(JSON.stringify([version, data])), data };
}

/** Throws unless an asset is whole, and of a format that this release reads. */
export function verify(version: number, isChecksumRight: boolean): void {
  // A newer format may sum differently, so its checksum tells nothing.
  if (version > FORMAT_VERSION) {
    throw new NewerFormatError(
      `its format version, ${version}, is newer: upgrade bitmaptext, unless ${DAMAGED}`,
    );
  }
  if (!isChecksumRight) throw new Error(`${DAMAGED} (wrong checksum)`);
}

export function unseal<Data>(sealed: Sealed<Data>): Data {
  const { version, checksum, data } = Object(sealed) as Sealed<Data>;
  verify(version, checksum === checksumOf(JSON.stringify([version, data])));
  return data;
}

export function decodeBase64(base64: string): string {
  try {
    return atob(base64);
  } catch {
    throw new Error(`${DAMAGED} (not base64)`);
  }
}

export function binaryToBytes(binary: string): Uint8Array {
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

export function bytesToBinary(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += 8192) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + 8192));
  }
  return binary;
}

export const encodeBase64 = (bytes: Uint8Array) => btoa(bytesToBinary(bytes));

/** JSON in plain ASCII, with no `<`: safe under any charset, and inside an HTML script element. */
export const asciiJson = (value: unknown) =>
  JSON.stringify(value).replace(/[<\x7f-\uffff]/g, (unit) => {
    return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });

export function writeAssetFile(name: RegisterName, ...args: unknown[]): Uint8Array {
  return binaryToBytes(`BitmapText.${name}(${asciiJson(args).slice(1, -1)});\n`);
}

/** Reads an asset file as data. Nothing in it is run. */
export function parseAssetFile(source: string): AssetCall {
  try {
    const [, name, args] = /^BitmapText\.(register\w+)\((.*)\);$/s.exec(source.trim()) as string[];
    return [name, ...JSON.parse(`[${args}]`)];
  } catch {
    if (/^\s*</.test(source)) throw new NotFoundError('it is an HTML page, not a font asset');
    throw new Error(`${DAMAGED}, or not a font asset`);
  }
}
