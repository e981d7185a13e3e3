import { readFileSync } from 'node:fs';

export const SMALL = '1.....2..3.....4';

/** The link that docs/web.md shows. It was written by the first release that had links, and must never be updated. */
export const RELEASED_LINK =
  'v=1&view=watch&name=small&method=auto&encoding=extended&step=12&if=r1c2.2.4&cell=r1c2.2&data=H4sIAAAAAAAAAzPUAwEjPT1jMMMEACQAaPQQAAAA';

export const bundledText = (name: string) => readFileSync(`puzzles/${name}.txt`, 'utf8');
