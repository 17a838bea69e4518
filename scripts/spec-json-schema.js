// Makes the spec's JSON Schema from the definition that validates specs.
import { writeFileSync } from 'node:fs';
import { toJsonSchema } from '@valibot/to-json-schema';
import { build } from 'esbuild';

export async function writeSpecJsonSchema(path) {
  const { outputFiles } = await build({
    entryPoints: ['src/builder/spec/spec-schema.ts'],
    bundle: true,
    format: 'esm',
    write: false,
  });
  const { specSchema } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  const { $defs, ...root } = toJsonSchema(specSchema, { ignoreActions: ['check'] });

  // The converter makes a definition of every lazy schema. Only a recursive one has to stay one.
  const kept = {};
  function inline(node, enclosing = []) {
    if (Array.isArray(node)) return node.map((item) => inline(item, enclosing));
    if (typeof node !== 'object' || node === null) return node;
    const { $ref, ...own } = node;
    const key = $ref?.split('/').pop();
    const inlined = Object.fromEntries(
      Object.entries(own).map(([name, value]) => [name, inline(value, enclosing)]),
    );
    if (!key) return inlined;
    if (!enclosing.includes(key)) return { ...inline($defs[key], [...enclosing, key]), ...inlined };
    if (!(key in kept)) {
      kept[key] = {};
      kept[key] = inline($defs[key], [key]);
    }
    return { $ref: `#/definitions/${key}`, ...inlined };
  }

  const schema = { title: 'bitmaptext font set spec', ...inline(root), definitions: kept };
  // VS Code reads these two, and then accepts what the builder does.
  writeFileSync(path, `${JSON.stringify({ ...schema, allowComments: true, allowTrailingCommas: true })}\n`);
}
