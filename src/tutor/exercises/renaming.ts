// Finding letters whose renaming makes a formula Horn, or seeing that there are none.
import { forcingChain } from '../../horn/renaming/obstacle.js';
import { findRenaming, renamed } from '../../horn/renaming/renaming.js';
import { nonHornClauses } from '../../logic/clause-set.js';
import { isPositive, type Literal, negate, positive, variableOf } from '../../logic/literal.js';
import { isImpossible } from '../answers.js';
import { Notation } from '../notation.js';
import { panel, type Script, wrong } from '../page.js';
import { disjunctionPanel, type OnFormula } from './clauses.js';

const IMPOSSIBLE = 'impossible';

function afterRenaming({ formula, letters }: Notation, chosen: readonly Literal[]): Notation {
  const flags = Uint8Array.from(letters, (letter) => Number(chosen.includes(letter)));
  return new Notation({ ...formula, set: renamed(formula.set, flags) });
}

/** How renaming a letter, or for its negation keeping it, forces the opposite. */
function consequences(notation: Notation, start: Literal): string[] {
  const letterOf = (literal: Literal): string => notation.name(positive(variableOf(literal)));
  const move = (literal: Literal): string => `${isPositive(literal) ? 'rename' : 'keep'} ${letterOf(literal)}`;
  const chain = forcingChain(notation.formula.set, start);
  const rows = chain.map(({ clause, premise }, index) => {
    const head = letterOf(chain[index - 1]?.premise ?? start);
    return `  ${head} is a head of ${notation.label(clause)}, so you must ${move(premise)}`;
  });
  return [`If you ${move(start)}:`, ...rows];
}

/** For a formula that is not Horn as it stands. */
export function* renaming({ formula }: OnFormula): Script {
  const notation = new Notation(formula);
  const outcome = findRenaming(formula.set);
  const found = outcome.renaming && notation.letters.filter((letter) => outcome.renaming[variableOf(letter)] === 1);
  const [first] = nonHornClauses(formula.set);
  const judge = (answer: string): string => {
    if (isImpossible(answer) || notation.isNone(answer)) {
      if (found)
        wrong(`It can be done. One way is to rename ${notation.names(found)}${found.length > 1 ? ' together' : ''}.`);
      return 'Whichever letters are renamed, some clause has two heads.';
    }
    const chosen = notation.readLetters(answer);
    const after = afterRenaming(notation, chosen);
    const [spoilt] = nonHornClauses(after.formula.set);
    if (spoilt === undefined) return `Rename ${notation.names(chosen)}, and no clause has two heads.`;
    const { text } = disjunctionPanel(after).rows[spoilt];
    const isPart = chosen.every((letter) => found?.includes(letter));
    const advice = isPart ? ' It is a good start: type it again, with more letters.' : '';
    return wrong(`That gives ${text}, with the heads ${after.names(after.headsOf(spoilt))}.${advice}`);
  };
  const before = disjunctionPanel(notation);
  const answer = yield {
    scene: { panels: [before] },
    question: {
      prompt: `Which letters would you rename to make it Horn? Type all, or "${IMPOSSIBLE}".`,
      hint: `${notation.label(first)} may keep only one head. Rename the others, and then what it takes to mend any clause that this spoils.`,
      answer: found ? notation.typedLetters(found) : IMPOSSIBLE,
      judge,
    },
  };
  if (outcome.renaming) {
    const after = disjunctionPanel(afterRenaming(notation, notation.readLetters(answer)), 'Renamed');
    yield { scene: { panels: [before, after] }, text: 'Marking can decide the renamed formula, and so the first too.' };
  } else {
    const obstacle = notation.letters[outcome.obstacle];
    const name = notation.name(obstacle);
    const rows = [negate(obstacle), obstacle].flatMap((start) => consequences(notation, start));
    yield {
      scene: { panels: [before, panel('Why not', rows)] },
      text: `A clause may have only one head. So keeping ${name} forces you to rename it, and renaming ${name} forces you to keep it. Neither can work.`,
    };
  }
}
