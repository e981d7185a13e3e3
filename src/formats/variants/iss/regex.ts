// Regular expressions over digits, compiled to Glushkov's automaton: one state for each digit or class in the pattern.

import type { Dimensions } from '../../../puzzle/layout.js';
import type { Machine } from '../../../puzzle/rule.js';
import { range } from '../../../support/collections.js';
import { MOST_RULE_NESTING } from '../../limits.js';
import { quoted } from '../../plain-text.js';
import { refuse } from '../assemble.js';
import { checkMachineSize } from './bits.js';

/** The states that can begin and end a match of part of the pattern. */
interface Fragment {
  readonly first: readonly number[];
  readonly last: readonly number[];
  readonly matchesEmpty: boolean;
}

type Bounds = readonly [least: number, most: number];

const EMPTY: Fragment = { first: [], last: [], matchesEmpty: true };
const REPEATS: Readonly<Record<string, Bounds>> = { '*': [0, Infinity], '+': [1, Infinity], '?': [0, 1] };

class Compiler {
  /** For each state, the symbols that enter it. State 0 is the start. */
  private readonly symbols: number[][] = [[]];
  private readonly moves: number[][][] = [[]];
  private moveCount = 0;
  private atomCount = 0;
  private position = 0;

  constructor(
    private readonly pattern: string,
    private readonly layout: Dimensions,
  ) {}

  compile(): Machine {
    const whole = this.alternatives(0);
    if (this.position < this.pattern.length) this.fail();
    this.link([0], whole.first);
    return { starts: [0], accepting: [...whole.last, ...(whole.matchesEmpty ? [0] : [])], moves: this.moves };
  }

  private alternatives(depth: number): Fragment {
    if (depth > MOST_RULE_NESTING) refuse(`the pattern is nested more than ${MOST_RULE_NESTING} deep`);
    const options = [this.sequence(depth)];
    while (this.take(/\|/y)) options.push(this.sequence(depth));
    return {
      first: options.flatMap(({ first }) => first),
      last: options.flatMap(({ last }) => last),
      matchesEmpty: options.some(({ matchesEmpty }) => matchesEmpty),
    };
  }

  private sequence(depth: number): Fragment {
    let whole = EMPTY;
    while (!'|)'.includes(this.pattern[this.position] ?? ')')) whole = this.joined(whole, this.repetition(depth));
    return whole;
  }

  /** An atom under all its quantifiers, which may be stacked: `1+?` is `(1+)?`. */
  private repetition(depth: number): Fragment {
    const start = this.position;
    const first = this.atom(depth);
    const quantifiers: Bounds[] = [];
    for (let bounds = this.repeats(); bounds; bounds = this.repeats()) quantifiers.push(bounds);
    if (quantifiers.length > MOST_RULE_NESTING) refuse(`the pattern is nested more than ${MOST_RULE_NESTING} deep`);
    const end = this.position;
    const spare = [first];
    // Each repeat needs states of its own, which it gets by reading the atom again.
    const copyOfAtom = (): Fragment => {
      this.position = start;
      return spare.pop() ?? this.atom(depth);
    };
    const copyOfWhole = quantifiers.reduce((copyOf, bounds) => () => this.repeated(copyOf, bounds), copyOfAtom);
    const whole = copyOfWhole();
    this.position = end;
    return whole;
  }

  private repeated(copyOf: () => Fragment, [least, most]: Bounds): Fragment {
    const copies = most === Infinity ? Math.max(least, 1) : most;
    let whole = EMPTY;
    for (let index = 0; index < copies; index++) {
      checkMachineSize(this.atomCount, ++this.moveCount);
      const copy = copyOf();
      if (most === Infinity && index === copies - 1) this.link(copy.last, copy.first);
      whole = this.joined(whole, index < least ? copy : { ...copy, matchesEmpty: true });
    }
    return whole;
  }

  private repeats(): Bounds | undefined {
    const match = this.take(/[*+?]|\{(\d+)(,?)(\d*)\}/y);
    if (!match) return undefined;
    const [sign, least, comma, most] = match;
    const bounds: Bounds = REPEATS[sign] ?? [Number(least), comma ? Number(most || Infinity) : Number(least)];
    return bounds[0] <= bounds[1] ? bounds : refuse(`${quoted(sign)} counts backwards`);
  }

  private atom(depth: number): Fragment {
    checkMachineSize(++this.atomCount, this.moveCount);
    if (this.take(/\(/y)) {
      const inner = this.alternatives(depth + 1);
      return this.take(/\)/y) ? inner : this.fail();
    }
    const [text, negation, members] = this.take(/[.\da-z]|\[(\^?)((?:[\da-z](?:-[\da-z])?)+)\]/iy) ?? this.fail();
    const spans = [...(members ?? text).matchAll(/(\w)(?:-(\w))?/g)].map(([, low, high]) =>
      [low, high ?? low].map((digit) => Number.parseInt(digit, 36)),
    );
    const isListed = (digit: number): boolean =>
      text === '.' || spans.some(([low, high]) => low <= digit && digit <= high);
    this.symbols.push(
      range(this.layout.valueCount).filter((symbol) => isListed(symbol + this.layout.lowestDigit) === !negation),
    );
    const state = this.moves.push([]) - 1;
    return { first: [state], last: [state], matchesEmpty: false };
  }

  private joined(before: Fragment, after: Fragment): Fragment {
    this.link(before.last, after.first);
    return {
      first: before.matchesEmpty ? [...before.first, ...after.first] : before.first,
      last: after.matchesEmpty ? [...before.last, ...after.last] : after.last,
      matchesEmpty: before.matchesEmpty && after.matchesEmpty,
    };
  }

  private link(sources: readonly number[], targets: readonly number[]): void {
    for (const source of sources) {
      for (const target of targets) {
        for (const symbol of this.symbols[target]) {
          this.moves[source][symbol] ??= [];
          this.moves[source][symbol].push(target);
        }
        this.moveCount += 1 + this.symbols[target].length;
      }
      checkMachineSize(this.atomCount, this.moveCount);
    }
  }

  private take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.position;
    const match = token.exec(this.pattern);
    if (match) this.position = token.lastIndex;
    return match;
  }

  private fail(): never {
    return refuse(`cannot read the pattern ${quoted(this.pattern)} at character ${this.position + 1}`);
  }
}

export const compileRegex = (pattern: string, layout: Dimensions): Machine =>
  new Compiler(pattern.replace(/\s/g, ''), layout).compile();
