// Bundles src/web/ into dist/page.html, which `hornsplit web` copies. The file holds its script, styles, font and
// examples, and a policy that lets it load nothing else.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { ownLinkTag } from '../src/web/own-link.js';
import { licencesOf } from './licences.js';

const BROWSERS = ['chrome123', 'firefox120', 'safari17.5'];

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><rect width="24" height="24" rx="6" fill="#1d5fc4"/><path d="M12 5v6l-5 7m5-7 5 7" fill="none" stroke="#fff" stroke-width="2.5" stroke-linecap="round"/></svg>`;

function examples(): Record<string, string> {
  const paths = readdirSync('puzzles', { recursive: true, encoding: 'utf8' }).filter((path) => extname(path) !== '');
  return Object.fromEntries(
    paths.sort().map((path) => [path.replaceAll('\\', '/'), readFileSync(`puzzles/${path}`, 'utf8')]),
  );
}

const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/**
 * Only these very scripts and this style sheet may run. `blob:` is the main script again, as a thread, and the
 * WebAssembly is the lane kernel, which draws the grids of the tutor's practice.
 */
const policyFor = (scripts: readonly string[], style: string): string =>
  [
    "default-src 'none'",
    `script-src ${scripts.map(hashOf).join(' ')} 'wasm-unsafe-eval'`,
    `style-src ${hashOf(style)}`,
    'worker-src blob:',
    'font-src data:',
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');

export async function buildPage(): Promise<void> {
  const { outputFiles, metafile } = await build({
    entryPoints: ['src/web/main.ts', 'src/web/page/unpack.ts', 'src/web/page/styles/page.css'],
    outdir: 'dist',
    write: false,
    metafile: true,
    bundle: true,
    minify: true,
    legalComments: 'none',
    target: BROWSERS,
    loader: { '.woff2': 'dataurl' },
    define: { 'process.env.NODE_ENV': '"production"', BUNDLED_EXAMPLES: JSON.stringify(examples()) },
  });
  const textOf = (name: string): string => outputFiles.find(({ path }) => path.endsWith(name))?.text ?? '';
  const [script, unpacker, style] = ['main.js', 'unpack.js', 'page.css'].map(textOf);
  // Two hyphens in a row could end the comment that holds the licences.
  const licences = `## hornsplit\n\n${readFileSync('LICENSE', 'utf8')}\n${licencesOf(metafile)}`.replace(/-{2,}/g, '-');
  const page = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policyFor([unpacker, script], style)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
${ownLinkTag('')}
<title>hornsplit</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}">
<style>${style}</style>
</head>
<body>
<noscript>This page solves puzzles in your browser, so it needs JavaScript.</noscript>
<div id="page"></div>
<script type="application/gzip" id="packed-script">${gzipSync(script, { level: 9 }).toString('base64')}</script>
<script>${unpacker}</script>
<!--
${licences}
-->
</body>
</html>
`;
  writeFileSync('dist/page.html', page);
}
