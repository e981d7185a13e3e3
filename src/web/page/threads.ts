import { createContext } from 'react';

/** Makes threads from the page's own script. One is always kept ready, since loading it takes longer than most jobs. */
export class Threads {
  private readonly address: string;
  private spare: Worker;

  constructor(script: string) {
    this.address = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
    this.spare = new Worker(this.address);
  }

  /** The caller must end it. */
  take(): Worker {
    const thread = this.spare;
    this.spare = new Worker(this.address);
    return thread;
  }
}

export const ThreadsContext = createContext<Threads | undefined>(undefined);
