import { type Cell, type Run, rowsOf, type Summary, type Table, type Tables } from "@tulipa-ts/model";
import { costsByKind } from "@tulipa-ts/report";
import { aligned, counted, doubtsOf, duration, figure, percent } from "../text.ts";
import { studyLines } from "./study.ts";

const MOST_BUILT = 20;
/** Less than a watt is a solver's rounding. */
const NOTHING = 1e-6;

const HEADLINES: Record<Summary["status"], string> = {
  optimal: "Optimal",
  infeasible: "Infeasible: no plan meets every constraint",
  unbounded: "Unbounded: the cost can fall without limit",
  time_limit: "Stopped at the time limit",
  interrupted: "Interrupted",
  stalled: "The solver stalled",
};

/** A run in a few lines, for people. */
export function overviewOf({ summary, tables }: Run): string {
  const doubts = doubtsOf(summary).length;
  const sections = [
    doubts > 0 ? [`${counted(doubts, "warning")} may change the result. See the lines that begin with "warning".`] : [],
    [headline(summary), ...summary.explanation.map(({ message }) => `  - ${message}`)],
    costs(tables),
    tables.capacity ? built(tables.capacity) : [],
    studyLines(summary),
    effort(summary),
  ];
  return sections.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n");
}

function headline({ status, objective, gap, study }: Summary): string {
  if (status === "infeasible" || status === "unbounded") return `${HEADLINES[status]}.`;
  if (objective === null) return `${HEADLINES[status]}, with no solution.`;
  const cost = `total cost ${objective.toLocaleString("en-US", { maximumFractionDigits: Math.abs(objective) < 1000 ? 6 : 2 })}`;
  if (status === "optimal" && study && gap === null) return `Solved step by step, with no bound on the whole: ${cost}.`;
  if (status === "optimal" && study?.window_objectives && gap !== null && gap > 1e-8)
    return `Solved step by step: ${cost}, at most ${percent(gap)} above the optimum.`;
  if (status === "optimal")
    return `Optimal: ${cost}${gap !== null && gap > 1e-8 ? `, within a gap of ${percent(gap)}` : ""}.`;
  return `${HEADLINES[status]}. The best plan so far has ${cost}, with ${gap === null ? "no known gap" : `a gap of ${percent(gap)}`}.`;
}

function costs(tables: Tables): string[] {
  const kinds = [...costsByKind(tables)].filter(([, cost]) => Math.abs(cost) > NOTHING).sort(([, a], [, b]) => b - a);
  const rows = kinds.map(([kind, cost]) => [`  ${kind.replaceAll("_", " ")}`, figure(cost)]);
  return rows.length > 0 ? ["Discounted cost", ...aligned(rows)] : [];
}

function built(capacity: Table): string[] {
  const rows = rowsOf(capacity).filter((row) => Number(row.built) > NOTHING);
  if (rows.length === 0) return ["Nothing is built."];
  const years = [...new Set(rows.map((row) => Number(row.milestone_year)))].sort((a, b) => a - b);
  const byName = new Map<string, number[]>();
  for (const row of rows) {
    const amounts = byName.get(nameOf(row)) ?? years.map(() => 0);
    amounts[years.indexOf(Number(row.milestone_year))] += Number(row.built);
    byName.set(nameOf(row), amounts);
  }
  const total = (amounts: number[]): number => amounts.reduce((a, b) => a + b);
  const largest = [...byName].sort(([, a], [, b]) => total(b) - total(a)).slice(0, MOST_BUILT);
  const lines = largest
    .sort(([a], [b]) => a.localeCompare(b, "en"))
    .map(([name, amounts]) => [`  ${name}`, ...amounts.map((amount) => (amount > 0 ? figure(amount) : "-"))]);
  const more = byName.size > MOST_BUILT ? [`  and ${byName.size - MOST_BUILT} more`] : [];
  return [...aligned([["Built", ...years.map(String)], ...lines]), ...more];
}

function nameOf({ asset, to_asset, unit }: Record<string, Cell>): string {
  return `${asset}${to_asset ? ` to ${to_asset}` : ""} (${unit})`;
}

function effort({ size, seconds, solver, strategy, prices }: Summary): string[] {
  const how = `${solver}${strategy === "decompose" ? ", decomposed" : ""}`;
  return [
    `${counted(size.columns, "variable")} and ${counted(size.rows, "row")}: read in ${duration(seconds.read)}, ` +
      `built in ${duration(seconds.build)}, solved in ${duration(seconds.solve)} (${how}).`,
    ...(prices === "fixed_integers" ? ["Prices come from a second solve, with the integer decisions fixed."] : []),
  ];
}
