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
const WORK_RATE = 3.5e9;
/** Scaling, analysing and checking, for each row, column and non-zero. */
const SETUP_SECONDS = 1e-6;
/** The analysis of a longer model is taken from a span of about this many rows, columns and non-zeros. */
const SAMPLE = 50_000;
/** A shorter span would hide the fill that the cuts at its ends pass on. */
const MOST_SPANS = 16;
/** Cuts that cross more rows than this, or this share of them all, add work that an uncut model does not have. */
const LARGEST_SAMPLED_BORDER = { rows: 8000, share: 0.02 };

/** With at most this many columns in a timestep and in no block, passes over memory outweigh the factorisation. */
const NARROW = 48;
/** What each row, column and non-zero of such a model takes. */
const EACH = { work: 300, bytes: 110 };

/** What solving a presolved LP would take. */
export function estimateOn(platform: Platform, lp: Lp, threads = platform.cores): Estimate {
  const weight = weightOf(lp);
  const { work, bytes } = isNarrow(lp) ? { work: EACH.work * weight, bytes: EACH.bytes * weight } : sampledEffort(lp);
  const speed = platform.startWorker ? usefulThreads(lp, threads) ** 0.8 : 1;
  // Iterations grow about as the logarithm of the size.
  const iterations = Math.max(20, 28 * Math.log10(weight) - 95);
  const seconds = (iterations * work) / speed / WORK_RATE + SETUP_SECONDS * weight;
  return { seconds: bytes > platform.memoryBytes ? Infinity : seconds, bytes };
}

function isNarrow(lp: Lp): boolean {
  const hints = lp.structure?.();
  if (!hints) return false;
  let [links, middle, width] = [0, -1, 0];
  const { block, step } = hints;
  for (let j = 0; j < block.length; j++) {
    if (block[j] < 0) links++;
    else if (middle < 0 || j <= block.length / 2) middle = j;
  }
  for (let j = 0; j < block.length; j++) width += +(block[j] === block[middle] && step[j] === step[middle]);
  return links + width <= NARROW;
}

/** From the symbolic factorisation of one span of time. */
function sampledEffort(lp: Lp): { work: number; bytes: number } {
  let form = new StandardForm(lp, Math.max(1, Math.min(MOST_SPANS, Math.floor(weightOf(lp) / SAMPLE))));
  const most = Math.min(LARGEST_SAMPLED_BORDER.rows, LARGEST_SAMPLED_BORDER.share * lp.rowLower.length);
  while (form.parts > 1 && form.linkingRows > most) form = new StandardForm(lp, form.parts >> 1);
  const sample = form.part(form.parts >> 1);
  const share = Math.max(1, sample.variables.cost.length) / Math.max(1, form.variableCount);
  const { effort } = analyse(sample);
  // The spans form a chain, so eliminating a cut involves only its two neighbours and the linking columns.
  const cut = form.linkingRows / form.parts;
  const border = denseEffort(form.borderSize - form.linkingRows + Math.min(form.parts, 3) * cut);
  return {
    work: effort.work / share + Math.max(1, form.parts / 2) * border.work,
    bytes: (effort.bytes - denseEffort(form.borderSize).bytes) / share + form.parts * border.bytes,
  };
}
