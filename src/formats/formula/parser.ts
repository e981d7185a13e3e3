// The statements and the query of a typed formula. rows.ts reads their rows.
//
//   statement = [ "TELL" ] [ label ] row [ ⊨ row ] | ( "ASK" | "?-" ) row
//   label     = name "=" | name ":"

import { allOf, type Expression, isLiteral } from '../../logic/expression.js';
import { firstAfter, goalOf, grouped, listOf, type Term } from './grouping.js';
import { mayBeConstant, namesFormula, RowParser } from './rows.js';
import { isConnective } from './spellings.js';

const ONE_QUERY = 'a second query; ask one at a time, or join them with ∧';
const COMMA_IN_QUERY = 'this comma is read as ∧; write ∧ or ∨ to settle it';
const ENDS_FORMULA = 'this ; is read as ending a formula; write | between heads';

export interface Query {
  readonly expression: Expression;
  /** As it was written. */
  readonly text: string;
}

export class Parser extends RowParser {
  /** The query stands after ⊨ or ⊢, where the sequent calculus would read a comma as ∨. */
  private isSequent = false;
  private queryOffset: number | undefined;

  /** What the text asserts. Its query is only checked, and is left for `query`. */
  *statements(): Generator<Expression> {
    const { tokens } = this;
    while (this.skipToStatement()) {
      const { offset } = tokens;
      const isAsked = this.acceptKeyword('ASK') || tokens.accept('ask');
      if (!isAsked && !tokens.isAt('entails')) yield this.assertion();
      this.isSequent ||= !isAsked && tokens.isAt('entails');
      if (isAsked || tokens.accept('entails')) this.passQuery(offset);
      else if (!tokens.isAt('break', 'end')) throw tokens.unexpected('∧, ∨, → or a new line');
      if (tokens.source.isProlog && tokens.text === ';' && tokens.isBeforeFullStop)
        this.warn(ENDS_FORMULA, tokens.offset);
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
    // What follows a query is asked too, until TELL or the end of a Prolog sentence says otherwise.
    if (tokens.source.isProlog && tokens.text !== ';') return;
    const hasMore = this.skipToStatement(false);
    if (hasMore && tokens.text !== 'TELL') throw tokens.fault(ONE_QUERY);
  }

  /** False at the end of the text. */
  private skipToStatement(passesTell = true): boolean {
    const { tokens } = this;
    while (tokens.accept('break') || tokens.accept('and') || (passesTell && this.acceptKeyword('TELL')));
    this.isInRule = false;
    this.isInPrologBody = false;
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
    const terms = this.row();
    const expression = goalOf(terms, this);
    const comma = firstAfter(terms, 'comma');
    const isCommaDoubtful = this.isSequent || (firstAfter(terms, 'or') && !tokens.source.isProlog);
    if (comma && isCommaDoubtful && !firstAfter(terms, 'arrow')) this.warn(COMMA_IN_QUERY, comma.offset);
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
    const expression = tokens.isAt('entails') ? this.premises(terms) : grouped(terms, this);
    if (label === undefined) return expression;
    const { labels, variables } = this.vocabulary;
    if (variables.has(label) && !mayBeConstant(label)) throw tokens.fault(namesFormula(label), offset);
    if (isLiteral(expression) && this.outerSets.length === 0)
      throw tokens.fault('= gives a name to a formula; write an equivalence as ↔ or <->', offset);
    if (labels.size > 0) this.warn('there are several named formulas, and all are taken to hold', offset);
    labels.add(label);
    return expression;
  }

  /** What stands before ⊨ is a list or a set of formulas, even if they are all literals. */
  private premises(terms: readonly Term[]): Expression {
    this.hasUsualPrecedence = true;
    const [set, otherSet] = this.outerSets;
    const isOneSet = terms.length === 1 && set?.offset === terms[0].offset && !otherSet;
    if (!isOneSet) return allOf(listOf(terms, this));
    this.outerSets.pop();
    return allOf(set.members);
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

  /** A set that stands alone may be a clause, or the set of all the clauses. */
  private checkLoneSet(): void {
    if (this.outerSets.length !== 1) return;
    const [{ offset, members }] = this.outerSets;
    if (members.length === 0) throw this.fault('write ⊤ for no clauses at all, or ⊥ for the empty clause', offset);
    if (members.length > 1 && members.every(isLiteral))
      this.warn('this set is read as one clause, in which some literal holds', offset);
  }
}
