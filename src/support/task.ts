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

/** Whether `next` is still pending after `milliseconds`. */
export function staysQuiet(next: Promise<unknown>, milliseconds: number): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const silence = new Promise<boolean>((resolve) => {
    // The second timer lets input that came while this thread was busy arrive first.
    timer = setTimeout(() => {
      timer = setTimeout(resolve, 0, true);
    }, milliseconds);
  });
  const arrived = (): boolean => false;
  return Promise.race([silence, next.then(arrived, arrived)]).finally(() => clearTimeout(timer));
}
