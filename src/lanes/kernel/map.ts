// The host's `MemoryMap`, imported as constants. See ../memory-map.ts for what each is.
export declare const width: i32;
export declare const choiceCount: i32;
export declare const variableCount: i32;
export declare const nodeBytes: i32;
export declare const lanes: i32;
export declare const owners: i32;
export declare const active: i32;
export declare const neighbourhoods: i32;
export declare const membersOfGiven: i32;
export declare const records: i32;
export declare const givens: i32;
export declare const firsts: i32;
export declare const seconds: i32;
export declare const excluded: i32;
export declare const pool: i32;
