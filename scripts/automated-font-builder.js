#!/usr/bin/env node
// `bitmaptext build` from a checkout, with the same flags:
//   node scripts/automated-font-builder.js --spec=specs/font-sets/example.json --output=output/font-assets
import './ensure-installed.js';

process.argv.splice(2, 0, 'build');
await import('../dist/cli.js');
