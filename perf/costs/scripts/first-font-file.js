// Draws a text from a font file, and prints by how many bytes that made the process grow at its peak.
import { readFileSync } from 'node:fs';
import { addFontFace } from '../../../dist/font-face-node.js';
import { BitmapText, Canvas, FontProperties } from '../../../dist/node.js';

const [file, text] = process.argv.slice(2);
const before = process.memoryUsage.rss();
await addFontFace('File', file);
const ctx = new Canvas(400, 40).getContext('2d');
const font = new FontProperties(1, 'File', 'normal', 'normal', 18);
const { status } = BitmapText.drawTextFromAtlas(ctx, text, 4, 30, font);
if (status.code) throw new Error(`Status ${status.code}`);

// On Linux, `maxRSS` starts at the size of the process that ran this one.
const peakKilobytes =
  process.platform === 'linux'
    ? /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]
    : process.resourceUsage().maxRSS;
console.log(peakKilobytes * 1024 - before);
