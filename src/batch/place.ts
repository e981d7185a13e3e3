/** Where a puzzle came from. */
export interface Place {
  readonly source: string;
  readonly line: number;
}

export const placeName = ({ source, line }: Place): string => `${source}:${line}`;
