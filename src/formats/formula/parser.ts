// The grammar of a typed formula. grouping.ts says what a row means.
//
//   statement = [ "TELL" ] [ label ] row [ ⊨ row ] | ( "ASK" | "?-" ) row
//   label     = name "=" | name ":"
//   row       = operand { connective operand }
//   operand   = { ¬ } ( name | ⊤ | ⊥ | "(" row ")" | "{" row "}" )
import { allOf, type Expression, FALSE, isLiteral, not, TRUE } from '../../logic/expression.js';
import { type Literal, positive, type Variable } from '../../logic/literal.js';
import { remembered } from '../../support/collections.js';
import { type Grouper, goalOf, grouped, listOf, type Term } from './grouping.js';
import { CONNECTIVE_WORDS, type Connective, isConnective } from './spellings.js';
import { Tokens } from './tokens.js';

/** Brackets are the one thing that recurses. */
const DEEPEST_BRACKETS = 200;
const ONE_QUERY = 'a second query; ask one at a time, or join them with ∧';

export interface Query {
  readonly expression: Expression;
  /** As it was written. */
  readonly text: string;
}

/** What the parsers of a formula and of its query share. */
export interface Vocabulary {
  /** In order of first appearance. */
  readonly variables: Map<string, Variable>;
  /** The names that stand for constants. */
  readonly constants: ReadonlyMap<string, Literal>;
  /** Each doubt, with the first place where it came up. */
  readonly doubts: Map<string, string>;
}

export class Parser implements Grouper {
  hasUsualPrecedence: boolean;
  private readonly tokens: Tokens;
  private depth = 0;
  private setDepth = 0;
  /** The sets that stand in no other. */
  private readonly outerSets: { offset: number; members: readonly Expression[] }[] = [];
  /** The names that were given to formulas, as in `G = a ∧ b`. */
  private readonly labels = new Set<string>();
  /** In a rule or a query, a comma is ∧. */
  private isInRule = false;
  private queryOffset: number | undefined;

  constructor(
    text: string,
    private vocabulary: Vocabulary,
  ) {
    this.tokens = new Tokens(text);
    this.hasUsualPrecedence = this.tokens.source.isLatex;
  }

  warn(doubt: string, offset: number): void {
    remembered(this.vocabulary.doubts, doubt, () => this.tokens.place(offset));
  }

  fault(cause: string, offset: number): Error {
    return this.tokens.fault(cause, offset);
  }

  /** What the text asserts. Its query is only checked, and is left for `query`. */
  *statements(): Generator<Expression> {
    const { tokens } = this;
    while (this.skipToStatement()) {
      const { offset } = tokens;
      const isAsked = this.acceptKeyword('ASK') || tokens.accept('ask');
      if (!isAsked && !tokens.isAt('entails')) yield this.assertion();
      if (isAsked || tokens.accept('entails')) this.passQuery(offset);
      else if (!tokens.isAt('break', 'end')) throw tokens.unexpected('∧, ∨, → or a new line');
    }
    this.checkLoneSet();
  }

  /** The query that `statements` has passed. It is read last, so that its names are not taken for the formula's. */
  query(): Query | undefined {
    if (this.queryOffset === undefined) return undefined;
    this.tokens.moveTo(this.queryOffset);
    return this.readQuery();
  }

  /** The whole text as one query. */
  onlyQuery(): Query {
    this.tokens.accept('ask');
    const query = this.readQuery();
    if (this.skipToStatement(false)) throw this.tokens.fault('a query is one formula; join its parts with ∧');
    return query;
  }

  private passQuery(start: number): void {
    const { tokens, vocabulary } = this;
    if (this.queryOffset !== undefined) throw tokens.fault(ONE_QUERY, start);
    this.queryOffset = tokens.offset;
    this.vocabulary = { ...vocabulary, variables: new Map() };
    this.readQuery();
    this.vocabulary = vocabulary;
    // What follows ASK is asked, until TELL says otherwise.
    if (!tokens.source.isProlog && this.skipToStatement(false) && tokens.text !== 'TELL') throw tokens.fault(ONE_QUERY);
  }

  /** False at the end of the text. */
  private skipToStatement(passesTell = true): boolean {
    const { tokens } = this;
    while (tokens.accept('break') || tokens.accept('and') || (passesTell && this.acceptKeyword('TELL')));
    this.isInRule = false;
    return !tokens.isAt('end');
  }

  private acceptKeyword(word: 'TELL' | 'ASK'): boolean {
    const { tokens } = this;
    if (tokens.text !== word || isConnective(tokens.next.type)) return false;
    tokens.advance();
    if ((tokens.text as string) === ':') tokens.advance();
    this.hasUsualPrecedence = true;
    return true;
  }

  private readQuery(): Query {
    const { tokens } = this;
    tokens.skipLineEnds();
    const { offset } = tokens;
    this.hasUsualPrecedence = true;
    this.isInRule = true;
    const expression = goalOf(this.row(), this);
    const text = tokens.since(offset);
    if (tokens.text === '?') tokens.advance();
    if (!tokens.isAt('break', 'end')) throw tokens.unexpected('∧, ∨, → or the end of the query');
    return { expression, text };
  }

