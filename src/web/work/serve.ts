// What a thread does: it starts the job that its first message names, and hands that job the later ones.
import { faultText } from '../../support/input-error.js';
import { type FromThread, JOBS, type ToThread } from './jobs.js';

type Listener = (command: unknown) => void;
type AnyJob = (start: unknown, report: (report: unknown) => void) => Listener | Promise<void> | undefined;

const post = (message: FromThread): void => self.postMessage(message);

let listener: Listener | undefined;

async function obey(message: ToThread): Promise<void> {
  if ('command' in message) return listener?.(message.command);
  const started = (JOBS[message.job] as AnyJob)(message.start, (report) => post({ report }));
  if (typeof started === 'function') listener = started;
  else await started;
}

self.addEventListener('message', ({ data }: MessageEvent<ToThread>) => {
  obey(data).catch((error: unknown) => post({ fault: faultText(error) }));
});
