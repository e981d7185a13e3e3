// The rows and operands of a typed formula. grouping.ts says what a row means.
//
//   row     = [ "if" ] operand { connective operand }
//   operand = { ¬ } ( name | ⊤ | ⊥ | "(" row ")" | "{" row "}" )
import { allOf, type Expression, FALSE, isLiteral, not, TRUE } from '../../logic/expression.js';
import { type Literal, positive, type Variable } from '../../logic/literal.js';
import { remembered } from '../../support/collections.js';
import { firstAfter, type Grouper, goalOf, grouped, listOf, type Term } from './grouping.js';
import { CONNECTIVE_WORDS, type Connective, isConnective } from './spellings.js';
import { tidied } from './tidy.js';
import { Tokens } from './tokens.js';

/** Brackets are the one thing that recurses. */
const DEEPEST_BRACKETS = 200;
const COMMA_IN_BRACKETS = 'a comma in brackets may mean ∧ or ∨; write that sign, or write a clause as {a, b}';
const PROLOG_ARROW = "Prolog's if-then-else is no implication, and has no meaning in a formula";
const JOINS_LINES = 'these lines are read as one formula with several arrows; write ; between formulas';

export const namesFormula = (name: string): string =>
  `${name} is the name of a formula, so it cannot be a letter too; write that formula out`;

/** A sheet that calls its formula F may use F for ⊥ as well. */
export const mayBeConstant = (name: string): boolean => name === 'T' || name === 'F';

/** What the parsers of a formula and of its query share. */
export interface Vocabulary {
  /** In order of first appearance. */
  readonly variables: Map<string, Variable>;
  /** The names that stand for constants. */
  readonly constants: ReadonlyMap<string, Literal>;
  /** The names that were given to formulas, as in `G = a ∧ b`. */
  readonly labels: Set<string>;
  /** Each doubt, with the first place where it came up. */
  readonly doubts: Map<string, string>;
}

export class RowParser implements Grouper {
  hasUsualPrecedence: boolean;
  protected readonly tokens: Tokens;
  private depth = 0;
  private setDepth = 0;
  /** The sets that stand in no other. */
  protected readonly outerSets: { offset: number; members: readonly Expression[] }[] = [];
  /** In a rule or a query, a comma is ∧. */
  protected isInRule = false;
  /** After `:-`. */
  protected isInPrologBody = false;

  constructor(
    text: string,
    protected vocabulary: Vocabulary,
  ) {
    const hasPrologAtoms = [...vocabulary.variables.keys()].some((name) => name.endsWith(')'));
    const source = tidied(text, hasPrologAtoms);
    this.tokens = new Tokens(source);
    this.hasUsualPrecedence = source.isLatex;
    for (const { doubt, offset } of source.doubts) this.warn(doubt, offset);
  }

  warn(doubt: string, offset: number): void {
    remembered(this.vocabulary.doubts, doubt, () => this.tokens.place(offset));
  }

  fault(cause: string, offset: number): Error {
    return this.tokens.fault(cause, offset);
  }

  protected row(): Term[] {
    const { tokens } = this;
    const terms: Term[] = [];
    let after: Connective | undefined;
    let { offset } = tokens;
    let hasOpenIf = false;
    for (;;) {
      if (this.acceptIf(after)) hasOpenIf = true;
      const operand = this.isOperandMissing(after) ? undefined : this.operand();
      terms.push({ after, offset, operand });
      if (hasOpenIf && tokens.isAt('comma') && /^then$/i.test(tokens.next.text)) tokens.advance();
      offset = tokens.offset;
      after = this.acceptConnective();
      if (!after || (after === 'and' && tokens.isAt('break', 'end'))) break;
      if (after === 'arrow') hasOpenIf = false;
    }
    if (hasOpenIf) throw tokens.unexpected('"then"');
    this.checkJoinedLines(terms);
    return terms;
  }

  /** `if` is a name unless an operand follows it. */
  private acceptIf(after: Connective | undefined): boolean {
    const { tokens } = this;
    if (!/^if$/i.test(tokens.text) || !['name', 'not', 'open', 'true', 'false'].includes(tokens.next.type))
      return false;
    if (after === 'and' || after === 'or' || after === 'xor')
      throw tokens.fault('put each "if … then …" in brackets, or on a line of its own');
    tokens.advance();
    return true;
  }

  /** Either side of an arrow may be empty. */
  private isOperandMissing(after: Connective | undefined): boolean {
    const { tokens } = this;
    if (after === 'arrow' || after === 'backArrow') return tokens.isAt('break', 'end', 'close', 'closeSet', 'and');
    return (after === undefined || after === 'and') && tokens.isAt('arrow', 'backArrow');
  }

  /** In LaTeX a line goes on around an arrow, so a clause with an empty side runs into its neighbour. */
  private checkJoinedLines(terms: readonly Term[]): void {
    const { tokens } = this;
    if (!tokens.source.isLatex || this.depth > 0 || firstAfter(terms, 'comma')) return;
    const arrows = terms.filter(({ after }) => after === 'arrow');
    if (arrows.length > 1 && tokens.hasLineEndSince(arrows[0].offset)) this.warn(JOINS_LINES, arrows[1].offset);
  }

