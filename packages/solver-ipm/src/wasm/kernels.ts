import binary from "#kernels";

type KernelName =
  | ("addScaled" | "dot" | "largestMagnitude" | "largestShare")
  | ("subtractProduct" | "subtractTransposed" | "addWeighted" | "recoverPrimal")
  | ("addNormalMatrix" | "addEntries" | "regularise")
  | ("factorSingles" | "forwardSingles" | "backwardSingles" | "factorPanels" | "forwardPanels" | "backwardPanels")
  | ("invertPairs" | "invertShifted" | "aimSecondOrder" | "aimCentral" | "recoverDual")
  | ("steepestFalls" | "productAfter" | "multiplyAll");

/** The functions of `kernels/`. An array that they are given must lie in their own memory. */
export type Kernels = Record<KernelName, (...args: (number | Float64Array | Int32Array)[]) => number>;

/** For each array, its content; or for one of doubles that starts as zeros, its length. */
export type Wanted = Record<string, number | Float64Array | Int32Array>;
export type Arrays<T extends Wanted> = { readonly [K in keyof T]: T[K] extends Int32Array ? Int32Array : Float64Array };

/** Indices into a memory are signed 32-bit integers. A model that needs more is cut into more parts. */
export const MOST_BYTES = 2 ** 31;
/** The kernels' own scratch space lies below this address. */
const FIRST_BYTE = 4096;
const CACHE_LINE = 64;
const PAGE = 65536;

let compiled: WebAssembly.Module | undefined;

/** An instance of the kernels with a memory of its own, which holds these groups of arrays. */
export function instantiate<const T extends readonly Wanted[]>(
  ...groups: T
): [Kernels, ...{ [G in keyof T]: Arrays<T[G]> }] {
  const bytes = groups.flatMap(Object.values).reduce((sum, array) => sum + bytesOf(array), FIRST_BYTE);
  const pages = Math.ceil(bytes / PAGE) + 1;
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  // Not awaited: Node 20 can deadlock when it waits for WebAssembly with nothing else to wait for.
  compiled ??= new WebAssembly.Module(binary);
  const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });

  let free = FIRST_BYTE;
  const place = (wanted: Wanted[string]): Float64Array | Int32Array => {
    const Type = wanted instanceof Int32Array ? Int32Array : Float64Array;
    const array = new Type(memory.buffer, free, typeof wanted === "number" ? wanted : wanted.length);
    if (typeof wanted !== "number") array.set(wanted);
    free += bytesOf(wanted);
    return array;
  };
  const kernels = mapValues(exports, (kernel) => byAddress(kernel as (...args: number[]) => number));
  return [kernels, ...groups.map((group) => mapValues(group, place))] as never;
}

function byAddress(kernel: (...args: number[]) => number): Kernels[KernelName] {
  return (...args) => kernel(...args.map((arg) => (typeof arg === "number" ? arg : arg.byteOffset)));
}

/** With a line to spare, which kernels that go two at a time may read as zeros. */
function bytesOf(array: Wanted[string]): number {
  return (Math.ceil((typeof array === "number" ? 8 * array : array.byteLength) / CACHE_LINE) + 1) * CACHE_LINE;
}

function mapValues<A, B>(record: Record<string, A>, map: (value: A) => B): Record<string, B> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, map(value)]));
}
