import { type Lp, sizeOf } from "@tulipa-ts/lp";
import { SolverError } from "@tulipa-ts/solver";
import { denseEffort, type Effort } from "./analysis/analyse.ts";
import { StandardForm } from "./form/standard-form.ts";
import { type Host, Parts } from "./threads/parts.ts";
import { MOST_BYTES } from "./wasm/kernels.ts";

/** A part with fewer rows, columns and non-zeros than this gains less than its thread costs. */
const WORTH_A_PART = 120_000;
/** No part is made larger than this from the start, since it would not fit in one memory. */
const LARGEST_PART = 12_000_000;
/** A border whose factorisation takes more than this share of the parts' work undoes what threads gain. */
const LARGEST_BORDER = 0.25;
/** Rows, columns and non-zeros take at least about this much work each. */
const LEAST_WORK = 250;

export function weightOf(lp: Lp): number {
  const { rows, columns, nonzeros } = sizeOf(lp);
  return rows + columns + nonzeros;
}

export function usefulThreads(lp: Lp, threads: number): number {
  return Math.max(1, Math.min(threads, Math.floor(weightOf(lp) / WORTH_A_PART)));
}

/** The standard form in as many parts as there are threads, or fewer where the cuts would cross too many rows. */
function cutIntoParts(lp: Lp, threads: number): StandardForm {
  const least = Math.ceil(weightOf(lp) / LARGEST_PART);
  for (let parts = Math.ceil(Math.max(1, least) / threads) * threads; ; parts = Math.max(least, parts >> 1)) {
    const form = new StandardForm(lp, parts);
    const crossing = denseEffort(form.linkingRows).work;
    if (parts <= Math.max(1, least) || crossing <= (LARGEST_BORDER * LEAST_WORK * weightOf(lp)) / parts) return form;
  }
}

export interface Prepared {
  readonly form: StandardForm;
  readonly parts: Parts;
  /** The share of an iteration's work that is the factorisation's arithmetic. */
  readonly factorShare: number;
}

/** Cuts and analyses an LP, in more parts if one would not fit in a WebAssembly memory. */
export async function prepare(lp: Lp, hosts: Host[], memoryBytes: number): Promise<Prepared> {
  for (let form = cutIntoParts(lp, usefulThreads(lp, hosts.length)), largestBefore = Infinity; ; ) {
    const parts = new Parts(hosts, form.parts);
    const efforts: Effort[] = await parts.each("analyse", (p) => [form.part(p)]);
    const bytes = efforts.reduce((sum, effort) => sum + effort.bytes, denseEffort(form.borderSize).bytes * form.parts);
    const largest = Math.max(...efforts.map((effort) => effort.bytes));
    if (bytes <= memoryBytes && largest <= MOST_BYTES)
      return { form, parts, factorShare: efforts[0].multiplyAdds / (efforts[0].work || 1) };
    if (bytes > memoryBytes || largest > 0.8 * largestBefore) {
      const needed = `about ${(bytes / 1e9).toFixed(1)} GB`;
      const limit =
        bytes > memoryBytes ? `there are ${(memoryBytes / 1e9).toFixed(1)} GB` : "it cannot be cut into parts of 2 GiB";
      throw new SolverError(
        "out_of_memory",
        `The model is too wide for the interior point: its factor would take ${needed}, and ${limit}. ` +
          "Use the strategy decompose with the solver highs, or fewer or coarser timesteps.",
      );
    }
    const wanted = (1.2 * form.parts * largest) / MOST_BYTES;
    [form, largestBefore] = [new StandardForm(lp, Math.ceil(wanted / hosts.length) * hosts.length), largest];
  }
}
