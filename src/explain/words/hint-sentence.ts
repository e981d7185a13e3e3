// A deduction in a player's words: what to look at, why, and what follows.
import type { Case, Deduction, Link, Move, Pattern, Premise } from '../../deduce/deduction.js';
import type { Position } from '../../deduce/position.js';
import type { Origin } from '../../encode/encoder.js';
import { isPositive, type Literal, negate } from '../../logic/literal.js';
import { hasStates } from '../../puzzle/genres/genres.js';
import { cellName, houseName } from '../../puzzle/layout.js';
import { valueName } from '../../puzzle/puzzle.js';
import { groupBy } from '../../support/collections.js';
import { capitalised, listed, numberWord } from '../../support/english.js';
import { connectionText } from './connection-sentence.js';
import { PuzzleWording } from './puzzle-wording.js';
import { ruleReason } from './rule-sentence.js';

export interface HintWords {
  readonly sentence: string;
  /** For a chain or a refutation, one line for each move. */
  readonly moves: readonly string[];
}

type Shaped<Shape extends Pattern['shape']> = Extract<Pattern, { shape: Shape }>;

const MOST_CASES_TOLD = 8;

/** The words for the steps from one position. */
export class HintWording {
  private readonly wording: PuzzleWording;

  constructor(private readonly position: Position) {
    this.wording = new PuzzleWording(position.problem);
  }

  /** `step` must be open in the position as it is now. */
  wordsFor(step: Deduction): HintWords {
    return { sentence: `${this.reason(step)} So ${this.conclusion(step)}.`, moves: this.movesOf(step) };
  }

  private movesOf({ pattern }: Deduction): HintWords['moves'] {
    if (pattern.shape === 'chain') return this.chainMoves(pattern);
    return pattern.shape === 'refutation' ? this.refutationMoves(pattern) : [];
  }

  /** "r1c2 and r1c3 are not 5, and r4c4 is not 1 or 2" */
  conclusion({ placements, eliminations }: Pick<Deduction, 'placements' | 'eliminations'>): string {
    if (hasStates(this.wording.puzzle))
      return this.wording.marksText([...placements, ...eliminations.map(negate)], '; ');
    const claims = placements.map((literal) => this.wording.claim(literal));
    if (eliminations.length === 0) return claims.join('; ');
    const byCell = groupBy(
      eliminations.toSorted((a, b) => a - b),
      (literal) => this.wording.cellOf(literal),
    );
    const byDigits = groupBy(byCell.values(), (literals) => this.digits(literals, 'or'));
    const denials = Array.from(
      byDigits,
      ([digits, cells]) => `${this.cells(cells.flat())} ${cells.length > 1 ? 'are' : 'is'} not ${digits}`,
    );
    return [...claims, ...denials].join('; ');
  }

  private reason(step: Deduction): string {
    const { pattern, because } = step;
    switch (pattern.shape) {
      case 'single':
        return this.single(because[0]);
      case 'locked':
        return this.locked(because[0], step.eliminations);
      case 'cover':
        return this.cover(because, pattern);
      case 'chain':
        return this.chain(pattern);
      case 'sets':
        return this.sets(pattern, step.eliminations[0]);
      case 'rectangle':
        return this.rectangle(because, pattern);
      case 'bug':
        return `Every empty cell but ${this.cells(step.placements)} has two candidates. Without its ${this.digits(step.placements)}, each digit would also have two places in each house, and such a grid never has just one solution.`;
      case 'rule':
        return ruleReason(pattern, this.position, (literals) =>
          this.conclusion({
            placements: literals.filter(isPositive),
            eliminations: literals.filter((literal) => !isPositive(literal)).map(negate),
          }),
        );
      case 'refutation': {
        const count = pattern.cases.length;
        const how = count === 1 ? 'That leads' : `Each of the ${count} cases that follow then leads`;
        return `Suppose that ${this.wording.claim(step.eliminations[0])}. ${how} to a conflict.`;
      }
    }
  }

  private single({ clause: { origin }, open: [literal] }: Premise): string {
    const cell = this.wording.cellOf(literal);
    const digit = this.wording.digitOf(literal);
    if (origin.family === 'cell') return `Look at ${cell}: every digit but ${digit} is ruled out there.`;
    return `Look for ${digit} in ${this.place(origin)}: it fits only in ${cell}.`;
  }

