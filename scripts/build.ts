// Builds dist/ from source. With --quick it skips the type declarations and keeps names, for profiling.
import { execSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { buildKernel } from './build-kernel.js';
import { licencesOf } from './licences.js';

// These start-up libraries are bundled, which halves their loading time. The rest load from node_modules on demand.
const external = ['#kernel', '@hpcc-js/wasm-graphviz', 'csv-parse', 'lz-string', 'saxes', 'tinypool'];

const isQuick = process.argv.includes('--quick');

rmSync('dist', { recursive: true, force: true });
await buildKernel();
const shared = { bundle: true, splitting: true, format: 'esm', target: 'node20', outdir: 'dist', external } as const;
const { metafile } = await build({
  ...shared,
  metafile: true,
  entryPoints: { cli: 'src/cli/main.ts', worker: 'src/batch/worker.ts' },
  platform: 'node',
  chunkNames: 'cli-[name]-[hash]',
  // React's development build keeps a record of every frame, and Ink's DEV mode wants files that a bundle lacks.
  // With `fetch` in sight, Ink's layout engine loads Node's whole HTTP client to read its own inlined WebAssembly.
  define: { 'process.env.NODE_ENV': '"production"', 'process.env.DEV': '"false"', fetch: 'undefined' },
  alias: { 'react-devtools-core': './scripts/no-devtools.ts' },
  // Bundled CommonJS packages call `require` for Node's own modules.
  banner: { js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);" },
  minify: !isQuick,
});
writeFileSync('dist/third-party-licences.txt', licencesOf(metafile));
await build({ ...shared, entryPoints: ['src/index.ts'], platform: 'neutral', chunkNames: 'index-[name]-[hash]' });
if (!isQuick) execSync('tsc --project scripts/tsconfig.library.json', { stdio: 'inherit' });
