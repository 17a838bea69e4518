import { defineConfig } from 'vitest/config';

export default defineConfig({
  define: { BITMAPTEXT_VERSION: '"source"' },
  test: {
    include: ['test/**/*.test.js'],
    // Real builds and real browsers, often on a small shared machine. No test measures time.
    testTimeout: 240_000,
    hookTimeout: 240_000,
    // Tests run the built package as Node loads it, not through Vite's transforms.
    server: { deps: { external: [/\/dist\//] } },
  },
});
