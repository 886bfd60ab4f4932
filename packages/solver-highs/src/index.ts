import type { Lp } from "@tulipa-ts/lp";
import type { Solver } from "@tulipa-ts/solver";
import { HighsModel } from "./model.ts";
import { Runtime } from "./runtime.ts";

export { locateHighs } from "./runtime.ts";

/** HiGHS as WebAssembly. A solve holds its thread, and polls `signal.aborted` between iterations. */
export const highs: Solver & Required<Pick<Solver, "open" | "findConflict">> = {
  name: "highs",
  abilities: { integers: true, duals: true, maxSize: 12_000_000 },
  source: { url: import.meta.url, name: "highs" },
  solve: (lp, options) => using(lp, (model) => model.solve(options)),
  version: async () => (await Runtime.reserve(0)).highs.version.string,
  open: (lp) => HighsModel.open(lp),
  findConflict: (lp, options = {}) =>
    using({ ...lp, integer: new Uint8Array(lp.integer.length) }, (model) => model.findConflict(options)),
};

async function using<T>(lp: Lp, use: (model: HighsModel) => T | Promise<T>): Promise<T> {
  const model = await HighsModel.open(lp);
  try {
    return await use(model);
  } finally {
    model.dispose();
  }
}
