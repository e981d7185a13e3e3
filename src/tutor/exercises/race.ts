// Marking against counters on a chain written backwards. The work is counted in looks at a clause.

import { parseFormula } from '../../formats/formula/typed.js';
import { HORN_METHODS } from '../../horn/methods.js';
import type { Formula } from '../../logic/formula.js';
import type { Literal } from '../../logic/literal.js';
import { range } from '../../support/collections.js';
import { plural } from '../../support/english.js';
import { finish } from '../../support/task.js';
import { expectSame, readNumber } from '../answers.js';
import { Notation } from '../notation.js';
import { type Panel, panel, type Row, type Scene, type Script, wrong } from '../page.js';

interface OnChain {
  readonly letters: number;
}

function chain(letters: number): Formula {
  const links = range(letters - 1).map((index) => `P${index + 1} -> P${index + 2}`);
  return parseFormula([`P${letters} -> false`, ...links.reverse(), '-> P1'].join('\n'));
}

interface Look {
  readonly clause: number;
  readonly pass: number;
  /** The letter that this look made true. */
  marked?: Literal;
}

function markingLooks({ set }: Formula): Look[] {
  const looks: Look[] = [];
  let pass = 0;
  finish(
    HORN_METHODS.marking(set, {
      observer: {
        passBegan: () => pass++,
        checking: (clause) => looks.push({ clause, pass }),
        assigned: (letter) => Object.assign(looks[looks.length - 1], { marked: letter }),
      },
    }),
  );
  return looks;
}

/** One look at each clause sets its counter; after that a clause is seen only when a premise leaves the queue. */
function counterLooks(formula: Formula): Look[] {
  const { clauses, premisesOf } = new Notation(formula);
  const looks: Look[] = clauses.map((clause) => ({ clause, pass: 0 }));
  finish(
    HORN_METHODS.linear(formula.set, {
      observer: {
        visiting(letter: Literal): void {
          for (const clause of clauses) if (premisesOf(clause).includes(letter)) looks.push({ clause, pass: 1 });
        },
        assigned: (letter, reason) =>
          Object.assign(looks.findLast(({ clause }) => clause === reason) ?? {}, { marked: letter }),
      },
    }),
  );
  return looks;
}

function lane(notation: Notation, title: string, looks: readonly Look[], time: number): Panel {
  const seen = looks.slice(0, time);
  const isDone = time >= looks.length;
  const rows = notation.clausePanel().rows.map(({ text }, clause): Row => {
    const own = seen.filter((look) => look.clause === clause);
    const hasFired = isDone || own.some(({ marked }) => marked !== undefined);
    const bar = `${'●'.repeat(own.length)}${hasFired ? ' fired' : ''}`.padEnd(notation.clauses.length + 8);
    return { text: text.padEnd(13) + bar, tone: !isDone && seen.at(-1)?.clause === clause ? 'focus' : undefined };
  });
  return panel(`${title}: ${plural(seen.length, 'look')}${isDone ? ', done' : ''}`, rows);
}

export function* passes({ letters }: OnChain): Script {
  const formula = chain(letters);
  const notation = new Notation(formula);
  const looks = markingLooks(formula);
  const scene = { panels: [notation.clausePanel()] };
  const first = looks.flatMap(({ pass, marked }) => (pass === 1 && marked !== undefined ? [marked] : []));
  const total = looks[looks.length - 1].pass;
  const judgeFirst = (answer: string): string => {
    expectSame(notation.readLetters(answer), first, {
      extra: (letter) => `The pass meets the clause for ${notation.name(letter)} before its premise is marked.`,
      missing: (letter) => `The last clause has no premise, so it marks ${notation.name(letter)}.`,
    });
    return `Only ${notation.names(first)}, at the very end, too late for the clauses above.`;
  };
  yield {
    scene,
    question: {
      prompt: 'Nothing is marked yet. Which letters does the first pass mark?',
      hint: 'Go down the list just once, and never back up.',
      answer: notation.typedLetters(first),
      judge: judgeFirst,
    },
  };
  const why = `A pass marks just one letter. There are ${letters}, and ⊥ takes a pass of its own.`;
  yield {
    scene,
    question: {
      prompt: 'How many passes does it take in all to mark ⊥?',
      hint: 'See what the second pass marks, and the third. Remember ⊥ itself.',
      answer: String(total),
      judge: (answer) => (readNumber(answer) === total ? why : wrong(why)),
    },
  };
  yield { scene, text: `That is ${looks.length} looks at a clause, and all but ${total} of them did nothing.` };
}

export function* doubling({ letters }: OnChain): Script {
  const sizes = [1, 2, 4, 8, 16].map((factor) => factor * letters);
  const work = sizes.map((size) => [size, markingLooks(chain(size)).length, counterLooks(chain(size)).length]);
  const table = (shown: number): Scene => {
    const rows = [['letters', 'marking', 'counters'], ...work.slice(0, shown)];
    const lines = rows.map((row) => row.map((entry) => String(entry).padStart(9)).join(''));
    return { panels: [panel('Looks on longer chains', lines)] };
  };
  const [[, before], [, after]] = work.slice(-2);
  const factor = Math.round(after / before);
  const why = 'Twice the letters means twice the passes, and each pass is twice as long.';
  yield {
    scene: table(3),
    question: {
      prompt: "Each time the chain doubles, marking's work is multiplied by about what?",
      hint: 'Divide a number in the marking column by the one above it, and round.',
      answer: String(factor),
      judge: (answer) => (Math.round(readNumber(answer)) === factor ? why : wrong(why)),
    },
  };
  yield { scene: table(sizes.length), text: "Marking's work is quadratic. The counters' only doubles: it is linear." };
}

export function* race({ letters }: OnChain): Script {
  const formula = chain(letters);
  const notation = new Notation(formula);
  const slow = markingLooks(formula);
  const fast = counterLooks(formula);
  const at = (time: number): Scene => ({
    panels: [lane(notation, 'Marking', slow, time), lane(notation, 'Counters', fast, time)],
  });
  yield { scene: at(slow.length), frames: range(slow.length).map(at) };
}
