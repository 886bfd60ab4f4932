import type { Lp } from "@tulipa-ts/lp";
import { analyse, denseEffort } from "./analysis/analyse.ts";
import { StandardForm } from "./form/standard-form.ts";
import { usefulThreads, weightOf } from "./prepare.ts";
import type { Platform } from "./threads/parts.ts";

export interface Estimate {
  /** On an ordinary machine, to within a factor of two or three. Infinite if the memory would not do. */
  readonly seconds: number;
  readonly bytes: number;
}

/** Dense multiply-adds in a second on one thread, as `Effort.work` counts them. */
const WORK_RATE = 5e9;
/** The analysis of a longer model is taken from a span of about this many rows, columns and non-zeros. */
const SAMPLE = 100_000;
/** A shorter span would hide the fill that the cuts at its ends pass on. */
const MOST_SPANS = 16;
const LARGEST_SAMPLED_BORDER = 8000;

/** What solving a presolved LP would take, from the symbolic factorisation of one span of its time. */
export function estimateOn(platform: Platform, lp: Lp, threads = platform.cores): Estimate {
  let form = new StandardForm(lp, Math.max(1, Math.min(MOST_SPANS, Math.floor(weightOf(lp) / SAMPLE))));
  while (form.parts > 1 && form.linkingRows > LARGEST_SAMPLED_BORDER) form = new StandardForm(lp, form.parts >> 1);
  const sample = form.part(form.parts >> 1);
  const share = Math.max(1, sample.variables.cost.length) / Math.max(1, form.variableCount);
  const { effort } = analyse(sample);
  // The spans form a chain, so eliminating a cut involves only its two neighbours and the linking columns.
  const cut = form.linkingRows / form.parts;
  const border = denseEffort(form.borderSize - form.linkingRows + Math.min(form.parts, 3) * cut);
  const bytes = (effort.bytes - denseEffort(form.borderSize).bytes) / share + form.parts * border.bytes;
  const speed = platform.startWorker ? usefulThreads(lp, threads) ** 0.8 : 1;
  const work = effort.work / share / speed + (Math.max(1, form.parts / 2) * border.work) / speed;
  // Iterations grow about as the logarithm of the size.
  const iterations = Math.max(20, 28 * Math.log10(weightOf(lp)) - 85);
  return { seconds: bytes > platform.memoryBytes ? Infinity : (iterations * work) / WORK_RATE, bytes };
}
