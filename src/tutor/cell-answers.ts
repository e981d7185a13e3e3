// A cell or a candidate, as a learner may put it into words.
import { bareAnswer, withNumerals } from './answers.js';

/** `row 1, column 4`, `col 4 row 1` and `cell (1,4)` all become `r1c4`. */
export const withCellNames = (answer: string): string =>
  withNumerals(bareAnswer(answer))
    .replace(/\bcell\s+/i, '')
    .replace(/\brow\s*(\d+)[\s,]*(?:and\s+)?col(?:umn)?\s*(\d+)/i, 'r$1c$2')
    .replace(/\b(?:column|col|c)\s*(\d+)[\s,]*(?:and\s+)?(?:row|r)\s*(\d+)/i, 'r$2c$1')
    .replace(/\((\d+)\s*,\s*(\d+)\)/, 'r$1c$2');

/** `p_{4,1}^3`, `3 in r1c4` and `row 1 column 4 holds a 3` all become `r1c4=3`; `is not` becomes `!=`. */
export const withCandidateNames = (answer: string): string =>
  withCellNames(answer)
    .replace(/^p_?\{(\d+),\s*(\d+)\}\^/i, 'r$2c$1=')
    .replace(/^(?:an? +)?(\S+) +(?:in|at) +(\S+)$/i, '$2=$1')
    .replace(/ +(?:is not|isn't|cannot be) +(?:an? +)?(?=\S)/i, '!=')
    .replace(/ +(?:is|holds|has|gets|contains|must be) +(?:an? +)?(?=\S)/i, '=');
