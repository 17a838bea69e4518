import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { byId } from '../../builder/build-report.js';
import { MANIFEST_FILE } from '../../font/asset-file.js';
import { type ManifestFont, writeManifest } from '../../font/manifest.js';
import { exclusively, removeAbandonedDrafts, writeFiles } from './atomic-files.js';
import { readFolderManifest, readIfThere } from './folder-manifest.js';
import { updateIndex } from './module-index.js';

/**
 * A folder of font assets, changed a font at a time. Fonts that are not touched stay listed in its manifest,
 * and no file is ever deleted that the manifest did not list. Opening one writes nothing.
 *
 * @example
 * const folder = new AssetFolder('font-assets');
 * folder.put({ id, source: 'hero.fnt' }, fontFiles(encodeFont(id, font)));
 * folder.saveManifest();
 */
export class AssetFolder {
  /** By id. */
  readonly fonts: Map<string, ManifestFont>;
  /** For the user, where the manifest was damaged. */
  readonly notice?: string;
  /** The fonts changed since the manifest was saved, by id. Undefined marks a removed one. */
  private readonly changes = new Map<string, ManifestFont | undefined>();

  constructor(readonly directory: string) {
    const { fonts, damage } = readFolderManifest(directory);
    this.fonts = new Map(fonts.map((font) => [font.id, font]));
    this.notice =
      damage &&
      `${join(directory, MANIFEST_FILE)} could not be read (${damage}); the folder's fonts are listed afresh`;
  }

  get hasUnsavedChanges(): boolean {
    return this.changes.size > 0;
  }

  has(name: string): boolean {
    return existsSync(join(this.directory, name));
  }

  read(name: string): Buffer | undefined {
    return readIfThere(join(this.directory, name));
  }

  /** Adds or replaces a font. Files that it no longer has, such as a last atlas page, go. */
  put(font: Omit<ManifestFont, 'files'>, files: Record<string, Uint8Array>): void {
    const earlierFiles = this.fonts.get(font.id)?.files ?? [];
    writeFiles(this.directory, files);
    this.deleteFiles(earlierFiles.filter((name) => !(name in files)));
    const entry = listingOf(font, files);
    this.fonts.set(font.id, entry);
    this.changes.set(font.id, entry);
  }

  remove(id: string): void {
    this.deleteFiles(this.fonts.get(id)?.files ?? []);
    this.fonts.delete(id);
    this.changes.set(id, undefined);
  }

  /** Also updates `index.mjs`. Returns the manifest's bytes. */
  saveManifest(): Uint8Array {
    const current = this.read(MANIFEST_FILE);
    // With no changes it writes nothing, not even a lock, so the folder may be read-only.
    const bytes =
      current && !this.changes.size && !this.notice
        ? current
        : exclusively(this.directory, () => this.mergeIntoManifest());
    this.changes.clear();
    updateIndex(this.directory, readFolderManifest(this.directory).fonts);
    removeAbandonedDrafts(this.directory);
    return bytes;
  }

  /** The manifest is read again first, to keep what another process has added meanwhile. */
  private mergeIntoManifest(): Uint8Array {
    const fonts = new Map(readFolderManifest(this.directory).fonts.map((font) => [font.id, font]));
    for (const [id, font] of this.changes) {
      if (font) fonts.set(id, font);
      else fonts.delete(id);
    }
    const bytes = writeManifest({ fonts: [...fonts.values()].sort(byId) });
    writeFiles(this.directory, { [MANIFEST_FILE]: bytes });
    return bytes;
  }

  private deleteFiles(names: string[]): void {
    for (const name of names) rmSync(join(this.directory, name), { force: true });
  }
}

/** A font's entry in the manifest. */
export function listingOf(
  font: Omit<ManifestFont, 'files'>,
  files: Record<string, Uint8Array>,
): ManifestFont {
  const { id, ...rest } = font;
  return { id, files: Object.keys(files), ...rest };
}
