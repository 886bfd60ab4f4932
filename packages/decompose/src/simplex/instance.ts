import binary from "#kernels";

/** Later models go to a new instance, since an instance's memory is freed only with all its models. */
const FULL_BYTES = 128 * 2 ** 20;

/** What `kernels/index.ts` exports. A model is its address. */
interface Kernels {
  readonly memory: WebAssembly.Memory;
  create(rows: number, columns: number, entries: number): number;
  address(model: number, array: number): number;
  solve(model: number, newBasis: boolean, newCosts: boolean, isNear: boolean): number;
  pivots(model: number): number;
}

export interface Instance {
  readonly kernels: Kernels;
  /** What the running solve polls. */
  readonly host: { shouldStop(): boolean };
  /** Its models that are not disposed. */
  models: number;
}

let compiled: WebAssembly.Module | undefined;
let current: Instance | undefined;

/** Synchronous, since Node 20 can hang on an asynchronous compilation while its event loop is empty. */
export function acquire(): Instance {
  let instance = current;
  if (!instance || instance.kernels.memory.buffer.byteLength > FULL_BYTES) {
    compiled ??= new WebAssembly.Module(binary);
    const host = { shouldStop: (): boolean => false };
    const { exports } = new WebAssembly.Instance(compiled, { host: { shouldStop: () => host.shouldStop() } });
    instance = current = { kernels: exports as unknown as Kernels, host, models: 0 };
  }
  instance.models++;
  return instance;
}

export function release(instance: Instance): void {
  if (--instance.models === 0 && current === instance) current = undefined;
}
