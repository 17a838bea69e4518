import { parseAssetFile, type Sealed, seal, unseal, writeAssetFile } from './asset-file.js';

/** One built or imported font. The runtime reads only `id`. */
export interface ManifestFont {
  id: string;
  /** Its files in the asset folder. */
  files: string[];
  /** What it was made from, for people, such as `DejaVuSans-Bold.ttf`. Never a full path. */
  source: string;
  /** A digest of all that decides its bytes. Absent on an imported font, which no spec builds. */
  inputs?: string;
  /** A digest of its files, by which a later build notices one that is damaged. */
  outputs?: string;
}

export interface Manifest {
  fonts: ManifestFont[];
}

export const writeManifest = (manifest: Manifest) => writeAssetFile('registerManifest', seal(manifest));

export function unsealManifest(sealed: unknown): Manifest {
  const manifest = unseal(sealed as Sealed<Manifest>);
  if (!Array.isArray(manifest?.fonts)) throw new Error('it lists no fonts');
  return manifest;
}

export const readManifest = (source: string) => unsealManifest(parseAssetFile(source)[1]);
