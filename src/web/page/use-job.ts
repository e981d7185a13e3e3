// Runs a job in a thread of its own, for as long as a component wants it.

import { useContext, useEffect, useEffectEvent, useRef, useState } from 'react';
import { faultText } from '../../support/input-error.js';
import type { FromThread, JobName, ReportOf, StartOf, ToThread } from '../work/jobs.js';
import { ThreadsContext } from './threads.js';

interface Outcome<Report> {
  /** The latest one. */
  readonly report?: Report;
  readonly fault?: string;
  readonly isStopped?: boolean;
}

export interface Job<Report> extends Outcome<Report> {
  send(command: unknown): void;
  /** Ends the thread, whatever it is doing. */
  stop(): void;
  retry(): void;
}

/** The job starts again whenever `start` is another object. With no start, nothing runs. */
export function useJob<Name extends JobName>(
  job: Name,
  start: StartOf<Name> | undefined,
  onOutcome?: (outcome: Outcome<ReportOf<Name>>) => void,
): Job<ReportOf<Name>> {
  const threads = useContext(ThreadsContext);
  const thread = useRef<Worker>(undefined);
  const [attempt, setAttempt] = useState(0);
  const [latest, setLatest] = useState<{ start: unknown; attempt: number; outcome: Outcome<ReportOf<Name>> }>();
  const tell = useEffectEvent((outcome: Outcome<ReportOf<Name>>) => onOutcome?.(outcome));
  const post = (message: ToThread): void => thread.current?.postMessage(message);

  useEffect(() => {
    if (start === undefined || !threads) return undefined;
    const worker = threads.take();
    function hear(outcome: Outcome<ReportOf<Name>>): void {
      if (thread.current !== worker) return;
      setLatest({ start, attempt, outcome });
      tell(outcome);
    }
    worker.onmessage = ({ data }: MessageEvent<FromThread>) => hear(data as Outcome<ReportOf<Name>>);
    worker.onerror = (event) => hear({ fault: faultText(event.message) });
    worker.postMessage({ job, start } satisfies ToThread);
    thread.current = worker;
    return () => {
      worker.terminate();
      thread.current = undefined;
    };
  }, [threads, job, start, attempt]);

  const isCurrent = latest !== undefined && latest.start === start && latest.attempt === attempt;
  return {
    ...(isCurrent ? latest.outcome : {}),
    send: (command) => post({ command }),
    stop(): void {
      thread.current?.terminate();
      thread.current = undefined;
      setLatest({ start, attempt, outcome: { isStopped: true } });
    },
    retry: () => setAttempt(attempt + 1),
  };
}
