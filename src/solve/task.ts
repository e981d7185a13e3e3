/**
 * Long work that yields every few milliseconds. The library runs a task straight through; the command line uses the
 * pauses to show progress and to hear Ctrl-C.
 */
export type Task<Outcome> = Generator<undefined, Outcome>;

export function finish<Outcome>(task: Task<Outcome>): Outcome {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}
