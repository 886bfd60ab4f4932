/** How far a bound may lie below `objective`. Solvers' own tolerances set a floor to any gap. */
export function allowance(gap: number, objective: number): number {
  return Math.max(Math.max(gap, 1e-9) * Math.abs(objective), 1e-7);
}

export function withinGap(gap: number, objective: number, bound: number): boolean {
  return objective < Infinity && objective - bound <= allowance(gap, objective);
}

export function finite(value: number): number | undefined {
  return Number.isFinite(value) ? value : undefined;
}
