// Pebbling the graph of a Horn formula from T, and the length of the shortest pebbling.

import { pebble } from '../../horn/pebbling.js';
import { type Literal, positive, variableOf } from '../../logic/literal.js';
import { listed } from '../../support/english.js';
import { bareAnswer, NONE, readNumber } from '../answers.js';
import { ManualPropagator } from '../manual-propagator.js';
import { Notation } from '../notation.js';
import { type Panel, panel, type Question, type Script, wrong } from '../page.js';
import type { OnFormula } from './clauses.js';

class Pebbles {
  readonly propagator: ManualPropagator;
  /** F is the vertex after the last letter. */
  readonly falsum: Literal;
  readonly placed: Literal[] = [];

  constructor(readonly notation: Notation) {
    this.propagator = new ManualPropagator(notation.formula.set);
    this.falsum = positive(notation.letters.length);
  }

  readonly name = (vertex: Literal): string => (vertex === this.falsum ? 'F' : this.notation.name(vertex));
  readonly target = (clause: number): Literal => this.notation.headsOf(clause)[0] ?? this.falsum;

  read(answer: string): Literal {
    const word = bareAnswer(answer).replace(/^vertex +/i, '');
    const isLetter = this.notation.formula.names?.includes(word);
    if (!isLetter && /^(t|true|⊤)$/i.test(word)) wrong('T has its pebble from the start.');
    return !isLetter && /^(f|false|⊥)$/i.test(word) ? this.falsum : this.notation.readLetter(word);
  }

  /** A row for each clause: the edges that carry its label. */
  graph(): Panel {
    const { clauses, label, premisesOf } = this.notation;
    const drawn = (vertex: Literal): string => `${this.placed.includes(vertex) ? '●' : '○'} ${this.name(vertex)}`;
    const sources = clauses.map((clause) => premisesOf(clause).map(drawn).join('  ') || '● T');
    const width = Math.max(...sources.map((source) => source.length));
    return panel(
      'Edges (● has a pebble)',
      clauses.map((clause) => `${sources[clause].padStart(width)} ──${label(clause)}─→ ${drawn(this.target(clause))}`),
    );
  }
}

function placing(pebbles: Pebbles): Question {
  const { notation, propagator, name, target } = pebbles;
  const ready = propagator.violated();
  const judge = (answer: string): string => {
    if (notation.isNone(answer)) {
      if (ready.length === 0) return 'No other vertex can take a pebble.';
      return wrong(`Every ${notation.label(ready[0])} edge starts at a pebble, and they end where there is none.`);
    }
    const vertex = pebbles.read(answer);
    if (pebbles.placed.includes(vertex)) wrong(`${name(vertex)} has a pebble already.`);
    const way = ready.find((clause) => target(clause) === vertex);
    if (way !== undefined) return `Every ${notation.label(way)} edge into ${name(vertex)} starts at a pebble.`;
    const lacks = notation.clauses
      .filter((clause) => target(clause) === vertex)
      .map((clause) => `${notation.label(clause)} needs a pebble on ${notation.names(propagator.awaited(clause))}`);
    return wrong(lacks.length > 0 ? `Not ${name(vertex)}: ${lacks.join('; ')}.` : `No edge leads to ${name(vertex)}.`);
  };
  return {
    prompt: 'Which vertex can take a pebble? Type its name, or "none".',
    hint: 'Look for a row with only ● on the left, and ○ on the right.',
    answer: ready.length > 0 ? name(target(ready[0])) : NONE,
    judge,
  };
}

function* measuring(pebbles: Pebbles, vertex: Literal): Script {
  const { notation, name } = pebbles;
  const { lengths, reasons } = pebble(notation.formula.set);
  const lengthOf = (of: Literal): number => lengths[variableOf(of)];
  const clause = reasons[variableOf(vertex)];
  const sources = notation.premisesOf(clause).map((premise) => `${name(premise)} has length ${lengthOf(premise)}`);
  const way = `The shortest way to ${name(vertex)} is ${notation.label(clause)}, where ${listed(sources.length > 0 ? sources : ['T has length 0'])}.`;
  yield {
    scene: { panels: [pebbles.graph()] },
    standsAlone: true,
    text: 'Now measure it. T has length 0. Any other pebble has length 1 more than the longest of those that let it be placed.',
    question: {
      prompt: `What is the length of the shortest pebbling of ${name(vertex)}?`,
      hint: 'Work in rounds. In each, place every pebble that the earlier rounds allow. Count the rounds.',
      answer: String(lengthOf(vertex)),
      judge: (answer) => (readNumber(answer) === lengthOf(vertex) ? way : wrong(`${way} Add 1 to the longest.`)),
    },
  };
  const rows = pebbles.placed.toSorted((a, b) => lengthOf(a) - lengthOf(b)).map((of) => `${name(of)}: ${lengthOf(of)}`);
  yield {
    scene: { panels: [pebbles.graph(), panel('Shortest lengths', rows)] },
    text:
      vertex === pebbles.falsum
        ? 'F has a pebble, so the formula is unsatisfiable. The pebbling is the proof.'
        : 'F has no pebble, so the formula is satisfiable. The pebbled letters are its minimal model.',
  };
}

/** For a Horn formula with a fact in it. */
export function* pebbling({ formula }: OnFormula): Script {
  const pebbles = new Pebbles(new Notation(formula));
  const { notation, placed, falsum } = pebbles;
  while (!placed.includes(falsum)) {
    const answer = yield { scene: { panels: [pebbles.graph(), notation.clausePanel()] }, question: placing(pebbles) };
    if (notation.isNone(answer)) break;
    const vertex = pebbles.read(answer);
    placed.push(vertex);
    if (vertex !== falsum) pebbles.propagator.assume(vertex);
  }
  yield* measuring(pebbles, placed[placed.length - 1]);
}
