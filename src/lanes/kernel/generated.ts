// The routines that ../sweep.ts, ../survey.ts and ../transpose.ts write for the table in use.
export declare function sweep(): void;
export declare function survey(): void;
export declare function nodesToVectors(): void;
export declare function vectorsToNodes(): void;