  private locked({ clause, open }: Premise, eliminations: readonly Literal[]): string {
    const all = [...open, ...eliminations];
    const shared = this.position.structure.groupsOf[open[0]].find(({ literals }) =>
      all.every((literal) => literals.includes(literal)),
    );
    const start = `In ${this.place(clause.origin)}, ${this.digits(open)} fits only in ${this.cells(open)}.`;
    if (!shared) return `${start} Whichever it is, it sees ${this.cells(eliminations)}.`;
    return `${start} Whichever it is, ${this.place(shared.origin)} gets its ${this.digits(open)} there.`;
  }

  private cover(because: readonly Premise[], { area, covers, fins }: Shaped<'cover'>): string {
    const all = because.flatMap(({ open }) => open);
    const count = numberWord(because.length);
    if (area && because[0].clause.origin.family === 'cell') {
      return `In ${this.place(area.origin)}, ${this.cells(all)} can only be ${this.digits(all, 'or')}. These ${count} cells use up those ${count} digits.`;
    }
    if (area)
      return `In ${this.place(area.origin)}, the digits ${this.digits(all)} fit only in ${this.cells(all)}. These ${count} digits fill those ${count} cells.`;
    const digit = this.digits(all);
    const bases = this.lines(because.map(({ clause }) => clause.origin));
    const crossing = this.lines(covers.map(({ origin }) => origin));
    const start = `In ${bases.names}, ${digit} fits only in ${crossing.names}`;
    const takeUp = `these ${count} ${bases.kind}s take the ${digit}s of those ${count} ${crossing.kind}s`;
    if (fins.length === 0) return `${start}. ${capitalised(takeUp)}.`;
    const fin = fins.length > 1 ? 'fins' : 'fin';
    return `${start}, apart from the ${fin} ${this.cells(fins)}. Either ${this.cells(fins, 'or')} is ${digit}, or ${takeUp}.`;
  }

  private chain({ links }: Shaped<'chain'>): string {
    const first = links[0].from;
    const last = links[links.length - 1].to;
    return `Follow the chain: if ${this.denied(first)}, then ${this.held(last)}. Either ${this.held(first)} or ${this.held(last)}, and what clashes with both must go.`;
  }

  private chainMoves({ links }: Shaped<'chain'>): string[] {
    const why = ({ clause: { origin }, to }: Link): string =>
      origin.family === 'cell'
        ? 'its only other candidate'
        : `the only other ${to.length > 1 ? 'places' : 'place'} in ${this.place(origin)}`;
    return links.map(
      (link, index) =>
        `${index === 0 ? 'If' : 'Then'} ${this.denied(link.from)}, ${index === 0 ? '' : 'so '}${this.held(link.to)}: ${why(link)}.`,
    );
  }

  private sets({ sets, shared }: Shaped<'sets'>, removed: Literal): string {
    const described = sets.map((cells) => {
      const all = cells.flatMap(({ open }) => open);
      return `${this.cells(all)} ${cells.length > 1 ? 'hold all but one' : 'holds one'} of ${this.digits(all)}`;
    });
    const [first, second] = shared.map((value) => valueName(value, this.wording.puzzle));
    const digit = this.digits([removed]);
    const why =
      second === undefined
        ? `Their ${first}s all see each other, so one of the two goes without ${first}, and holds ${digit}.`
        : `The middle set holds ${first} or ${second}. So the first set goes without ${first}, or the last without ${second}, and that set holds ${digit}.`;
    return `${described.join('; ')}. ${why}`;
  }

  private rectangle(because: readonly Premise[], { type, values }: Shaped<'rectangle'>): string {
    const corners = because.slice(0, 4).map(({ open }) => open[0]);
    const pair = listed(values.map((value) => valueName(value, this.wording.puzzle)));
    const start = `If ${this.cells(corners)} held only ${pair}, those could be swapped, and there would be two solutions.`;
    if (type === 1) return `${start} Three of them have no other candidate.`;
    const roof = this.cells(corners.slice(2), 'or');
    if (type === 4)
      return `${start} Two have no other candidate, and ${this.place(because[4].clause.origin)} has its ${this.digits(because[4].open)} in ${roof}.`;
    const extra = because[3].open.filter((literal) => !values.includes(this.position.structure.valueFor[literal]));
    return `${start} The only way out is that ${roof} is ${this.digits(extra)}.`;
  }

