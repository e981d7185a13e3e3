import { type Dirent, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileError } from '../messages.js';

/** Hidden files, and those that describe a collection and may quote from it. */
const PASSED_OVER = /^(?:\.|(?:readme|licen[cs]e|copying)\b|__MACOSX$)/i;

/** Pads numbers, so that 2.txt sorts before 10.txt. */
const sortKey = (name: string): string => name.replace(/\d+/g, (number) => number.padStart(20, '0'));

/** The files and links in a folder and the folders inside it, by name. No link is followed, so none can loop. */
export function filesIn(folder: string): string[] {
  let entries: Dirent[];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    throw fileError('read', folder, error);
  }
  return entries
    .filter(({ name }) => !PASSED_OVER.test(name))
    .map((entry) => ({ entry, key: sortKey(entry.name) }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .flatMap(({ entry }) => (entry.isDirectory() ? filesIn(join(folder, entry.name)) : [join(folder, entry.name)]));
}
