/** The files that pages have sent. They stay in memory: a spec's paths are names here, and never reach the disk. */
import { createHash } from 'node:crypto';
import type { FaceInfo } from '../../builder/faces/face-info.js';
import { fontFileError, openFontFile } from '../../builder/faces/font-file.js';

const MAX_HELD_BYTES = 512 * 2 ** 20;
const MAX_HELD_FILES = 4096;

export class Upload {
  readonly digest: string;
  private faces?: FaceInfo[];

  constructor(readonly bytes: Uint8Array) {
    this.digest = createHash('sha256').update(bytes).digest('hex');
  }

  async readFaces(path: string): Promise<FaceInfo[]> {
    try {
      this.faces ??= (await openFontFile(this.bytes)).faces;
      return this.faces;
    } catch (error) {
      throw fontFileError(path, error);
    }
  }
}

/** When it is full the oldest go, and a page that needs one again is asked for it. */
export class Uploads {
  private readonly byId = new Map<string, Upload>();

  get(id: string): Upload | undefined {
    return this.byId.get(id);
  }

  put(id: string, bytes: Uint8Array): void {
    this.byId.delete(id);
    this.byId.set(id, new Upload(bytes));
    let held = [...this.byId.values()].reduce((sum, upload) => sum + upload.bytes.length, 0);
    for (const [oldest, upload] of this.byId) {
      if (held <= MAX_HELD_BYTES && this.byId.size <= MAX_HELD_FILES) break;
      this.byId.delete(oldest);
      held -= upload.bytes.length;
    }
  }
}
