import { standardMethods } from "@tulipa-ts/methods";
import { buildModel } from "@tulipa-ts/model";
import { factorisationRates } from "../../../packages/solver-ipm/dist/rates.js";
import { readTables } from "../shared/cases.ts";
import type { Line } from "./line.ts";
import type { Workload } from "./workloads.ts";

/** The interior point's factorisation against its own dense product on data in the cache, both on one thread. */
export function factorisationRow(workload: Workload): Promise<Line[]> {
  return workload.lend(async (folder) => {
    const { lp } = buildModel(await readTables(folder), { methods: standardMethods });
    const { factorisation, product } = factorisationRates(lp);
    const rate = (perSecond: number): string => `${(perSecond / 1e9).toFixed(1)} billion multiply-adds a second`;
    const line: Line = {
      work: `The factorisation: ${workload.name}`,
      ours: rate(factorisation),
      other: `a dense product: ${rate(product)}`,
      measured: `${Math.round((100 * factorisation) / product)}% of its rate`,
      target: "50%",
      met: factorisation >= product / 2,
    };
    return [line];
  });
}
