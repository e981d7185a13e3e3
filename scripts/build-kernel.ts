import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import asc from 'assemblyscript/asc';
import { laneTable } from '../src/encode/lane-table.js';
import { type MemoryMap, mapMemory } from '../src/lanes/memory-map.js';
import { writeRoutines } from '../src/lanes/routines.js';
import { boxLayout } from '../src/puzzle/layout.js';

const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--importMemory', '--noAssert'];
const MAP_FILE = resolve('src/lanes/kernel/map.ts');

/** With `map`, the sizes and addresses are constants, and not imports. */
async function compile(map?: MemoryMap): Promise<string> {
  function readFile(name: string): string | null {
    if (!existsSync(name)) return null;
    const text = readFileSync(name, 'utf8');
    if (!map || resolve(name) !== MAP_FILE) return text;
    return text.replace(/declare const (\w+): i32/g, (_, key: keyof MemoryMap) => `const ${key}: i32 = ${map[key]}`);
  }
  let bytes = '';
  const writeFile = (_name: string, contents: string | Uint8Array): void => {
    bytes = Buffer.from(contents).toString('base64');
  };
  const { error, stderr } = await asc.main(['src/lanes/kernel/entry.ts', '--outFile', 'kernel.wasm', ...FLAGS], {
    readFile,
    writeFile,
  });
  if (error) throw new Error(`the lane kernel does not compile:\n${stderr.toString()}`);
  return bytes;
}

/** Compiles the lane kernel into dist/kernel.js. As a module it loads anywhere, with no file system needed. */
export async function buildKernel(): Promise<void> {
  const map = mapMemory(9, 81);
  const classic = laneTable(boxLayout({ rows: 3, columns: 3 }), []);
  const classicRoutines = Buffer.from(writeRoutines(classic, map)).toString('base64');
  const kernels = { anyKernel: await compile(), nineKernel: await compile(map), classicRoutines };
  mkdirSync('dist', { recursive: true });
  writeFileSync(
    'dist/kernel.js',
    Object.entries(kernels)
      .map(([name, bytes]) => `export const ${name} = '${bytes}';\n`)
      .join(''),
  );
}
