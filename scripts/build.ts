// Builds dist/ from source. With --quick it skips the type declarations and keeps names, for profiling.
import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { buildCli } from './build-cli.js';
import { buildKernel } from './build-kernel.js';
import { buildPage } from './build-page.js';
import { markBuilt, sourceStamp } from './source-stamp.js';

const isQuick = process.argv.includes('--quick');

const stamp = sourceStamp();
rmSync('dist', { recursive: true, force: true });
await buildKernel();
await buildCli(!isQuick);
await buildPage();
await build({
  entryPoints: ['src/index.ts'],
  outdir: 'dist',
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'neutral',
  target: 'node20',
  chunkNames: 'library/[name]-[hash]',
});
if (!isQuick) execSync('tsc --project scripts/tsconfig.library.json', { stdio: 'inherit' });
markBuilt(stamp);