  private refutationMoves({ cases }: Shaped<'refutation'>): string[] {
    const told = cases.slice(0, MOST_CASES_TOLD).flatMap(({ assumed, moves, conflict }: Case, index) => {
      const lines = [...this.moveLines(moves), `Conflict: ${this.clash(conflict)}.`];
      if (cases.length === 1) return lines;
      return [
        `Case ${index + 1}: ${listed(assumed.map((literal) => this.wording.claim(literal)))}.`,
        ...lines.map((line) => `  ${line}`),
      ];
    });
    return cases.length > MOST_CASES_TOLD
      ? [...told, `The other ${cases.length - MOST_CASES_TOLD} cases go the same way.`]
      : told;
  }

  /** On a board of marks, the moves that one rule makes in succession share a line. */
  private moveLines(moves: readonly Move[]): string[] {
    if (!hasStates(this.wording.puzzle)) return moves.map((move) => this.move(move));
    const runs: { why: string; literals: Literal[] }[] = [];
    for (const { origin, literal, connecting } of moves) {
      const why = connecting ? connectionText(connecting, this.wording.layout) : `by ${this.place(origin)}`;
      if (runs.at(-1)?.why !== why) runs.push({ why, literals: [] });
      runs[runs.length - 1].literals.push(literal);
    }
    return runs.map(({ why, literals }) => `${this.wording.marksText(literals, '; ')}: ${why}.`);
  }

  private move({ origin, literal }: Move): string {
    const claim = this.wording.claim(literal);
    if (origin?.family === 'cell') return `${claim}: its last candidate.`;
    return `${claim}: ${origin?.family === 'house' ? `the last place in ${this.place(origin)}` : `by ${this.place(origin)}`}.`;
  }

  private clash({ origin, literal, rival, connecting }: Move): string {
    if (connecting) return connectionText(connecting, this.wording.layout);
    if (!origin) return `it was supposed that ${this.wording.claim(literal)}`;
    if (origin.family === 'rule')
      return origin.rule.meaning
        ? `this breaks ${origin.rule.name}, which ${origin.rule.meaning}`
        : `${origin.rule.name} cannot hold`;
    if (hasStates(this.wording.puzzle)) return `no one value fits ${this.place(origin)}`;
    const both = rival === undefined ? [] : [rival, negate(literal)];
    if (origin.family === 'cell')
      return rival === undefined
        ? `no digit is left for ${this.place(origin)}`
        : `${this.place(origin)} would be both ${this.digits(both)}`;
    const digit = valueName(origin.value, this.wording.puzzle);
    return rival === undefined
      ? `no place is left for ${digit} in ${this.place(origin)}`
      : `${this.place(origin)} would have ${digit} twice, in ${this.cells(both)}`;
  }

  private held(literals: readonly Literal[]): string {
    return `${literals.length > 1 ? 'one of ' : ''}${this.cells(literals)} is ${this.digits(literals)}`;
  }

  private denied(literals: readonly Literal[]): string {
    return this.conclusion({ placements: [], eliminations: literals });
  }

  private cells(literals: readonly Literal[], conjunction = 'and'): string {
    return listed(
      [...new Set(literals.toSorted((a, b) => a - b).map((literal) => this.wording.cellOf(literal)))],
      conjunction,
    );
  }

  private digits(literals: readonly Literal[], conjunction = 'and'): string {
    const values = [...new Set(literals.map((literal) => this.position.structure.valueFor[literal]))].sort(
      (a, b) => a - b,
    );
    return listed(
      values.map((value) => valueName(value, this.wording.puzzle)),
      conjunction,
    );
  }

  private place(origin: Origin | undefined): string {
    if (origin?.family === 'cell') return cellName(origin.cell, this.wording.layout);
    return origin?.family === 'house' ? houseName(origin.house) : (origin?.rule.name ?? 'the position');
  }

  /** "rows 1 and 7" */
  private lines(origins: readonly Origin[]): { kind: string; names: string } {
    const houses = origins.flatMap((origin) => (origin.family === 'house' ? origin.house : []));
    const [{ kind }] = houses;
    return { kind, names: `${kind}s ${listed(houses.map(({ number }) => number).sort((a, b) => a - b))}` };
  }
}
