import { readRun } from "@tulipa-ts/io";
import type { Run } from "@tulipa-ts/model";
import { isOfPlan } from "./plan.ts";

/** Reads as much of a stored run as a replay needs: its summary, investments and retirements. */
export function readPlan(folder: string): Promise<Run> {
  return readRun(folder, { only: isOfPlan });
}
