/** Systems answer for some families with a twin of the same widths, and the browser does not say so. */
import { isSameName } from '../../builder/faces/declared-faces.js';
import { cssString, GENERIC_FAMILY, installedFace } from './css-face.js';
import { designRuler, inkHeight } from './ruler.js';

const SUBSTITUTES = [
  ...['Liberation Sans', 'Liberation Serif', 'Liberation Mono', 'Liberation Sans Narrow'],
  ...['Nimbus Sans', 'Nimbus Roman', 'Nimbus Mono PS', 'Arimo', 'Tinos', 'Cousine', 'Carlito', 'Caladea'],
  ...['Arial', 'Times New Roman', 'Courier New', 'Roboto', 'Noto Sans', 'Noto Serif', 'DejaVu Sans'],
];

/** `local()` goes by a face's own names, and follows no alias. */
function isInstalled(family: string): Promise<boolean> {
  const joined = family.replaceAll(' ', '');
  const names = [family, `${family} Regular`, joined, `${joined}-Regular`];
  const face = new FontFace('bitmaptext-local', names.map((name) => `local(${cssString(name)})`).join());
  return face.load().then(
    () => true,
    () => false,
  );
}

function fingerprint(family: string): string {
  const ruler = designRuler(installedFace({ family }));
  const measures = Array.from('GRagt1&', (letter) => ruler.measureText(letter));
  return measures.map((each) => [each.width, each.actualBoundingBoxRight, inkHeight(each)]).join();
}

/** The installed family that the browser draws in place of this one, if it does. */
export async function substituteFor(family: string): Promise<string | undefined> {
  if (GENERIC_FAMILY.test(family) || (await isInstalled(family))) return undefined;
  const drawn = fingerprint(family);
  for (const other of SUBSTITUTES) {
    if (!isSameName(other, family) && fingerprint(other) === drawn && (await isInstalled(other)))
      return other;
  }
  return undefined;
}
