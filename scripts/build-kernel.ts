import { mkdirSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

/** Compiles the lane kernel into dist/kernel.js. As a module it loads anywhere, with no file system needed. */
export async function buildKernel(): Promise<void> {
  const flags = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--importMemory', '--noAssert'];
  let bytes = '';
  const { error, stderr } = await asc.main(['src/lanes/kernel/entry.ts', '--outFile', 'kernel.wasm', ...flags], {
    writeFile: (_name, contents) => {
      bytes = contents.toString();
    },
  });
  if (error) throw new Error(`the lane kernel does not compile:\n${stderr.toString()}`);
  mkdirSync('dist', { recursive: true });
  writeFileSync('dist/kernel.js', `export const kernelBytes = Uint8Array.from([${bytes}]);\n`);
}
