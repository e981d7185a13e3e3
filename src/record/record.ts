// A run of the real engine, as steps that can be rewound. The recorder (recorder.ts) is an observer: it turns the
// engine's events into steps, and derives nothing itself. A step holds its whole state (step.ts), and a tape gives
// access to any step of a long run in bounded memory (tape.ts). Nothing here knows whether the problem is a puzzle.
//
// Read next: step.ts, then recorder.ts.
import { Core } from '../horn/core.js';
import type { Literal } from '../logic/literal.js';
import type { Problem } from '../logic/problem.js';
import { ASSUMED } from '../logic/reason.js';
import { type Driver, newSearch } from '../split/drivers.js';
import { OnDemand } from '../split/on-demand/on-demand.js';
import type { Search } from '../split/search.js';
import type { Task } from '../support/task.js';
import { Recorder, type RecorderOptions } from './recorder.js';
import { factsOf, type Step, type Steps } from './step.js';

const STEPS_BETWEEN_PAUSES = 1024;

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
export function* recordSearch(problem: Problem, driver: Driver = 'auto', options?: RecorderOptions): Steps {
  const recorder = new Recorder(problem, options);
  yield* recorder.take();
  yield* follow(newSearch(driver, problem, { observer: recorder }), recorder);
}

/** What unit propagation makes of assuming the open `literal` in the state of `from`. */
export function* recordTrial(problem: Problem, from: Step, literal: Literal): Steps {
  const recorder = new Recorder(problem, { from });
  // A new core is brought to the same state. The recorder passes over what it knows already.
  const core = new Core(problem.set, { observer: recorder });
  for (const fact of factsOf(from.trail)) core.assign(fact.literal, ASSUMED);
  for (const unit of problem.units) core.assign(unit, ASSUMED);
  recorder.assuming = 'trial';
  core.assign(literal, ASSUMED);
  const isConsistent = (OnDemand.of(core) ?? core).propagate();
  recorder.record({ kind: 'end', outcome: isConsistent ? 'stalled' : 'refuted' });
  yield* recorder.take();
}

/** Plays a run to its end, keeping only the last step, whose trail is the branch that ended the search. */
export function* lastStepOf(steps: Steps): Task<Step> {
  let last: Step | undefined;
  for (const step of steps) {
    last = step ?? last;
    if (!step || step.index % STEPS_BETWEEN_PAUSES === 0) yield;
  }
  // Every run ends with an `end` step.
  return last as Step;
}
