// A DRAT checker that shares nothing with the solver. It takes only lemmas that follow by unit propagation (RUP), which
// every DRAT checker accepts, and it honours deletions.

function propagatesToConflict(clauses: Iterable<number[]>[], assumed: number[]) {
  const isTrue = new Set(assumed);
  for (let size = -1; size !== isTrue.size; ) {
    size = isTrue.size;
    for (const copies of clauses) {
      for (const clause of copies) {
        const open = clause.filter((literal) => !isTrue.has(-literal));
        if (open.length === 0) return true;
        if (open.length === 1) isTrue.add(open[0]);
      }
    }
  }
  return false;
}

/** `refuted`, or what is wrong. */
export function checkProof(formula: number[][], proof: string) {
  const store = new Map<string, number[][]>();
  const keyOf = (clause: number[]) => [...new Set(clause)].sort().join(' ');
  const add = (clause: number[]) =>
    store.set(keyOf(clause), [...(store.get(keyOf(clause)) ?? []), [...new Set(clause)]]);
  for (const clause of formula) add(clause);
  for (const line of proof.split('\n').filter((line) => line !== '' && !line.startsWith('c '))) {
    if (!/^(d )?(-?[1-9]\d* )*0$/.test(line)) return `malformed: ${line}`;
    const clause = line.replace('d ', '').split(' ').slice(0, -1).map(Number);
    if (line.startsWith('d')) {
      if (!store.get(keyOf(clause))?.pop()) return `deletes what is not there: ${line}`;
      if (store.get(keyOf(clause))?.length === 0) store.delete(keyOf(clause));
      continue;
    }
    const denial = clause.map((literal) => -literal);
    if (!propagatesToConflict([...store.values()], denial)) return `does not follow: ${line}`;
    if (clause.length === 0) return 'refuted';
    add(clause);
  }
  return 'no empty clause';
}
