import type { Lp } from "@tulipa-ts/lp";
import type { Worker } from "../pool/pool.ts";
import { type Run, usesOwnSimplex } from "../run.ts";
import { extract, type Layout } from "../split/layout.ts";
import type { MasterProblem } from "./master.ts";
import type { Scales } from "./scales.ts";

/** Assigns the blocks to the workers in turn, since neighbours tend to be equally hard. */
export async function distribute(
  layout: Layout,
  { axes }: Scales,
  workers: readonly Worker[],
  run: Run,
): Promise<MasterProblem> {
  const loading: Promise<void>[] = [];
  const blocks = layout.blocks.map((part, index) => {
    const block = extract(layout, part);
    loading.push(workers[index % workers.length].load(index, block, usesOwnSimplex(run)));
    return { links: block.links, floor: leastCost(block.lp) };
  });
  await Promise.all(loading);
  return { lp: masterOf(layout), blocks, axes };
}

export function masterOf(layout: Layout): Lp {
  return { ...extract(layout, layout.master).lp, offset: layout.lp.offset };
}

function leastCost({ cost, columnLower, columnUpper }: Lp): number {
  let sum = 0;
  for (let j = 0; j < cost.length; j++) {
    if (cost[j] !== 0) sum += cost[j] * (cost[j] > 0 ? columnLower : columnUpper)[j];
  }
  return sum;
}
