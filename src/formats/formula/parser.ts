// The grammar of a typed formula. Every part of it is read as a list of clauses, all of which hold.
//
//   conjunction = part { ∧ part }
//   part        = disjunction | [ premises ] → [ heads ]
//   disjunction = operand { ∨ operand }
//   operand     = { ¬ } ( name | ⊤ | ⊥ | "(" conjunction ")" )
import { type Literal, negate, positive, type Variable } from '../../logic/literal.js';
import { Tokens } from './tokens.js';

type Clauses = Literal[][];

/** The constants pass for a literal and its negation until a clause is complete. */
export const TRUE: Literal = -2;
export const FALSE: Literal = negate(TRUE);

/** Brackets are the one thing that recurses. */
const DEEPEST_BRACKETS = 200;
const MOST_LITERALS_MULTIPLIED_OUT = 1_000_000;
const NOT_CLAUSES = 'this is not in clause form; write clauses such as (¬a ∨ b) or (a ∧ b → c), each in brackets';

export class Parser {
  /** In order of first appearance. */
  readonly variables = new Map<string, Variable>();
  /** Where a ∧ was first taken to end a clause, although by the usual precedence it would bind tighter. */
  doubtfulPlace: string | undefined;
  private readonly tokens: Tokens;
  private depth = 0;

  constructor(text: string) {
    this.tokens = new Tokens(text);
  }

  *clauses(): Generator<Literal[]> {
    const { tokens } = this;
    for (;;) {
      while (tokens.accept('break') || tokens.accept('and'));
      if (tokens.isAt('end')) return;
      yield* this.conjunction();
      if (!tokens.isAt('break', 'end')) throw this.unexpected('∧, ∨, → or a new line');
    }
  }

  private conjunction(): Clauses {
    const { tokens } = this;
    const done: Clauses[] = [];
    // What has been read since the last implication: premises if an arrow follows, and otherwise clauses.
    let run: Clauses[] = [];
    let comma: number | undefined;
    let hasBareClause = false;
    for (let joint = -1; ; ) {
      if (tokens.isAt('arrow') && comma === undefined) done.push(run.splice(0).flat());
      else {
        const operands = this.operands(false);
        hasBareClause ||= operands.length > 1;
        run.push(this.anyOf(operands));
      }
      if (hasBareClause && joint >= 0) this.doubtfulPlace ??= tokens.place(joint);
      if (tokens.isAt('arrow')) {
        done.push(this.implication(run.flat()));
        run = [];
        comma = undefined;
        hasBareClause = true;
      }
      joint = tokens.offset;
      if (this.acceptJoining('comma')) comma ??= joint;
      else if (!this.acceptWithinLine('and') || tokens.isAt('break', 'end')) break;
    }
    if (comma !== undefined) throw tokens.fault('a comma lists premises or heads, so it needs an arrow', comma);
    return [...done, ...run].flat();
  }

  private implication(premises: Clauses): Clauses {
    const arrow = this.tokens.offset;
    this.acceptWithinLine('arrow');
    const heads = this.tokens.isAt('break', 'end', 'close', 'and') ? [] : this.operands(true);
    if (this.tokens.isAt('arrow')) throw this.tokens.fault('a second arrow; give each implication its own line');
    return this.anyOf([this.negated(premises, arrow), ...heads], arrow);
  }

  /** The operands of a disjunction. Among heads, a comma means ∨. */
  private operands(areHeads: boolean): Clauses[] {
    const operands = [this.operand()];
    while (this.acceptJoining('or') || (areHeads && this.acceptJoining('comma'))) operands.push(this.operand());
    return operands;
  }

  private operand(): Clauses {
    const { offset } = this.tokens;
    let isNegated = false;
    while (this.tokens.accept('not')) isNegated = !isNegated;
    const clauses = this.tokens.isAt('open') ? this.bracketed() : [[this.atom()]];
    this.skipBreaksInBrackets();
    return isNegated ? this.negated(clauses, offset) : clauses;
  }

  private atom(): Literal {
    const { tokens, variables } = this;
    if (tokens.accept('true')) return TRUE;
    if (tokens.accept('false')) return FALSE;
    if (!tokens.isAt('name')) throw this.unexpected('a name');
    const variable = variables.get(tokens.text) ?? variables.size;
    variables.set(tokens.text, variable);
    tokens.advance();
    return positive(variable);
  }

  private bracketed(): Clauses {
    const { tokens } = this;
    const { offset } = tokens;
    this.depth++;
    if (this.depth > DEEPEST_BRACKETS) throw tokens.fault(`brackets nest past the limit of ${DEEPEST_BRACKETS}`);
    this.acceptJoining('open');
    const clauses = tokens.isAt('close') ? [[]] : this.conjunction();
    if (tokens.isAt('end')) throw tokens.fault('this bracket is never closed', offset);
    if (!tokens.accept('close')) throw this.unexpected(`a bracket to close the one at ${tokens.place(offset)}`);
    this.depth--;
    return clauses;
  }

  /** De Morgan's laws, in the two cases that give clauses again. */
  private negated(clauses: Clauses, offset: number): Clauses {
    if (clauses.every((clause) => clause.length === 1)) return [clauses.map(([literal]) => negate(literal))];
    if (clauses.length > 1) throw this.tokens.fault(NOT_CLAUSES, offset);
    return clauses[0].length === 0 ? [[TRUE]] : clauses[0].map((literal) => [negate(literal)]);
  }

  /** A disjunction. One operand may be several clauses, as in a → (b ∧ c); more would multiply without bound. */
  private anyOf(operands: Clauses[], offset: number = this.tokens.offset): Clauses {
    const several = operands.findIndex((clauses) => clauses.length > 1);
    if (several < 0) return [operands.flat(2)];
    if (operands.length === 1) return operands[0];
    const before = operands.slice(0, several).flat(2);
    const after = operands.slice(several + 1).flat(2);
    const isTooLarge = operands[several].length * (before.length + after.length) > MOST_LITERALS_MULTIPLIED_OUT;
    if (isTooLarge || operands.findLastIndex((clauses) => clauses.length > 1) > several) {
      throw this.tokens.fault(NOT_CLAUSES, offset);
    }
    return operands[several].map((clause) => [...before, ...clause, ...after]);
  }

  /** Accepts a sign that cannot end a clause, so the clause may go on in the next line. */
  private acceptJoining(kind: 'or' | 'comma' | 'open'): boolean {
    if (!this.tokens.accept(kind)) return false;
    while (this.tokens.text === '\n') this.tokens.advance();
    return true;
  }

  private acceptWithinLine(kind: 'and' | 'arrow'): boolean {
    if (!this.tokens.accept(kind)) return false;
    this.skipBreaksInBrackets();
    return true;
  }

  private skipBreaksInBrackets(): void {
    while (this.depth > 0 && this.tokens.text === '\n') this.tokens.advance();
  }

  private unexpected(wanted: string): Error {
    const { tokens } = this;
    if (/^(<[-=]+>|[↔⇔≡])$/.test(tokens.text)) return tokens.fault('write an equivalence as two implications');
    const found = tokens.isAt('end') || tokens.text === '\n' ? 'the end of the line' : `"${tokens.text.slice(0, 20)}"`;
    const advice = /^\d/.test(tokens.text) ? '; a name starts with a letter' : '';
    return tokens.fault(`expected ${wanted}, but found ${found}${advice}`);
  }
}
