// Imports run one way. This table is the only place that says which folder may import which.
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const ALLOWED = {
  support: '',
  logic: 'support',
  horn: 'support logic',
  split: 'support logic horn',
  lanes: 'support logic',
  puzzle: 'support',
  encode: 'support logic lanes puzzle',
  formats: 'support logic puzzle',
  solve: 'support logic horn split lanes puzzle encode',
  record: 'support logic horn split solve',
  deduce: 'support logic horn split puzzle encode solve',
  explain: 'support logic horn split puzzle encode formats solve record deduce',
  generate: 'support logic horn puzzle encode formats solve record deduce explain',
  view: 'support puzzle formats',
  watch: 'support logic puzzle encode formats record explain view',
  tutor: 'support logic horn split puzzle encode formats solve record explain generate view',
  batch: 'support lanes puzzle formats solve deduce explain generate node',
  terminal: 'formats explain view watch node ink react',
  web: 'support logic puzzle formats solve record deduce explain view watch tutor react',
  library: 'support logic horn split puzzle encode formats solve deduce explain generate batch',
  cli: 'support logic horn split puzzle encode formats solve deduce explain generate view watch tutor batch terminal web node',
};

/** For each source file, what it imports: files by their path below src/, and the rest as written. */
const imports = new Map(
  readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.tsx?$/.test(path))
    .map((path) => {
      const file = path.replaceAll('\\', '/').replace(/\.tsx?$/, '');
      const names = [...readFileSync(`src/${path}`, 'utf8').matchAll(/\b(?:from |import\()'([^']+)'/g)].map(
        ([, name]) => (name.startsWith('.') ? posix.join(posix.dirname(file), name).replace(/\.js$/, '') : name),
      );
      return [file, names];
    }),
);

/** Node's own modules count as one. Packages other than Ink and React are free to all. */
function folderOf(name: string) {
  if (imports.has(name)) return name === 'index' ? 'library' : name.split('/')[0];
  return isBuiltin(name) ? 'node' : ['ink', 'react'].find((one) => one === name);
}

test('each folder imports only from those that the table allows', () => {
  const forbidden = [...imports].flatMap(([file, names]) => {
    const own = folderOf(file);
    const allowed = [own, undefined, ...ALLOWED[own].split(' ')];
    return names.filter((name) => !allowed.includes(folderOf(name))).map((name) => `${file} → ${name}`);
  });
  expect(forbidden).toEqual([]);
});

test('a folder is allowed only those above it', () => {
  const order = ['', 'node', 'ink', 'react', ...Object.keys(ALLOWED)];
  for (const [folder, allowed] of Object.entries(ALLOWED)) {
    expect(order.slice(0, order.indexOf(folder))).toEqual(expect.arrayContaining(allowed.split(' ')));
  }
});

test('no file imports itself by way of others, even for a type', () => {
  const cycles = [];
  const finished = new Set();
  function visit(file: string, path: string[]) {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    else if (!finished.has(file)) {
      for (const name of imports.get(file) ?? []) visit(name, [...path, file]);
      finished.add(file);
    }
  }
  for (const file of imports.keys()) visit(file, []);
  expect(cycles).toEqual([]);
});

test('the library reaches no Node built-in', () => {
  const reached = new Set(['index']);
  for (const file of reached) for (const name of imports.get(file) ?? []) reached.add(name);
  expect(reached).toContain('solve/many');
  expect([...reached].filter((name) => !imports.has(name) && isBuiltin(name))).toEqual([]);
});

test('nothing outside encode/ computes the number of a variable', () => {
  const users = [...imports].filter(([, names]) => names.includes('encode/variables'));
  expect(new Set(users.map(([file]) => folderOf(file)))).toEqual(new Set(['encode']));
});
