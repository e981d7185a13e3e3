/**
 * Long work that yields every few milliseconds. The library runs a task straight through; the command line uses the
 * pauses to show progress and to hear Ctrl-C.
 */
export type Task<Value> = Generator<undefined, Value>;

export function finish<Value>(task: Task<Value>): Value {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** Runs a task, and gives it up at its first pause after `seconds`. The value is then undefined. */
export function* withDeadline<Value>(task: Task<Value>, seconds = Number.POSITIVE_INFINITY): Task<Value | undefined> {
  const deadline = performance.now() + 1000 * seconds;
  try {
    for (;;) {
      const step = task.next();
      if (step.done) return step.value;
      if (performance.now() > deadline) return undefined;
      yield;
    }
  } finally {
    // A task that is given up may have something to put back.
    task.return(undefined as Value);
  }
}

export const outOfTime = (seconds: number | undefined): string => `no answer within ${seconds} s`;
