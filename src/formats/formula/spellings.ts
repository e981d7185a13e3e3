// How courses and keyboards spell the signs of logic.

const SPELLINGS = {
  and: '∧ & && ^ /\\ and \\land \\wedge \\&',
  or: '∨ | || \\/ or \\lor \\vee',
  xor: '⊕ ⊻ \\oplus \\veebar \\xor',
  not: '¬ ￢ ~ ∼ ! - not \\neg \\lnot \\sim \\overline \\bar',
  arrow:
    '→ ⇒ ⟶ ⟹ ➔ ➝ ⊃ -> --> => ==> \\to \\rightarrow \\longrightarrow \\Rightarrow \\Longrightarrow \\implies \\supset',
  backArrow: '← ⇐ ⟵ ⟸ <- <-- <= :- \\gets \\leftarrow \\longleftarrow \\Leftarrow \\Longleftarrow \\impliedby',
  iff: '↔ ⇔ ⟷ ⟺ ≡ <-> <--> <=> <==> \\leftrightarrow \\longleftrightarrow \\Leftrightarrow \\Longleftrightarrow \\iff \\equiv',
  true: '⊤ true 1 \\top',
  false: '⊥ ⟂ false 0 □ ◻ \\bot \\perp \\Box \\square',
  comma: ',',
  open: '( [ \\lbrack',
  close: ') ] \\rbrack',
  openSet: '{ \\{ \\lbrace',
  closeSet: '} \\} \\rbrace',
  emptySet: '∅ \\emptyset \\varnothing',
  entails: '⊨ ⊧ ⊢ ∴ |= \\therefore \\models \\vDash \\vdash',
  ask: '?-',
  equals: '= := ≔ \\coloneqq',
  break: '\n ; . \\\\ \\item',
} as const;

export type TokenType = keyof typeof SPELLINGS | 'end' | 'name' | 'other';

export const TOKEN_TYPES: ReadonlyMap<string, TokenType> = new Map(
  Object.entries(SPELLINGS).flatMap(([type, words]) => words.split(' ').map((word) => [word, type as TokenType])),
);

const CONNECTIVES = ['and', 'or', 'xor', 'arrow', 'backArrow', 'iff', 'comma'] as const;
export type Connective = (typeof CONNECTIVES)[number];

export const isConnective = (type: TokenType): type is Connective => CONNECTIVES.includes(type as Connective);

/** These are connectives only between two operands. Anywhere else they are names. */
export const CONNECTIVE_WORDS: ReadonlyMap<string, Connective> = new Map([
  ['v', 'or'],
  ['xor', 'xor'],
  ['implies', 'arrow'],
  ['then', 'arrow'],
  ['iff', 'iff'],
]);
