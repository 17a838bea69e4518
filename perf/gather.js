import { readdirSync } from 'node:fs';

/** The lists that the modules beside `indexUrl` export under a name, joined. Each item gets its `file`. */
export async function gather(indexUrl, exportName) {
  const items = [];
  for (const file of readdirSync(new URL('.', indexUrl)).sort()) {
    if (!file.endsWith('.js') || file === 'index.js') continue;
    const module = await import(new URL(file, indexUrl));
    items.push(...(module[exportName] ?? []).map((item) => ({ ...item, file })));
  }
  return items;
}
