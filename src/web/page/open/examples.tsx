import type { ReactNode } from 'react';
import { FIRST_BUNDLED } from '../../../formats/offered-puzzles.js';
import { groupBy } from '../../../support/collections.js';
import { capitalised } from '../../../support/english.js';
import type { ReportOf } from '../../work/jobs.js';
import type { Source } from '../../work/read.js';
import { Picture } from '../picture.js';
import { useJob } from '../use-job.js';
import { textSource } from './use-drop.js';

/** The text of each file in puzzles/, by its path there. The build fills it in. */
declare const BUNDLED_EXAMPLES: Readonly<Record<string, string>>;

/** The formulas come last. */
const rankOf = (path: string): number => Number(path.startsWith('formulas/'));
const PATHS = [...new Set([...FIRST_BUNDLED, ...Object.keys(BUNDLED_EXAMPLES)])].sort((a, b) => rankOf(a) - rankOf(b));

/** A file may open with a comment that says what it is, and that may start with a name: "Killer Sudoku: the …". */
function captionOf(file: string, text: string): { title: string; about: string } {
  const [, name, about = ''] = /^# (?:([^:\n]{1,20}): )?(.*)/.exec(text) ?? [];
  const stem = file
    .replace(/\.\w+$/, '')
    .replace(/-(?=\d)/, ' ')
    .replace('horn', 'Horn');
  return { title: name ?? capitalised(stem), about: name ? capitalised(about) : about };
}

const EXAMPLES = PATHS.map((path, index) => {
  const text = BUNDLED_EXAMPLES[path];
  const [file, folder = 'Sudoku'] = path.split('/').reverse();
  const opening = text.replace(/^#.*\n/gm, '');
  return { index, folder: capitalised(folder), ...captionOf(file, text), opening, source: textSource(text, path) };
});

const SOURCES = EXAMPLES.map(({ source }) => source);

/** A formula has no picture, so its first lines stand for it. */
function Thumbnail({ picture, text }: { picture: ReportOf<'thumbnails'>[number]; text: string }): ReactNode {
  if (!picture) return <code>{text}</code>;
  return (
    <span className={picture.isOnPaper ? 'board on-paper' : 'board'}>
      <Picture svg={picture.svg} />
    </span>
  );
}

export function Examples({ onOpen }: { readonly onOpen: (source: Source) => void }): ReactNode {
  const { report: thumbnails } = useJob('thumbnails', SOURCES);
  return Array.from(
    groupBy(EXAMPLES, ({ folder }) => folder),
    ([folder, examples]) => (
      <section key={folder} className="examples">
        <h2>{folder}</h2>
        <ul>
          {examples.map(({ index, title, about, opening, source }) => (
            <li key={title}>
              <button type="button" className="card example" onClick={() => onOpen(source)}>
                <span className="thumbnail board-room" aria-hidden>
                  {thumbnails && <Thumbnail picture={thumbnails[index]} text={opening} />}
                </span>
                <span>
                  <strong>{title}</strong> <span className="note">{about}</span>
                </span>
              </button>
            </li>
          ))}
        </ul>
      </section>
    ),
  );
}
