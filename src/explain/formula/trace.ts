import { type Renaming, renamedVariables } from '../../horn/renaming/renaming.js';
import { nonHornClauses } from '../../logic/clause-set.js';
import { clauseLabel, clauseText, type Formula, modelWords, trueNamesIn, variableText } from '../../logic/formula.js';
import { listCount } from '../../logic/lists.js';
import type { FormulaResult, Listener } from '../../solve/decide.js';
import type { Plan } from '../../solve/plan.js';
import { range } from '../../support/collections.js';
import { InputError } from '../../support/input-error.js';
import { paragraph, row } from '../document/block.js';
import { HORN_TRACERS, type Say } from './horn-traces.js';
import { traceSearch, traceTextbook } from './search-traces.js';

/** The clause list and the tables are held in memory until they are written. */
const MOST_TRACED = 200_000;

/** Gives each renamed letter a prime, and says what it stands for. */
function withPrimes(formula: Formula, renaming: Renaming, say: Say): Formula {
  const names = Array.from(renaming, (_, variable) => variableText(formula, variable));
  const changed = renamedVariables(renaming);
  const swaps = changed.map((variable) => `${names[variable]}′ = ¬${names[variable]}`);
  say(paragraph(`Horn after renaming: ${swaps.join(', ')}`));
  for (const variable of changed) names[variable] += '′';
  return { ...formula, names };
}

/** Lists the numbered clauses, and returns a listener that says the steps of `plan`. */
export function startTrace(plan: Plan, say: Say): Listener {
  const { variableCount, clauses } = plan.formula.set;
  if (Math.max(variableCount, listCount(clauses)) > MOST_TRACED) {
    throw new InputError(
      `the formula is over the limit of ${MOST_TRACED} variables or clauses for a trace; use --stats`,
    );
  }
  const formula = plan.kind === 'horn' && plan.renaming ? withPrimes(plan.formula, plan.renaming, say) : plan.formula;
  if (plan.algorithm === 'textbook') return traceTextbook(formula, say);
  say({ form: 'list', items: range(listCount(clauses)).map((clause) => clauseText(formula, clause)) });
  return plan.kind === 'horn' ? HORN_TRACERS[plan.algorithm](formula, say) : traceSearch(formula, say);
}

export function endTrace({ formula }: Plan, { refutation }: FormulaResult, say: Say): void {
  if (!refutation) return;
  say(row(`the refutation uses ${Array.from(refutation(), (clause) => clauseLabel(formula, clause)).join(', ')}`));
}

/** The verdict and the model as a sentence. */
export function verdictText(formula: Formula, { verdict, model }: FormulaResult): string {
  if (!model) return verdict === 'unknown' ? 'There is no verdict.' : 'The formula is unsatisfiable.';
  const kind = nonHornClauses(formula.set).length === 0 ? 'the minimal model' : 'one model';
  return `The formula is satisfiable. In ${kind}, ${modelWords(trueNamesIn(model, formula))}.`;
}
