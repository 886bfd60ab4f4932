import {
  buildModel,
  longForm,
  type Method,
  type Model,
  type Row,
  type Run,
  type Table,
  type Tables,
  tableOf,
} from "@tulipa-ts/model";
import { refuse, requireCount } from "../case/records.ts";
import { builtIn, type Capacity, capacitiesOf, type Grouping } from "./capacity.ts";
import { type Direction, type End, endsOf, spreadDirections } from "./directions.ts";

export interface AlternativesOptions extends Grouping {
  /** The share by which a plan may cost more than the optimum. */
  readonly slack: number;
  /** In place of the ranges, so many plans that differ as much as possible. */
  readonly plans?: number;
}

export interface Alternative {
  /** Such as `most wind` or `plan 2`. */
  readonly name: string;
  readonly run: Run;
}

export interface Findings {
  /** Absent if a number of plans was asked for. An end that was not found is `null`; one without limit `Infinity`. */
  readonly ranges?: Table;
  readonly plans: readonly Alternative[];
  /** The cost of each plan, the optimal one first, and what it builds of each technology. */
  readonly built: Table;
  /** Whether every search came to its end. The warnings name those that did not. */
  readonly isComplete: boolean;
  readonly warnings: readonly string[];
}

/** Where to search once the optimum is known, and what the searches' runs then show. */
export interface Survey {
  readonly directions: readonly Direction[];
  findings(runs: ReadonlyMap<string, Run>): Findings;
}

/** Plans whose capacities all differ by less than this share of the largest are one. */
const SAME = 1e-4;

/** Throws for options that do not fit the case, so call it before the first solve. */
export function prepareSurvey(
  tables: Tables,
  methods: readonly Method[],
  options: AlternativesOptions,
): { model: Model; around(optimal: Run): Survey } {
  const { slack, plans: count } = options;
  if (!(slack >= 0 && slack < Infinity)) refuse(`The slack is a share from 0, as in 0.05 for 5%, not ${slack}.`);
  if (count !== undefined) requireCount("The number of plans", count);
  const model = buildModel(tables, { methods });
  const capacities = capacitiesOf(model, longForm(tables, methods), options);

  const around = (optimal: Run): Survey => {
    const best = { name: "optimal", run: optimal, built: builtIn(optimal, capacities) };
    const ends = count === undefined ? endsOf(model.lp, capacities, best.built) : undefined;
    const directions = ends
      ? [...new Set(ends.flatMap(({ min, max }) => [min, max]))].filter((end) => typeof end !== "number")
      : spreadDirections(model.lp, capacities, best.built, count ?? 0);
    const findings = (runs: ReadonlyMap<string, Run>): Findings => {
      const solved = directions.flatMap(({ name }) => {
        const run = runs.get(name);
        return run && run.summary.objective !== null ? { name, run, built: builtIn(run, capacities) } : [];
      });
      const plans = ends ? solved : distinct(solved, capacities);
      const warnings = shortfalls(directions, runs);
      const isComplete = warnings.length === 0;
      if (optimal.summary.status !== "optimal")
        warnings.push(
          "The first solve stopped short of the optimum, so the slack is on top of the best plan that it found.",
        );
      if (count !== undefined && plans.length < count && solved.length === directions.length)
        warnings.push(`Only ${plans.length} plans that differ were found within the slack, not ${count}.`);
      const all = [best, ...plans];
      return {
        ranges: ends && rangesOf(capacities, ends, all, runs),
        plans: plans.map(({ name, run }) => ({ name, run })),
        built: tableOf(all.flatMap((plan) => builtRows(plan, capacities))),
        isComplete,
        warnings,
      };
    };
    return { directions, findings };
  };
  return { model, around };
}

interface Plan extends Alternative {
  readonly built: readonly number[];
}

function keyOf({ technology, milestone_year, unit }: Capacity): Row {
  return { technology, milestone_year, unit };
}

function builtRows({ name, run, built }: Plan, capacities: readonly Capacity[]): Row[] {
  return capacities.map((own, index) => ({
    plan: name,
    objective: run.summary.objective,
    ...keyOf(own),
    built: built[index],
  }));
}

function rangesOf(
  capacities: readonly Capacity[],
  ends: readonly { min: End; max: End }[],
  plans: readonly Plan[],
  runs: ReadonlyMap<string, Run>,
): Table {
  const rows = capacities.map((capacity, index) => {
    const amounts = plans.map(({ built }) => built[index]);
    const reached = (end: End, furthest: (...values: number[]) => number): number | null => {
      if (typeof end === "number") return furthest(end, ...amounts);
      const summary = runs.get(end.name)?.summary;
      if (summary?.status === "unbounded") return Infinity;
      return summary?.status === "optimal" ? furthest(...amounts) : null;
    };
    const { min, max } = ends[index];
    return { ...keyOf(capacity), optimal: amounts[0], min: reached(min, Math.min), max: reached(max, Math.max) };
  });
  return tableOf(rows);
}

function shortfalls(directions: readonly Direction[], runs: ReadonlyMap<string, Run>): string[] {
  return directions.flatMap(({ name }) => {
    const status = runs.get(name)?.summary.status;
    if (status === "optimal" || status === "unbounded") return [];
    return `The search "${name}" ${status ? `ended as ${status.replace("_", " ")}` : "has no result"}, so how far it can go is not known.`;
  });
}

function distinct(plans: readonly Plan[], capacities: readonly Capacity[]): Plan[] {
  const largest = new Map<string, number>();
  for (const { built } of plans)
    for (const [index, { unit }] of capacities.entries())
      largest.set(unit, Math.max(largest.get(unit) ?? 0, built[index]));
  const differ = (a: Plan, b: Plan): boolean =>
    capacities.some(({ unit }, index) => Math.abs(a.built[index] - b.built[index]) > SAME * (largest.get(unit) ?? 0));
  return plans.filter((plan, index) => plans.slice(0, index).every((earlier) => differ(plan, earlier)));
}
