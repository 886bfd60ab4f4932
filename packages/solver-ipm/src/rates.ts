// For the benchmark of the kernels. The package does not export this.
import type { Lp } from "@tulipa-ts/lp";
import { StandardForm } from "./form/standard-form.ts";
import { Part } from "./kkt/part.ts";
import { Original } from "./original.ts";
import { instantiate } from "./wasm/kernels.ts";

const RUNS = 7;
const [HEIGHT, DEPTH] = [384, 96];

/** Multiply-adds a second, at best: of the LP's whole factorisation with its assembly, and of a dense product. */
export function factorisationRates(lp: Lp): { factorisation: number; product: number } {
  const part = new Part();
  const { multiplyAdds } = part.analyse(new StandardForm(new Original(lp).reduction.lp, 1).part(0));
  part.allocate();
  part.start({ distance: 1, dual: 1, freeWeight: 1 });
  const factor = new Float64Array(HEIGHT * DEPTH).fill(1);
  const [kernels, { a }] = instantiate({ a: factor });
  const repeats = 50;
  return {
    factorisation: multiplyAdds / bestSeconds(() => part.factorise({ mu: 1, primal: 0, dual: 1e-12, share: 0 })),
    product: (repeats * HEIGHT * HEIGHT * DEPTH) / bestSeconds(() => kernels.multiplyAll(a, HEIGHT, DEPTH, repeats)),
  };
}

function bestSeconds(work: () => void): number {
  let best = Infinity;
  for (let run = 0; run < RUNS; run++) {
    const started = performance.now();
    work();
    best = Math.min(best, performance.now() - started);
  }
  return best / 1000;
}
