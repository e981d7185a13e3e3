import type { Variable } from '../../logic/literal.js';

const ABSENT = -1;
const DECAY = 0.985;
const LARGEST_SCORE = 1e100;

/** Variables in a binary heap, with those of recent conflicts on top: the VSIDS order of Chaff and MiniSat. */
export class Activity {
  size = 0;
  readonly scores: Float64Array;
  private readonly heap: Int32Array;
  private readonly positions: Int32Array;
  /** What a conflict adds to a score. Raising it stands for lowering all the scores. */
  private reward = 1;

  constructor(variableCount: number) {
    this.scores = new Float64Array(variableCount);
    this.heap = new Int32Array(variableCount);
    this.positions = new Int32Array(variableCount);
  }

  clear(): void {
    this.scores.fill(0);
    this.positions.fill(ABSENT);
    this.size = 0;
    this.reward = 1;
  }

  /** Credits the first `count` of `variables` with a conflict. */
  bump(variables: Int32Array, count: number): void {
    const { scores, positions, reward } = this;
    for (let i = 0; i < count; i++) {
      const variable = variables[i];
      scores[variable] += reward;
      if (positions[variable] !== ABSENT) this.raise(variable, positions[variable]);
    }
    this.reward /= DECAY;
    if (this.reward < LARGEST_SCORE) return;
    for (let variable = 0; variable < scores.length; variable++) scores[variable] /= LARGEST_SCORE;
    this.reward /= LARGEST_SCORE;
  }

  insert(variable: Variable): void {
    if (this.positions[variable] === ABSENT) this.raise(variable, this.size++);
  }

  /** Takes out the most active variable. The heap must not be empty. */
  pop(): Variable {
    const top = this.heap[0];
    const last = this.heap[--this.size];
    this.lower(last);
    this.positions[top] = ABSENT;
    return top;
  }

  private raise(variable: Variable, from: number): void {
    const { heap, scores, positions } = this;
    const score = scores[variable];
    let position = from;
    while (position > 0) {
      const parent = heap[(position - 1) >> 1];
      if (scores[parent] >= score) break;
      heap[position] = parent;
      positions[parent] = position;
      position = (position - 1) >> 1;
    }
    heap[position] = variable;
    positions[variable] = position;
  }

  /** Lets `variable` sink from the top. */
  private lower(variable: Variable): void {
    const { heap, scores, positions, size } = this;
    const score = scores[variable];
    let position = 0;
    for (let child = 1; child < size; child = 2 * position + 1) {
      if (child + 1 < size && scores[heap[child + 1]] > scores[heap[child]]) child++;
      if (scores[heap[child]] <= score) break;
      heap[position] = heap[child];
      positions[heap[child]] = position;
      position = child;
    }
    heap[position] = variable;
    positions[variable] = position;
  }
}
