// Just enough of the WebAssembly binary format to write straight-line SIMD code at run time. The general toolkits
// take longer to load than a large file takes to solve.

/** A 128-bit value in a routine: the number of the local that holds it. */
export type Vector = number & { readonly brand?: 'Vector' };

/** A fixed address, or with `base`, an offset from that parameter of the routine. */
export interface Address {
  readonly base?: number;
  readonly offset: number;
}

export const VECTOR_BYTES = 16;

const TYPE = { i32: 0x7f, v128: 0x7b, function: 0x60 };
const SECTION = { type: 1, import: 2, function: 3, export: 7, code: 10 };
const KIND = { function: 0, memory: 2 };
const OP = { end: 0x0b, call: 0x10, get: 0x20, set: 0x21, constant: 0x41, simd: 0xfd };
const SIMD = { load: 0, store: 11, shuffle: 13, not: 77, and: 78, andNot: 79, or: 80, xor: 81, left: 203, right: 205 };
const ALIGNED = 4;

/** Below these, a number fits in the last byte of its LEB128. */
const UNSIGNED_LIMIT = 128;
const SIGNED_LIMIT = 64;

function pushLeb(bytes: number[], value: number, limit = UNSIGNED_LIMIT): void {
  let rest = value;
  for (; rest >= limit; rest >>>= 7) bytes.push((rest & 127) | 128);
  bytes.push(rest);
}

function leb(value: number): number[] {
  const bytes: number[] = [];
  pushLeb(bytes, value);
  return bytes;
}

const sized = (bytes: number[]): number[] => leb(bytes.length).concat(bytes);
const list = (items: number[][]): number[] => leb(items.length).concat(...items);
const name = (text: string): number[] => sized([...new TextEncoder().encode(text)]);

/** A function that takes addresses and returns nothing. Each method appends one operation to it, byte by byte. */
export class Routine {
  private readonly code: number[] = [];
  private vectorCount = 0;

  constructor(
    readonly index: number,
    readonly parameterCount: number,
  ) {}

  load({ base, offset }: Address): Vector {
    this.pushBase(base);
    this.code.push(OP.simd, SIMD.load, ALIGNED);
    pushLeb(this.code, offset);
    return this.define();
  }

  store({ base, offset }: Address, value: Vector): void {
    this.pushBase(base);
    this.emit(OP.get, value);
    this.code.push(OP.simd, SIMD.store, ALIGNED);
    pushLeb(this.code, offset);
  }

  /** Sets the bits of `value` in the vector at `address`. */
  raise(address: Address, value: Vector): void {
    this.store(address, this.or(this.load(address), value));
  }

  not(a: Vector): Vector {
    this.emit(OP.get, a);
    this.emit(OP.simd, SIMD.not);
    return this.define();
  }

  and(a: Vector, b: Vector): Vector {
    return this.combine(a, b, SIMD.and);
  }

  /** a ∧ ¬b. */
  andNot(a: Vector, b: Vector): Vector {
    return this.combine(a, b, SIMD.andNot);
  }

  or(a: Vector, b: Vector): Vector {
    return this.combine(a, b, SIMD.or);
  }

  xor(a: Vector, b: Vector): Vector {
    return this.combine(a, b, SIMD.xor);
  }

  /** Shifts each 64-bit half. */
  shift(a: Vector, direction: 'left' | 'right', bits: number): Vector {
    this.emit(OP.get, a);
    this.pushConstant(bits);
    this.emit(OP.simd, SIMD[direction]);
    return this.define();
  }

  /** Picks 16 bytes: 0 to 15 are those of a, 16 to 31 those of b. */
  shuffle(a: Vector, b: Vector, bytes: number[]): Vector {
    return this.combine(a, b, SIMD.shuffle, bytes);
  }

  call(routine: Routine, ...addresses: number[]): void {
    for (const address of addresses) this.pushConstant(address);
    this.emit(OP.call, routine.index);
  }

  body(): number[] {
    return sized(list([[...leb(this.vectorCount), TYPE.v128]]).concat(this.code, OP.end));
  }

  private emit(operation: number, operand: number): void {
    this.code.push(operation);
    pushLeb(this.code, operand);
  }

  private pushConstant(value: number): void {
    this.code.push(OP.constant);
    pushLeb(this.code, value, SIGNED_LIMIT);
  }

  private pushBase(base: number | undefined): void {
    if (base === undefined) this.pushConstant(0);
    else this.emit(OP.get, base);
  }

  private combine(a: Vector, b: Vector, operation: number, immediate?: number[]): Vector {
    this.emit(OP.get, a);
    this.emit(OP.get, b);
    this.emit(OP.simd, operation);
    if (immediate) this.code.push(...immediate);
    return this.define();
  }

  /** Keeps the latest result in a local of its own. */
  private define(): Vector {
    const local = this.parameterCount + this.vectorCount++;
    this.emit(OP.set, local);
    return local;
  }
}

/** A module of routines that work on the memory imported as `env.memory`. */
export class Assembler {
  private readonly routines: Routine[] = [];

  routine(parameterCount: number): Routine {
    const routine = new Routine(this.routines.length, parameterCount);
    this.routines.push(routine);
    return routine;
  }

  assemble(exports: Record<string, Routine>): Uint8Array<ArrayBuffer> {
    const { routines } = this;
    const section = (id: number, items: number[][]): number[] => [id].concat(sized(list(items)));
    const typeOf = ({ parameterCount }: Routine): number[] => [
      TYPE.function,
      ...sized(Array(parameterCount).fill(TYPE.i32)),
      0,
    ];
    const exported = Object.entries(exports).map(([key, { index }]) => [...name(key), KIND.function, ...leb(index)]);
    const magicAndVersion = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
    return new Uint8Array(
      magicAndVersion.concat(
        section(SECTION.type, routines.map(typeOf)),
        section(SECTION.import, [[...name('env'), ...name('memory'), KIND.memory, 0, 0]]),
        section(
          SECTION.function,
          routines.map(({ index }) => leb(index)),
        ),
        section(SECTION.export, exported),
        section(
          SECTION.code,
          routines.map((routine) => routine.body()),
        ),
      ),
    );
  }
}
