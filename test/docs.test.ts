// Runs the manual: every `console` block's commands must print what the block shows. A line of `…` skips any lines.
// A command must exit with 0, unless it ends in a comment such as `# exit 1`.
import { exec } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { LAUNCHER } from './support/cli.js';

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'bench/README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const blocksOf = (page: string, language: string) =>
  [...readFileSync(page, 'utf8').matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, 'gms'))].map(
    ([, block]) => block,
  );

const examples = pages.flatMap((page) =>
  blocksOf(page, 'console')
    .flatMap((block) => block.split(/^\$ /m).slice(1))
    .map((example) => {
      const [, command, shown] = /^((?:.*<<'?EOF'?\n[\s\S]*?^EOF)|(?:.*\\\n)*.*)\n([\s\S]*)/m.exec(example);
      return { page, command, shown };
    }),
);

function shell(command: string): Promise<{ output: string; code: number }> {
  const script = `hornsplit() { "$NODE" "$LAUNCHER" "$@"; }; exec 2>&1 </dev/null\n${command}`;
  const env = { ...process.env, NODE: process.execPath, LAUNCHER };
  return new Promise((resolve) =>
    exec(script, { env, maxBuffer: 2 ** 26 }, (failure, output) => resolve({ output, code: failure?.code ?? 0 })),
  );
}

const tidy = (text: string) => `${text.replace(/ +$/gm, '').trimEnd()}\n`;
const patternOf = (shown: string) =>
  new RegExp(
    `^${tidy(shown)
      .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
      .replace(/^…\n/gm, '(?:.*\n)*?')}$`,
  );

test.concurrent.each(examples)('$page: $command', async ({ command, shown }) => {
  const run = await shell(command);
  const output = tidy(run.output);
  expect(run.code).toBe(Number(/# exit (\d+)$/.exec(command)?.[1] ?? 0));
  if (shown.includes('…\n')) expect(output).toMatch(patternOf(shown));
  else expect(output).toBe(tidy(shown));
});

test.each(blocksOf('docs/library.md', 'js'))(
  "the library's example %# prints what its comments say",
  async (example) => {
    const expected = [...example.matchAll(/^ *console\.log.*\/\/ (.*)$/gm)].map(([, said]) => `${said}\n`).join('');
    expect(await shell(`"$NODE" --input-type=module <<'EOF'\n${example}EOF`)).toEqual({ output: expected, code: 0 });
  },
);

test.each(pages)('the links of %s lead to files and headings', (page) => {
  const anchorsOf = (path: string) =>
    [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)];
  const broken = links.filter(([, file, anchor]) => {
    const path = file ? join(dirname(page), file) : page;
    return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
