// Writes the survey, which counts each choice's members as far as three, in all lanes at once.

import { type Assembler, type Routine, VECTOR_BYTES } from './assembler.js';
import { CHOICE_FLAGS, UNSETTLED_FLAG } from './kernel/constants.js';
import type { MemoryMap } from './memory-map.js';
import type { LaneTable } from './table.js';

/** Its parameters are the addresses of the choice's first member and of its `open` flag. */
function writeChoice(code: Routine, { width, choiceCount, variableCount }: MemoryMap): Routine {
  let one = code.load({ base: 0, offset: 0 });
  let two = code.xor(one, one);
  let three = two;
  for (let member = 1; member < width; member++) {
    const possible = code.load({ base: 0, offset: member * VECTOR_BYTES });
    three = code.or(three, code.and(two, possible));
    two = code.or(two, code.and(one, possible));
    one = code.or(one, possible);
  }
  code.store({ base: 1, offset: 0 }, two);
  code.store({ base: 1, offset: choiceCount * VECTOR_BYTES }, code.andNot(two, three));
  code.raise({ offset: (variableCount + UNSETTLED_FLAG) * VECTOR_BYTES }, two);
  return code;
}

/**
 * Sets `open` (two members or more) and `pair` (just two) for each choice, in the order of the neighbourhoods, and
 * flags the lanes with an open choice as unsettled. As a loop in the kernel it took four times as long.
 */
export function writeSurvey(assembler: Assembler, { neighbourhoods }: LaneTable, map: MemoryMap): Routine {
  const survey = assembler.routine(0);
  const surveyChoice = writeChoice(assembler.routine(2), map);
  for (const [index, choice] of neighbourhoods.flat().entries()) {
    const openFlag = map.variableCount + CHOICE_FLAGS + index;
    survey.call(surveyChoice, choice * map.width * VECTOR_BYTES, openFlag * VECTOR_BYTES);
  }
  return survey;
}
