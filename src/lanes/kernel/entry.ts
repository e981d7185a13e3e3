// What the kernel exports: the search of many puzzles, and the search of one.
export { begin, round } from './search';
export { beginTree, conflicts, endTree, nodes, plantRoot, solutions, splits, treeRound, waiting } from './tree';