  /** Moves to the next line if the row goes on there, though this one does not end in a connective. */
  private skipToConnective(): void {
    const { tokens } = this;
    if (!tokens.isAtLineEnd) return;
    const goesOn =
      this.depth > 0 ||
      (tokens.source.isLatex && isConnective(tokens.pastLineEnds.type)) ||
      (this.isInRule && tokens.pastLineEnds.text === ';');
    if (goesOn) tokens.skipLineEnds();
  }

  private currentConnective(): Connective | undefined {
    const { tokens } = this;
    if (isConnective(tokens.type)) return tokens.type;
    if (tokens.isAt('name')) return CONNECTIVE_WORDS.get(tokens.text.toLowerCase());
    const isPrologOr = tokens.text === ';' && this.isInRule && tokens.isWithinRule;
    return isPrologOr ? 'or' : undefined;
  }

  private acceptConnective(): Connective | undefined {
    const { tokens } = this;
    this.skipToConnective();
    const connective = this.currentConnective();
    if (!connective) return undefined;
    if (this.isInPrologBody && this.depth > 0 && tokens.text === '->') throw tokens.fault(PROLOG_ARROW);
    const isWord = tokens.isAt('name');
    if (isWord && connective === 'arrow') this.hasUsualPrecedence = true;
    if (connective === 'backArrow') this.isInRule = true;
    if (tokens.text === ':-') this.isInPrologBody = true;
    // Clause notation may end a line with ∧, or with an arrow that has nothing after it.
    const mayEndLine = tokens.isAt('and', 'arrow', 'backArrow') && tokens.text !== ':-';
    tokens.advance();
    if (!mayEndLine || this.depth > 0 || tokens.source.isLatex) tokens.skipLineEnds();
    return connective;
  }

  private operand(): Expression {
    const { tokens } = this;
    let isNegated = false;
    while (tokens.isAt('not')) {
      if (tokens.source.isProlog && tokens.text === 'not')
        this.warn('"not" is read as the ¬ of logic, and not as negation as failure', tokens.offset);
      isNegated = !isNegated;
      tokens.advance();
    }
    const operand = this.unnegated();
    return isNegated ? not(operand) : operand;
  }

  private unnegated(): Expression {
    if (this.tokens.isAt('open')) return this.bracketed();
    return this.tokens.isAt('openSet', 'emptySet') ? this.set() : this.atom();
  }

  private atom(): Literal {
    const { tokens } = this;
    const { variables, constants, labels } = this.vocabulary;
    if (tokens.accept('true')) return TRUE;
    if (tokens.accept('false')) return FALSE;
    if (!tokens.isAt('name')) throw tokens.unexpected('a name');
    const { name } = tokens;
    if (labels.has(name) && !mayBeConstant(name)) throw tokens.fault(namesFormula(name));
    if (tokens.source.isProlog && /[(,][A-Z_]/.test(name))
      throw tokens.fault('this atom has a variable, and only propositional programs are read');
    tokens.advance();
    const constant = constants.get(name);
    if (constant !== undefined) return constant;
    const variable = variables.get(name) ?? variables.size;
    variables.set(name, variable);
    return positive(variable);
  }

  private bracketed(): Expression {
    const terms = this.enclosed('close');
    if (terms.length === 0) return FALSE;
    if (this.isInRule) return goalOf(terms, this);
    const comma = firstAfter(terms, 'comma');
    const hasArrow = firstAfter(terms, 'arrow') !== undefined || this.tokens.isAt('arrow');
    if (comma && !hasArrow) throw this.fault(COMMA_IN_BRACKETS, comma.offset);
    return grouped(terms, this);
  }

  /** A set of literals is a clause. In any other set, all the members hold. */
  private set(): Expression {
    const { offset } = this.tokens;
    this.setDepth++;
    this.hasUsualPrecedence = true;
    const terms = this.tokens.accept('emptySet') ? [] : this.enclosed('closeSet');
    const members = terms.length === 0 ? [] : listOf(terms, this);
    this.setDepth--;
    if (this.setDepth === 0) this.outerSets.push({ offset, members });
    // A clause of one literal must not pass for that literal, or {{a}, {b}} would be the clause a ∨ b.
    if (members.every(isLiteral)) return { connective: 'or', operands: members.length > 0 ? members : [FALSE] };
    return allOf(members);
  }

  private enclosed(closing: 'close' | 'closeSet'): Term[] {
    const { tokens } = this;
    const { offset } = tokens;
    this.depth++;
    if (this.depth > DEEPEST_BRACKETS) throw tokens.fault(`brackets nest past the limit of ${DEEPEST_BRACKETS}`);
    tokens.advance();
    tokens.skipLineEnds();
    const terms = tokens.isAt(closing) ? [] : this.row();
    if (tokens.isAt('end')) throw tokens.fault('this bracket is never closed', offset);
    if (!tokens.accept(closing)) throw tokens.unexpected(`a bracket to close the one at ${tokens.place(offset)}`);
    this.depth--;
    return terms;
  }
}
