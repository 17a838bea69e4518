/** Single edits to JSON that has comments, which leave the rest of its text as it is. */
import { applyEdits, createScanner, type Edit, findNodeAtLocation, type Node, parseTree } from 'jsonc-parser';
import { formatMember } from './json-format.js';

export type Path = (string | number)[];

const endOf = ({ offset, length }: Node) => offset + length;
/** A value with its key, where it has one. */
const memberOf = (node: Node) => (node.parent?.type === 'property' ? node.parent : node);

/** jsonc-parser's own `modify` would drop the comments beside a member, and spread short lists over lines. */
export class JsonEditor {
  constructor(public text: string) {}

  nodeAt(path: Path): Node | undefined {
    return findNodeAtLocation(parseTree(this.text) as Node, path);
  }

  private edit(...edits: Edit[]): void {
    this.text = applyEdits(this.text, edits);
  }

  private lineBefore(offset: number): string {
    return this.text.slice(this.text.lastIndexOf('\n', offset - 1) + 1, offset);
  }

  private indentAt(offset: number): string {
    return this.lineBefore(offset).replace(/\S.*/s, '');
  }

  /** Without its white space. Comments are among them. */
  private *tokens(from: number, to: number): Generator<{ text: string; offset: number }> {
    const scanner = createScanner(this.text);
    scanner.setPosition(from);
    while (scanner.getPosition() < to) {
      scanner.scan();
      const offset = scanner.getTokenOffset();
      const text = this.text.slice(offset, scanner.getPosition());
      if (text.trim()) yield { text, offset };
    }
  }

  /** The comments inside a node, as lines that can stand before it. */
  private commentsIn(node: Node): string {
    const comments = [...this.tokens(node.offset, endOf(node))].filter(({ text }) => text[0] === '/');
    return comments.map(({ text }) => `${text}\n${this.indentAt(node.offset)}`).join('');
  }

  private commaAfter(member: Node): number | undefined {
    for (const { text, offset } of this.tokens(endOf(member), this.text.length)) {
      if (text[0] !== '/') return text === ',' ? offset : undefined;
    }
    return undefined;
  }

  replace(node: Node, value: unknown): void {
    const { offset, length } = node;
    const comments = this.commentsIn(node);
    this.edit({ offset, length, content: formatMember(undefined, value, this.indentAt(offset)) });
    this.edit({ offset: memberOf(node).offset, length: 0, content: comments });
  }

  wrapInList(node: Node): void {
    this.edit(
      { offset: node.offset, length: 0, content: '[' },
      { offset: endOf(node), length: 0, content: ']' },
    );
  }

  rename(node: Node, key: string): void {
    const [{ offset, length }] = memberOf(node).children as Node[];
    this.edit({ offset, length, content: JSON.stringify(key) });
  }

  /** The comments inside a list's item go with it. All others stay. */
  remove(node: Node): void {
    const member = memberOf(node);
    const siblings = member.parent?.children ?? [];
    const previous = siblings[siblings.indexOf(member) - 1];
    const comma = this.commaAfter(member) ?? (previous && this.commaAfter(previous));
    const comments = member === node ? '' : this.commentsIn(member);
    const start = comments ? member.offset : this.spaceStartBefore(member);
    this.edit(
      { offset: start, length: endOf(member) - start, content: comments },
      ...(comma === undefined ? [] : [{ offset: comma, length: 1, content: '' }]),
    );
  }

  /** Where the white space that goes with a member starts. A line break stays if more follows on its line. */
  private spaceStartBefore(member: Node): number {
    const isLastOnLine = /^[ \t]*,?[ \t]*\n/.test(this.text.slice(endOf(member)));
    const before = this.text.slice(0, member.offset);
    const start = before.trimEnd().length;
    return isLastOnLine || !before.includes('\n', start) ? start : member.offset;
  }

  /** Adds a member after another, on a line of its own if that one has. */
  insertAfter(node: Node, key: string | undefined, value: unknown): void {
    const member = memberOf(node);
    const indent = this.indentAt(member.offset);
    const added = formatMember(key, value, indent);
    const end = endOf(member);
    const [restOfLine] =
      /^[ \t]*,?[ \t]*(?:\/\/.*|\/\*(?:(?!\*\/).)*\*\/[ \t]*)?(?=\n)/.exec(this.text.slice(end)) ?? [];
    if (restOfLine === undefined || this.lineBefore(member.offset).trim()) {
      this.edit({ offset: end, length: 0, content: `, ${added}` });
      return;
    }
    const comma = this.commaAfter(member);
    const hasCommaOnLine = comma !== undefined && comma < end + restOfLine.length;
    this.edit({
      offset: end + restOfLine.length,
      length: 0,
      content: `\n${indent}${added}${hasCommaOnLine ? ',' : ''}`,
    });
    if (!hasCommaOnLine) this.edit({ offset: end, length: 0, content: ',' });
  }
}
