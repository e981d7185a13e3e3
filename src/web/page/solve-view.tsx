import { CircleCheck, CircleX, Copy, Lightbulb, Play } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { Input } from '../../explain/recording.js';
import { puzzleSvg } from '../../formats/svg/puzzle-svg.js';
import { gridLine } from '../../formats/write-grid.js';
import type { Grid } from '../../puzzle/layout.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { numeral } from '../../support/english.js';
import type { Place } from '../place.js';
import type { Verdict } from '../work/solve.js';
import { Board } from './board.js';
import { Button, Card, Pending, Scrolls } from './controls.js';
import { inOrder, Text } from './text.js';
import { useJob } from './use-job.js';

const ICONS = { good: CircleCheck, assumed: Copy, bad: CircleX };

function SolvedBoard({
  puzzle,
  solution,
  cells,
}: {
  puzzle: Puzzle;
  solution?: Grid;
  cells: Verdict['cells'];
}): ReactNode {
  const svg = useMemo(() => puzzleSvg({ ...puzzle, title: undefined }, solution), [puzzle, solution]);
  const emphases = solution ? { lit: cells } : { conflict: cells };
  return <Board puzzle={puzzle} picture={{ svg, emphases }} label={solution ? 'The solution' : 'The puzzle'} />;
}

function Clauses({ verdict: { clauses = [], clauseCount = 0 } }: { readonly verdict: Verdict }): ReactNode {
  const first = clauses.length < clauseCount ? `the first ${clauses.length} of ` : '';
  return (
    <Card title="Clauses" aside={first + numeral(clauseCount)} className="fills">
      <Scrolls label="Clauses">
        <table className="clauses">
          <tbody>
            {clauses.map(({ label, text }) => (
              <tr key={label}>
                <th scope="row">{label}</th>
                <td className="formula">
                  <Text>{text}</Text>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scrolls>
    </Card>
  );
}

function VerdictCard({ verdict, children }: { readonly verdict: Verdict; readonly children: ReactNode }): ReactNode {
  const { tone, headline, sentences, figures, letters } = verdict;
  const Icon = ICONS[tone];
  return (
    <section className="card verdict">
      <h2 className={`tone-${tone}`}>
        <Icon size={28} aria-hidden /> {headline}
      </h2>
      {inOrder(sentences, (sentence) => (
        <p>
          <Text>{sentence}</Text>
        </p>
      ))}
      {letters && (
        <ul className="chips" aria-label="The model">
          {inOrder(letters, ({ name, isTrue }) => (
            <li className={isTrue ? 'chip true' : 'chip'}>
              <Text>{isTrue ? name : `¬${name}`}</Text>
            </li>
          ))}
        </ul>
      )}
      {children}
      <dl className="figures">
        {figures.map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

export function SolveView({
  input,
  go,
}: {
  readonly input: Input;
  readonly go: (change: Partial<Place>) => void;
}): ReactNode {
  const job = useJob('solve', input);
  const [shown, setShown] = useState(0);
  const verdict = job.report;
  const { solutions = [] } = verdict ?? {};
  const puzzle = 'puzzle' in input ? input.puzzle : undefined;
  const solution = solutions.at(shown);
  return (
    <div className="stage">
      <div className="scene">
        {puzzle && <SolvedBoard puzzle={puzzle} solution={solution} cells={verdict?.cells} />}
        {!puzzle && verdict && <Clauses verdict={verdict} />}
      </div>
      <div className="side">
        <p className="unseen" role="status">
          {verdict && [`${verdict.headline}.`, ...verdict.sentences].join(' ')}
        </p>
        {verdict ? (
          <VerdictCard verdict={verdict}>
            {solutions.length > 1 && (
              <div className="row">
                {inOrder(solutions, (_, index) => (
                  <Button aria-pressed={index === shown} onClick={() => setShown(index)}>
                    {`Solution ${index + 1}`}
                  </Button>
                ))}
              </div>
            )}
          </VerdictCard>
        ) : (
          <Pending job={job} doing="Solving" />
        )}
        <div className="row">
          <Button look="primary" icon={Play} onClick={() => go({ view: 'watch' })}>
            Watch the steps
          </Button>
          {puzzle && (
            <Button icon={Lightbulb} onClick={() => go({ view: 'hint' })}>
              Play with hints
            </Button>
          )}
        </div>
        {puzzle && solution && (
          <details className="as-text">
            <summary>The solution as text</summary>
            <p>{gridLine(solution, puzzle)}</p>
          </details>
        )}
      </div>
    </div>
  );
}
