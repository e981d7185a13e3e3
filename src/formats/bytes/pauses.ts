// A program may pipe in one puzzle and wait for its answer, so the readers must hear when their source goes quiet.
import { staysQuiet } from '../../support/task.js';

const SHORT_PAUSE_MILLISECONDS = 5;
const LONG_PAUSE_MILLISECONDS = 500;

/** An empty chunk stands for a pause. */
const PAUSE: Uint8Array = new Uint8Array(0);

/** The chunks, with one `PAUSE` when the next is late, and a second when it is very late. */
export async function* withPauses(chunks: AsyncGenerator<Uint8Array>): AsyncGenerator<Uint8Array> {
  try {
    for (;;) {
      const next = chunks.next();
      for (const milliseconds of [SHORT_PAUSE_MILLISECONDS, LONG_PAUSE_MILLISECONDS]) {
        if (await staysQuiet(next, milliseconds)) yield PAUSE;
        else break;
      }
      const { done, value } = await next;
      if (done) return;
      yield value;
    }
  } finally {
    // It is not awaited, since it waits in turn for a chunk that may never come.
    chunks.return(undefined).catch(() => {});
  }
}
