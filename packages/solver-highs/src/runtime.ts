import { SolverError } from "@tulipa-ts/solver";
import type { Highs, InitOptions } from "highs";

/** Models share an instance up to this many rows, columns and non-zeros, which leaves each room to be solved. */
const SHARED_SIZE = 2_000_000;
/** A Wasm heap never shrinks, so one that has grown past this is left to the garbage collector. */
const RETIRED_BYTES = 512 * 2 ** 20;

let loaderOptions: InitOptions = {};
let current: Promise<Runtime> | undefined;

/** Says where `highs.wasm` is, for a bundle that does not keep it beside its loader. */
export function locateHighs(wasm: string | URL | ArrayBuffer | Uint8Array | WebAssembly.Module): void {
  if (typeof wasm === "string" || wasm instanceof URL) loaderOptions = { locateFile: () => String(wasm) };
  else if (wasm instanceof WebAssembly.Module) loaderOptions = { wasmModule: wasm };
  else loaderOptions = { wasmBinary: wasm };
  current = undefined;
}

/** One Wasm instance, with its own heap of at most 2 GiB. */
export class Runtime {
  readonly highs: Highs;
  #size = 0;
  #crash: SolverError | undefined;

  private constructor(highs: Highs) {
    this.highs = highs;
  }

  /** An instance with room for a model of this size, which it holds until {@link release}. */
  static async reserve(size: number): Promise<Runtime> {
    for (;;) {
      current ??= Runtime.#load();
      const asked = current;
      const runtime = await asked;
      if (runtime.#hasRoom(size)) {
        runtime.#size += size;
        return runtime;
      }
      if (current === asked) current = undefined;
    }
  }

  static async #load(): Promise<Runtime> {
    // Node 20 can deadlock with its optimising compiler if it awaits WebAssembly with an empty event loop.
    const keepAlive = setInterval(() => {}, 1000);
    try {
      // The package declares its ES module as CommonJS, which misplaces the default export.
      const loader = (await import("highs")) as unknown as { default(options: InitOptions): Promise<Highs> };
      return new Runtime(await loader.default({ ...loaderOptions, print }));
    } catch (cause) {
      current = undefined;
      throw new SolverError("failed", `HiGHS could not be loaded: ${cause}`, { cause });
    } finally {
      clearInterval(keepAlive);
    }
  }

  get crashed(): boolean {
    return this.#crash !== undefined;
  }

  release(size: number): void {
    this.#size -= size;
    if (!this.#hasRoom(0)) current = undefined;
  }

  /** Every call into Wasm goes through here: after an abort, HiGHS would go on to report "optimal" at a cost of 0. */
  call<T>(action: () => T): T {
    if (this.#crash) throw this.#crash;
    try {
      return action();
    } catch (cause) {
      this.#crash = crashOf(cause);
      if (this.#crash) throw this.#crash;
      if (!(cause instanceof this.highs.errors.HighsError)) throw cause;
      throw new SolverError("failed", `HiGHS failed: ${cause.message}`, { cause });
    }
  }

  #hasRoom(size: number): boolean {
    if (this.#crash || this.highs.memoryBytes > RETIRED_BYTES) return false;
    return this.#size === 0 || this.#size + size <= SHARED_SIZE;
  }
}

/** HiGHS is silent unless the raw option `output_flag` is set. */
function print(line: string): void {
  console.log(line);
}

function crashOf(cause: unknown): SolverError | undefined {
  const advice = "the solver highs-cli or cbc, which runs an installed program";
  if (cause instanceof Error && /^Aborted\(|\ballocat/i.test(cause.message)) {
    const message =
      "HiGHS ran out of memory: as WebAssembly it has at most 2 GiB. " +
      `Use the strategy decompose, fewer or coarser timesteps, or ${advice}.`;
    return new SolverError("out_of_memory", message, { cause });
  }
  if (cause instanceof WebAssembly.RuntimeError || (cause instanceof RangeError && /stack/.test(cause.message))) {
    return new SolverError("failed", `HiGHS crashed (${cause.message}). Try ${advice}.`, { cause });
  }
  return undefined;
}
