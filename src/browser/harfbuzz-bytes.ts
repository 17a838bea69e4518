// dist/harfbuzz-bytes.js: HarfBuzz inside a script, which any bundler and any server can deliver.
export { default } from 'harfbuzzjs/dist/harfbuzz.wasm';
