import type { LpSolution } from "@tulipa-ts/lp";
import { type Assembled, readSolution } from "../results/solved.ts";
import { declared } from "./plan.ts";
import { type StatedRows, type Statement, stateRows } from "./statement.ts";
import { idOf } from "./subjects.ts";

export function hasLazyRows({ methods, q }: Statement): boolean {
  return declared(methods, "rows").some(({ declaration }) => declaration.lazy?.applies(q.system));
}

/** The rows that a solution breaks and that the model lacks. One that it has is met within the solver's tolerance. */
export function brokenRows(model: Assembled, solution: LpSolution): StatedRows[] {
  const solved = readSolution(model, solution, {});
  return declared(model.methods, "rows").flatMap(({ method, declaration: family }) => {
    const { lazy } = family;
    if (!lazy) return [];
    const present = new Set(model.rows.filter((rows) => rows.family === family).map(({ subject }) => idOf(subject)));
    return stateRows(method, family, () => lazy.broken(solved).filter((it) => !present.has(idOf(it))), model.q);
  });
}
