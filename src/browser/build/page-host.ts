/** A build's host in a page or a worker. A family is the spec's, else bundled, else left to the browser. */
import type { BuildHost, FaceRequest, FoundFace } from '../../builder/build-host.js';
import { findDeclared } from '../../builder/faces/declared-faces.js';
import { type FontFile, fontFileError, openFontFile } from '../../builder/faces/font-file.js';
import { matchFace } from '../../builder/faces/match-face.js';
import { checkSfnt } from '../../builder/faces/sfnt-check.js';
import { faceForBrowser } from '../../builder/faces/sfnt-writer.js';
import type { FaceSource } from '../../builder/font-job.js';
import type { Rasterizer } from '../../builder/rasterizer.js';
import { numericWeight } from '../../font/face-matching.js';
import type { FaceBytes } from '../rasterizer/css-face.js';
import { type CanvasRasterizer, createCanvasRasterizer } from '../rasterizer/rasterizer.js';
import { BUNDLED_PREFIX, bundledCandidates, fetchBundled } from './bundled-faces.js';
import { type PageFiles, withFontGroups } from './page-font-groups.js';

export type PageRasterizerName = 'browser' | 'portable';

export interface PageHost extends BuildHost {
  /** Scalable fonts are the same with either. */
  rasterizerNamed(name: PageRasterizerName): Rasterizer;
  /** The browser's. */
  rasterizer: CanvasRasterizer;
  loadFace(source: FaceSource): Promise<FaceBytes>;
}

function browsersOwn({ family, style, weight }: FaceRequest): FoundFace {
  const variations = { wght: numericWeight(weight), ital: +(style !== 'normal') };
  return {
    source: { family, faceIndex: 0, variations, syntheticBold: false, syntheticItalic: false },
    notices: [],
  };
}

/** It reads each file once. Without `bundledDirectory`, the DejaVu families are left to the browser too. */
export function createPageHost(files: PageFiles, bundledDirectory?: URL): PageHost {
  const readFaces = async (file: string) => (await openFont(file)).faces;
  const { readFile, expand } = withFontGroups(files, readFaces);
  const fontFiles = new Map<string, Promise<FontFile>>();

  async function readFont(file: string): Promise<FontFile> {
    const bytes = await (file.startsWith(BUNDLED_PREFIX)
      ? fetchBundled(file, bundledDirectory)
      : readFile(file));
    return openFontFile(bytes).catch((error) => {
      throw fontFileError(file, error);
    });
  }

  function openFont(file: string): Promise<FontFile> {
    const opening = fontFiles.get(file) ?? readFont(file);
    fontFiles.set(file, opening);
    opening.catch(() => fontFiles.delete(file));
    return opening;
  }

  async function loadFace({ file, faceIndex, variations }: FaceSource): Promise<FaceBytes> {
    const { bytes, format } = await openFont(file as string);
    try {
      const face = faceForBrowser(bytes, format, faceIndex);
      checkSfnt(face, 0);
      return { bytes: face, variations };
    } catch (error) {
      throw fontFileError(file as string, error);
    }
  }

  async function findFace(request: FaceRequest): Promise<FoundFace> {
    const declared = await findDeclared(
      request,
      async (file) => ({ file, faces: await readFaces(file) }),
      (each) => expand(each, request),
    );
    const candidates = declared ?? (bundledDirectory && bundledCandidates(request.family));
    return candidates ? matchFace(candidates, request) : browsersOwn(request);
  }

  const canvas = createCanvasRasterizer(loadFace);
  let loadingPortable: Promise<Rasterizer> | undefined;
  const portable: Rasterizer = {
    async open(source) {
      loadingPortable ??= import('./portable-rasterizer.js').then((module) =>
        module.createPortableRasterizer(openFont, bundledDirectory),
      );
      return (await loadingPortable).open(source);
    },
  };
  const rasterizer: CanvasRasterizer = {
    open: (source, isScalable) => (isScalable ? portable : canvas).open(source),
    close: canvas.close,
  };
  const rasterizerNamed = (name: PageRasterizerName) => (name === 'portable' ? portable : rasterizer);
  return { readFile, findFace, loadFace, rasterizer, rasterizerNamed };
}
