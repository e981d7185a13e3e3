import type { Stats, Status } from '../../solve/types.js';

/** What every command's result for a puzzle holds. */
export interface Answer {
  readonly status: Status;
  readonly message?: string;
  readonly stats?: Stats;
}

/** What a batch comes to. */
export interface Report {
  /** For standard output. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** For standard error. */
  readonly messages: readonly string[];
  /** At least those that decide the exit code. */
  readonly statuses: ReadonlySet<Status>;
  readonly puzzleCount: number;
  /** When they were asked for: the totals of each algorithm that ran. */
  readonly totals: readonly Stats[];
}

/** `totals` with `stats` added to the entry of its algorithm. */
export function withStats(totals: readonly Stats[], stats: Stats): Stats[] {
  const earlier = totals.find(({ algorithm }) => algorithm === stats.algorithm);
  if (!earlier) return [...totals, stats];
  const sum = {
    algorithm: stats.algorithm,
    splits: earlier.splits + stats.splits,
    propagations: earlier.propagations + stats.propagations,
    conflicts: earlier.conflicts + stats.conflicts,
    milliseconds: earlier.milliseconds + stats.milliseconds,
  };
  return totals.map((total) => (total === earlier ? sum : total));
}

export class ReportBuilder {
  /** Writers on the bulk path call `reserve`, fill this from `length` on, and move `length`. */
  buffer: Buffer<ArrayBuffer> = Buffer.alloc(0);
  length = 0;
  puzzleCount = 0;
  private readonly statuses = new Set<Status>();
  private readonly messages: string[] = [];
  private totals: readonly Stats[] = [];

  reserve(bytes: number): void {
    if (this.length + bytes <= this.buffer.length) return;
    const larger = Buffer.allocUnsafeSlow(Math.max(this.length + bytes, 2 * this.buffer.length));
    this.buffer.copy(larger, 0, 0, this.length);
    this.buffer = larger;
  }

  /** One puzzle's text, and what there is to say and to count about it. */
  add(text: string, place: Place, { status, message, stats }: Answer): void {
    this.reserve(Buffer.byteLength(text));
    this.length += this.buffer.write(text, this.length);
    this.puzzleCount++;
    this.statuses.add(status);
    if (message) this.messages.push(`${placeName(place)}: ${message}`);
    if (stats) this.totals = withStats(this.totals, stats);
  }

  build(): Report {
    const { messages, statuses, puzzleCount, totals } = this;
    return { bytes: new Uint8Array(this.buffer.buffer, 0, this.length), messages, statuses, puzzleCount, totals };
  }
}

/** Where a puzzle came from. */
export interface Place {
  readonly source: string;
  readonly line: number;
}

export const placeName = ({ source, line }: Place): string => `${source}:${line}`;
