// Bundles worker.js, as Wrangler would, and serves it on loopback with workerd.
//   node examples/edge-card/serve.js [port]
import { spawn } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const { default: workerd } = createRequire(import.meta.url)('workerd');
const port = Number(process.argv[2] ?? 8082);
const folder = mkdtempSync(join(tmpdir(), 'edge-card-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

/** workerd compiles WebAssembly only from modules of its own, so those imports stay imports. */
const wasmFiles = [];
const keepWasmFiles = {
  name: 'keep-wasm-files',
  setup: ({ onResolve }) =>
    onResolve({ filter: /\.wasm$/ }, ({ path, importer }) => {
      const name = basename(path);
      copyFileSync(createRequire(importer).resolve(path), join(folder, name));
      wasmFiles.push(name);
      return { path: `./${name}`, external: true };
    }),
};

await build({
  entryPoints: [fileURLToPath(new URL('worker.js', import.meta.url))],
  outdir: folder,
  bundle: true,
  format: 'esm',
  conditions: ['workerd'],
  loader: { '.woff2': 'binary' },
  plugins: [keepWasmFiles],
});

const modules = [
  '(name = "worker.js", esModule = embed "worker.js")',
  ...wasmFiles.map((name) => `(name = "${name}", wasm = embed "${name}")`),
];
writeFileSync(
  join(folder, 'config.capnp'),
  `using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (
    services = [(name = "card", worker = (compatibilityDate = "2025-01-01", modules = [${modules.join(', ')}]))],
    sockets = [(name = "http", address = "127.0.0.1:${port}", http = (), service = "card")],
  );`,
);

const server = spawn(workerd, ['serve', join(folder, 'config.capnp'), '--control-fd=3'], {
  stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
});
server.stdio[3].once('data', (line) => {
  console.log(`http://127.0.0.1:${JSON.parse(line).port}/card.png?title=Hello`);
});
server.on('exit', (code) => process.exit(code ?? 0));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => server.kill('SIGKILL'));
