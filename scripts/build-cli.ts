// Bundles the command line into the scripts that bin/load.js runs. A module in them is still evaluated only when
// it is first imported.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { build, type Metafile, type Plugin } from 'esbuild';
import { INK_BUNDLING } from '../src/terminal/fast-ink/bundling.js';
import { licencesOf } from './licences.js';

/** These load from node_modules when they are needed, and so must be imported dynamically. */
const ON_DEMAND = ['@hpcc-js/wasm-graphviz', 'csv-parse', 'read-excel-file'];

const FOR_NODE = { bundle: true, format: 'esm', platform: 'node', target: 'node20', external: ON_DEMAND } as const;

/** The commonest types of rule, in the commonest format for them. */
const MANY_RULES = `.Shape~6x6.AntiKing.Thermo~R1C1~R1C2.Arrow~R2C1~R2C2~R2C3.Renban~R3C1~R3C2.Whisper~3~R4C1~R4C2
  .WhiteDot~R5C1~R5C2.BlackDot~R6C1~R6C2.LittleKiller~20~R1C1.Cage~7~R6C5~R6C6.Sandwich~5~R3.~R4C4_1`;

/** For each script, the run whose compiled functions make its cache. */
const TYPICAL_RUNS: Record<string, string[]> = {
  solve: ['solve', 'puzzles/splits.txt', 'puzzles/variants/killer.txt', '.'.repeat(81), MANY_RULES],
  sat: ['sat', '--algorithm=learning', 'p cnf 2 3\n1 2 0\n-1 2 0\n-1 -2 0\n'],
  all: ['explain', 'puzzles/splits.txt'],
};

/** A script cannot hold `import` statements, so Node's own modules come through the `require` that it is given. */
const builtInsByRequire: Plugin = {
  name: 'built-ins',
  setup(bundler): void {
    bundler.onResolve({ filter: /^[\w:/]+$/ }, ({ path, namespace, importer }) => {
      if (!isBuiltin(path)) return undefined;
      if (namespace === 'built-in') return { path, external: true };
      // Commander needs this only for commands in other executables, and it is slow to load.
      const isUnused = path === 'node:child_process' && /[/\\]commander[/\\]/.test(importer);
      return { path, namespace: isUnused ? 'unused' : 'built-in' };
    });
    bundler.onLoad({ filter: /./, namespace: 'built-in' }, ({ path }) => ({
      contents: `module.exports = require('${path}');`,
    }));
    bundler.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: '' }));
  },
};

/** Leaves out every command but one. */
const onlyCommand = (name: string): Plugin => ({
  name: 'only-command',
  setup(bundler): void {
    bundler.onResolve({ filter: /^\.\/commands\// }, ({ path }) =>
      path === `./commands/${name}.js` ? undefined : { path, namespace: 'unused' },
    );
  },
});

async function buildScript(name: string, minify: boolean): Promise<Metafile> {
  const { outputFiles, metafile } = await build({
    ...FOR_NODE,
    minify,
    entryPoints: ['src/cli/main.ts'],
    write: false,
    metafile: true,
    plugins: name === 'all' ? [builtInsByRequire] : [builtInsByRequire, onlyCommand(name)],
    alias: INK_BUNDLING.alias,
    define: { ...INK_BUNDLING.define, 'import.meta.url': 'scriptUrl' },
  });
  const body = outputFiles[0].text
    .replace(/\bimport\((?=")/g, 'importModule(')
    // esbuild leaves the text of regular expressions as it is, and pure ASCII is the quickest to read.
    .replace(/[\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
  writeFileSync(
    `dist/cli-${name}.js`,
    `(async function (require, importModule, scriptUrl) {'use strict';\n${body}\n})`,
  );
  const { stderr } = spawnSync(process.execPath, ['scripts/write-cache.cjs', ...TYPICAL_RUNS[name]]);
  if (stderr.length > 0) throw new Error(`dist/cli-${name}.js does not run: ${stderr.subarray(-2000)}`);
  return metafile;
}

export async function buildCli(minify: boolean): Promise<void> {
  await build({ ...FOR_NODE, minify, entryPoints: ['src/batch/worker.ts'], outfile: 'dist/worker.js' });
  await buildScript('solve', minify);
  await buildScript('sat', minify);
  writeFileSync('dist/third-party-licences.txt', licencesOf(await buildScript('all', minify)));
}
