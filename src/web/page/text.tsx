// Text with its indices typeset. It only ever becomes text nodes, so markup in an input stays text.
import { Fragment, type ReactNode } from 'react';
import type { Line } from '../../formats/drawing/line.js';
import { printable } from '../../formats/plain-text.js';
import type { Detail } from '../../watch/panes/step.js';

/** `p_{3,5}^8`, with the letter, the lower index and the upper one as groups. */
const INDEXED = /\b([a-zA-Z])_\{([\w,|-]+)\}(?:\^(\{\w+\}|\w+))?/g;

/** For a list whose items have no identity but their place. */
export function inOrder<Item>(items: readonly Item[], draw: (item: Item, index: number) => ReactNode): ReactNode {
  return items.map((item, index) => <Fragment key={index}>{draw(item, index)}</Fragment>);
}

function Indexed({ letter, lower, upper }: { letter: string; lower: string; upper?: string }): ReactNode {
  return (
    <span className="indexed">
      <var>{letter}</var>
      <span className="indices">
        <sub>{lower}</sub>
        {upper && <sup>{upper.replace(/[{}]/g, '')}</sup>}
      </span>
    </span>
  );
}

export function Text({ children }: { readonly children: string }): ReactNode {
  const text = printable(children);
  const pieces: ReactNode[] = [];
  let end = 0;
  for (const match of text.matchAll(INDEXED)) {
    const [whole, letter, lower, upper] = match;
    pieces.push(text.slice(end, match.index), <Indexed key={end} letter={letter} lower={lower} upper={upper} />);
    end = match.index + whole.length;
  }
  return [...pieces, text.slice(end)];
}

export function LineText({ line }: { readonly line: Line }): ReactNode {
  return inOrder(line, ({ text, tone }) => (
    <span className={`tone-${tone}`}>
      <Text>{text}</Text>
    </span>
  ));
}

export function Details({ details }: { readonly details: readonly Detail[] }): ReactNode {
  if (details.length === 0) return null;
  return (
    <dl className="details">
      {details.map(({ label, line }) => (
        <Fragment key={label}>
          <dt>{label}</dt>
          <dd>
            <LineText line={line} />
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}

/** The moves of a chain or a refutation. Their indents show how its cases nest. */
export function Moves({ moves }: { readonly moves: readonly string[] }): ReactNode {
  if (moves.length === 0) return null;
  return (
    <ol className="moves">
      {inOrder(moves, (move) => (
        <li style={{ marginLeft: `${(move.length - move.trimStart().length) / 2}em` }}>
          <Text>{move}</Text>
        </li>
      ))}
    </ol>
  );
}
