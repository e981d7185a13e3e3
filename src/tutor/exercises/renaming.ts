// Finding letters whose renaming makes a formula Horn, or seeing that there are none.
import { findRenaming, renamed } from '../../horn/renaming/renaming.js';
import { nonHornClauses } from '../../logic/clause-set.js';
import { type Literal, variableOf } from '../../logic/literal.js';
import { Notation } from '../notation.js';
import { type Script, wrong } from '../page.js';
import { disjunctionPanel, type OnFormula } from './clauses.js';

const IMPOSSIBLE = 'impossible';
const isImpossible = (answer: string): boolean => answer.trim().toLowerCase() === IMPOSSIBLE;

function afterRenaming({ formula, letters }: Notation, chosen: readonly Literal[]): Notation {
  const flags = Uint8Array.from(letters, (letter) => Number(chosen.includes(letter)));
  return new Notation({ ...formula, set: renamed(formula.set, flags) });
}

/** For a formula that is not Horn as it stands. */
export function* renaming({ formula }: OnFormula): Script {
  const notation = new Notation(formula);
  const outcome = findRenaming(formula.set);
  const found = outcome.renaming && notation.letters.filter((letter) => outcome.renaming[variableOf(letter)] === 1);
  const [first] = nonHornClauses(formula.set);
  const judge = (answer: string): string => {
    if (isImpossible(answer) || notation.isNone(answer)) {
      if (found) wrong(`It can be done, and one way begins by renaming ${notation.name(found[0])}.`);
      return 'Whichever letters are renamed, some clause has two heads.';
    }
    const chosen = notation.readLetters(answer);
    const after = afterRenaming(notation, chosen);
    const [spoilt] = nonHornClauses(after.formula.set);
    if (spoilt === undefined) return `Rename ${notation.names(chosen)}, and no clause has two heads.`;
    const { text } = disjunctionPanel(after).rows[spoilt];
    return wrong(`That gives ${text}, with the heads ${after.names(after.headsOf(spoilt))}.`);
  };
  const before = disjunctionPanel(notation);
  const answer = yield {
    scene: { panels: [before] },
    question: {
      prompt: `Which letters would you rename to make it Horn? Type them, or "${IMPOSSIBLE}".`,
      hint: `${notation.label(first)} may keep only one head. Try each in turn, and mend the clauses that this spoils.`,
      answer: found ? notation.typedLetters(found) : IMPOSSIBLE,
      judge,
    },
  };
  if (outcome.renaming) {
    const after = disjunctionPanel(afterRenaming(notation, notation.readLetters(answer)), 'Renamed');
    yield { scene: { panels: [before, after] }, text: 'Marking can decide the renamed formula, and so the first too.' };
  } else {
    const obstacle = notation.name(notation.letters[outcome.obstacle]);
    const text = `To keep ${obstacle} leads, clause by clause, to renaming it; and to rename it leads to keeping it.`;
    yield { scene: { panels: [before] }, text };
  }
}
