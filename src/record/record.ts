// Runs of the real engine, as steps.

import type { Wording } from '../explain/words/wording.js';
import { Core } from '../horn/core.js';
import type { Literal } from '../logic/literal.js';
import { ASSUMED } from '../logic/reason.js';
import { Auto } from '../split/auto.js';
import { Learning } from '../split/learning/learning.js';
import type { Search } from '../split/search.js';
import { Split } from '../split/split.js';
import { Recorder } from './recorder.js';
import { factsOf, type Step, type Steps } from './step.js';

const DRIVERS = { auto: Auto, split: Split, learning: Learning };
export type Driver = keyof typeof DRIVERS;
export const DRIVER_NAMES = Object.keys(DRIVERS) as Driver[];

/** Drives a started search to its first model, or to its end. */
export function* follow(search: Search, recorder: Recorder): Steps {
  let { algorithm } = search;
  let stop = search.next(1);
  for (; stop === 'paused'; stop = search.next(1)) {
    if (search.algorithm !== algorithm)
      recorder.startOver('Conflicts are mounting, so start again and learn from each.');
    algorithm = search.algorithm;
    yield* recorder.take();
  }
  recorder.record({ kind: 'end', outcome: stop === 'exhausted' ? 'unsatisfiable' : stop });
  yield* recorder.take();
}

/** The search for a first model. */
export function* recordSearch(wording: Wording, driver: Driver = 'auto'): Steps {
  const recorder = new Recorder(wording);
  yield* recorder.take();
  const search = new DRIVERS[driver](wording.set, { observer: recorder, primaryCount: wording.primaryCount });
  search.start(wording.units);
  yield* follow(search, recorder);
}

/** What unit propagation makes of assuming the open `literal` in the state of `from`. */
export function* recordTrial(wording: Wording, from: Step, literal: Literal): Steps {
  const recorder = new Recorder(wording, from);
  // A new core is brought to the same state. The recorder passes over what it knows already.
  const core = new Core(wording.set, { observer: recorder });
  for (const fact of factsOf(from.trail)) core.assign(fact.literal, ASSUMED);
  for (const unit of wording.units) core.assign(unit, ASSUMED);
  recorder.assuming = 'trial';
  core.assign(literal, ASSUMED);
  recorder.record({ kind: 'end', outcome: core.propagate() ? 'stalled' : 'refuted' });
  yield* recorder.take();
}
