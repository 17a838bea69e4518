/** Reads a style sheet's `@font-face` and `@import` rules. It opens no file, so it also serves in a page. */
import parse from 'css-tree/parser';
import walk from 'css-tree/walker';
import { bytesToBinary } from '../../font/asset-file.js';
import { decodeText, detectEncoding } from '../../font/text-decoding.js';
import { type FontFaceRule, readFontFaceRule } from './font-face-rule.js';

export interface StyleSheet {
  /** In order, with those inside `@layer`, `@media` and `@supports`. */
  rules: FontFaceRule[];
  /** The addresses of other style sheets. */
  imports: string[];
  /** True where it is not Unicode and names no encoding, so that its letters outside ASCII may be misread. */
  isEncodingGuessed: boolean;
}

/** An editor changes a file's encoding and leaves its `@charset`, so that counts only where the bytes are not Unicode. */
function decodeSheet(bytes: Uint8Array): { text: string; isEncodingGuessed: boolean } {
  const isLegacy = detectEncoding(bytes) === 'windows-1252';
  const charset = /^\s*@charset\s*["'](?!utf)([^"']+)/i.exec(bytesToBinary(bytes.subarray(0, 128)))?.[1];
  return { text: decodeText(bytes, isLegacy ? charset : undefined), isEncodingGuessed: isLegacy && !charset };
}

/** Joined files keep their byte order marks, and pasted text its no-break spaces. To CSS, both are part of a name. */
const withPlainSpaces = (text: string) => text.replace(/[\ufeff\xa0]/g, ' ');

/** Throws, with the cause alone, for a file that is no style sheet or that would lose a rule in silence. */
export function readStyleSheet(bytes: Uint8Array): StyleSheet {
  const { text, isEncodingGuessed } = decodeSheet(bytes);
  if (/^\s*<(!doctype|html)/i.test(text)) throw new Error('it is a web page, not a style sheet');
  const styleSheet: StyleSheet = { rules: [], imports: [], isEncodingGuessed };
  walk(parse(withPlainSpaces(text), { positions: true, parseRulePrelude: false }), (node) => {
    const line = node.loc?.start.line ?? 1;
    if (node.type === 'Rule' && node.prelude.type === 'Raw' && /@font-face\s*$/i.test(node.prelude.value)) {
      throw new Error(`the text on line ${line} is not CSS, and hides the @font-face rule after it`);
    }
    if (node.type !== 'Atrule') return;
    const name = node.name.toLowerCase();
    if (name === 'font-face' && node.block) {
      styleSheet.rules.push(readFontFaceRule(node.block.children.toArray(), line));
    } else if (name === 'import' && node.prelude?.type === 'AtrulePrelude') {
      const address = node.prelude.children.first;
      if (address?.type === 'Url' || address?.type === 'String')
        styleSheet.imports.push(address.value.trim());
    }
  });
  return styleSheet;
}