  private assertion(): Expression {
    const { tokens } = this;
    const { offset } = tokens;
    const label = this.acceptLabel();
    const terms = this.row();
    const expression = tokens.isAt('entails') ? allOf(listOf(terms, this)) : grouped(terms, this);
    if (label === undefined) return expression;
    if (isLiteral(expression) && this.outerSets.length === 0)
      throw tokens.fault('= gives a name to a formula; write an equivalence as ↔ or <->', offset);
    if (this.labels.size > 0) this.warn('there are several named formulas, and all are taken to hold', offset);
    this.labels.add(label);
    return expression;
  }

  /** Passes over `G =` or `R1:`, and returns a name that `=` gives. */
  private acceptLabel(): string | undefined {
    const { tokens } = this;
    if (!tokens.isAt('name') || !/^[\p{Lu}\p{sc=Greek}]/u.test(tokens.text)) return undefined;
    const { name } = tokens;
    const sign = tokens.next.type === 'equals' ? '=' : tokens.next.text;
    if (sign !== '=' && !(sign === ':' && /\d$/.test(name))) return undefined;
    tokens.advance();
    tokens.advance();
    if (sign === ':') return undefined;
    tokens.skipLineEnds();
    this.hasUsualPrecedence = true;
    return name;
  }

  private row(): Term[] {
    const { tokens } = this;
    const terms: Term[] = [];
    let term: Term = { offset: tokens.offset };
    for (;;) {
      const isAfterArrow = term.after === 'arrow' || term.after === 'backArrow';
      const isMissing = isAfterArrow
        ? tokens.isAt('break', 'end', 'close', 'closeSet', 'and')
        : tokens.isAt('arrow', 'backArrow') && (term.after ?? 'and') === 'and';
      terms.push(isMissing ? term : { ...term, operand: this.operand() });
      const { offset } = tokens;
      const after = this.acceptConnective();
      if (!after || (after === 'and' && tokens.isAt('break', 'end'))) return terms;
      term = { after, offset };
    }
  }

  private acceptConnective(): Connective | undefined {
    const { tokens } = this;
    const { isLatex } = tokens.source;
    if (this.depth > 0 || (isLatex && tokens.isAtLineEnd && isConnective(tokens.pastLineEnds.type)))
      tokens.skipLineEnds();
    if (this.isInRule && tokens.isAtLineEnd && tokens.pastLineEnds.text === ';') tokens.skipLineEnds();
    if (tokens.isAt('comma') && tokens.next.text === 'then') tokens.advance();
    const isPrologOr = tokens.text === ';' && this.isInRule && tokens.isWithinRule;
    const word = tokens.isAt('name') ? CONNECTIVE_WORDS.get(tokens.text.toLowerCase()) : undefined;
    const connective = isPrologOr ? 'or' : isConnective(tokens.type) ? tokens.type : word;
    if (!connective) return undefined;
    if (word === 'arrow') this.hasUsualPrecedence = true;
    if (connective === 'backArrow') this.isInRule = true;
    // Clause notation may end a line with ∧, or with an arrow that has nothing after it.
    const mayEndLine =
      connective === 'and' || connective === 'arrow' || (connective === 'backArrow' && tokens.text !== ':-');
    tokens.advance();
    if (!mayEndLine || this.depth > 0 || isLatex || word) tokens.skipLineEnds();
    return connective;
  }

  private operand(): Expression {
    const { tokens } = this;
    if (/^if$/i.test(tokens.text) && ['name', 'not', 'open', 'true', 'false'].includes(tokens.next.type))
      tokens.advance();
    let isNegated = false;
    for (; tokens.isAt('not'); isNegated = !isNegated) {
      if (tokens.source.isProlog && tokens.text === 'not')
        this.warn('"not" is read as the ¬ of logic, and not as negation as failure', tokens.offset);
      tokens.advance();
    }
    const operand = tokens.isAt('open')
      ? this.bracketed()
      : tokens.isAt('openSet', 'emptySet')
        ? this.set()
        : this.atom();
    return isNegated ? not(operand) : operand;
  }

  private atom(): Literal {
    const { tokens } = this;
    const { variables, constants } = this.vocabulary;
    if (tokens.accept('true')) return TRUE;
    if (tokens.accept('false')) return FALSE;
    if (!tokens.isAt('name')) throw tokens.unexpected('a name');
    const { name } = tokens;
    if (this.labels.has(name) && name !== 'T' && name !== 'F')
      throw tokens.fault(`${name} is the name of a formula, so it cannot be a letter too; write that formula out`);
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
    return this.isInRule ? goalOf(terms, this) : grouped(terms, this);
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

  /** A set that stands alone may be a clause, or the set of all the clauses. */
  private checkLoneSet(): void {
    if (this.outerSets.length !== 1) return;
    const [{ offset, members }] = this.outerSets;
    if (members.length === 0) throw this.fault('write ⊤ for no clauses at all, or ⊥ for the empty clause', offset);
    if (members.length > 1 && members.every(isLiteral))
      this.warn('this set is read as one clause, in which some literal holds', offset);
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
