/** What all asset files share: their names, their one-call form, the format version and the checksum. */

declare function atob(base64: string): string;
declare function btoa(binary: string): string;

export const FORMAT_VERSION = 1;
export const MANIFEST_FILE = 'manifest.js';

const DAMAGED = 'it is damaged';
/** In the message for a newer format, by which a build knows to leave such a file alone. */
export const UPGRADE = 'upgrade bitmaptext';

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

export function seal<Data>(data: Data): Sealed<Data> {
  return { version: FORMAT_VERSION, checksum: checksumOf(JSON.stringify([FORMAT_VERSION, data])), data };
}

/** Throws unless an asset is whole, and of a format that this release reads. */
export function verify(version: number, isChecksumRight: boolean): void {
  // A newer format may sum differently, so its checksum tells nothing.
  if (version > FORMAT_VERSION) {
    throw new Error(`its format version, ${version}, is newer: ${UPGRADE}, unless ${DAMAGED}`);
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
    throw new Error(`${/^\s*</.test(source) ? 'it is an HTML page,' : `${DAMAGED}, or`} not a font asset`);
  }
}
