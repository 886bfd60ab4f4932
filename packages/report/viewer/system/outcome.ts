import type { Summary } from "@tulipa-ts/model";
import { formatPercent } from "../format.ts";

export const STATUS: Readonly<Record<Summary["status"], string>> = {
  optimal: "Optimal",
  infeasible: "Infeasible",
  unbounded: "Unbounded",
  time_limit: "Stopped at the time limit",
  interrupted: "Interrupted",
  stalled: "Stalled",
};

/** A rolling horizon solves each stage to optimality, which proves nothing of the whole. */
export const statusOf = ({ status, bound }: Summary): string =>
  status === "optimal" && bound === null ? "Solved" : STATUS[status];

export function formatGap(gap: number | null): string {
  if (gap === null) return "Unknown";
  return gap > 0 && gap < 1e-6 ? "< 0.0001%" : formatPercent(gap);
}

export const COST_NOTE = "Discounted total.";
