import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readLink } from '../../src/web/link.js';
import { hornsplit, scratchFolder } from '../support/cli.js';
import { SMALL } from './samples.js';

const ownLinkIn = (page: string) => /name="hornsplit-link" content="([^"]*)"/.exec(page)[1].replaceAll('&#38;', '&');

test('the page is under 1 MB, names no other file, and may load none', () => {
  const { code, stdout } = hornsplit(['web']);
  expect([code, ownLinkIn(stdout)]).toEqual([0, '']);
  expect(Buffer.byteLength(stdout)).toBeLessThan(1_000_000);
  const policy = /Content-Security-Policy" content="([^"]*)"/.exec(stdout)[1];
  const sources = policy.split('; ').flatMap((directive) => directive.split(' ').slice(1));
  expect(policy).toMatch(/^default-src 'none'/);
  expect(sources.filter((source) => !/^('none'|'wasm-unsafe-eval'|'sha256-.*'|blob:|data:)$/.test(source))).toEqual([]);
  expect(stdout.match(/\b(?:src|href)="(?!data:)[^"]*"/g)).toBeNull();
});

test('it holds the bytes of its input and how to read them, but not its folder', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'mine.txt'), 'A.....B..C.....D');
  const { stdout } = hornsplit(['web', join(folder, 'mine.txt'), '--view', 'hint', '--symbols', 'ABCD']);
  const { place, input } = readLink(ownLinkIn(stdout));
  expect([place.view, input.name, input.options.symbols]).toEqual(['hint', 'mine.txt', 'ABCD']);
  expect(gunzipSync(Buffer.from(input.data, 'base64url')).toString()).toBe('A.....B..C.....D');
});

test('it takes what is piped in', () => {
  expect(readLink(ownLinkIn(hornsplit(['web'], SMALL).stdout)).input.name).toBe('input');
});

test('an input that cannot be read is refused as by solve, and no file is written', () => {
  const path = join(scratchFolder(), 'page.html');
  const { code, stderr } = hornsplit(['web', '-', '-o', path], `${'1'.repeat(80)}\n`);
  expect([code, existsSync(path)]).toEqual([2, false]);
  expect(stderr).toMatch(/^error: stdin:1: .*80/);
});

test('the other commands do not carry the page', () => {
  for (const name of ['all', 'solve', 'sat']) {
    const script = readFileSync(`dist/cli-${name}.js`, 'utf8');
    expect(script.match(/packed-script|Show the proof/g)).toBeNull();
  }
});
