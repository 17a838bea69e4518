// The least that any program must do with a font file: unpack it, and shape a text.
import { readFileSync } from 'node:fs';
import * as hb from 'harfbuzzjs';

const [file, text] = process.argv.slice(2);
let bytes = readFileSync(file);
if (file.endsWith('.woff2')) bytes = await (await import('woff2-encoder/decompress')).default(bytes);
const buffer = new hb.Buffer();
buffer.addText(text);
buffer.guessSegmentProperties();
hb.shape(new hb.Font(new hb.Face(new hb.Blob(bytes))), buffer);
console.log(buffer.getGlyphPositions().length);
