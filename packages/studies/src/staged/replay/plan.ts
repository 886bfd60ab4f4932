import { type ColumnGroup, type Key, type Model, type Run, rowsOf } from "@tulipa-ts/model";
import { describe, idOf } from "../../case/groups.ts";
import { groupBy, refuse } from "../../case/records.ts";

/** The families of variables that make up a plan. A plugin's joins them by its name. */
const DECISIONS = /investment|decommission/;

const KEY_COLUMNS = ["asset", "from_asset", "to_asset", "circuit", "milestone_year", "commission_year"];

/** Units within this of a bound are at it: a solver keeps to bounds no closer. */
const TOLERANCE = 1e-6;

interface Decision {
  readonly family: string;
  readonly key: Key;
  readonly units: number;
}

/** Whether a result table is one of those that a replay reads. */
export function isOfPlan(table: string): boolean {
  return table.startsWith("var_") && DECISIONS.test(table);
}

export function isDecision(group: ColumnGroup): boolean {
  return DECISIONS.test(group.family) && !group.block(0);
}

/** The model with its investments and retirements fixed at those of an earlier run. */
export function fixPlan(model: Model, plan: Run): Model {
  if (plan.summary.objective === null)
    refuse(`The plan's run is ${plan.summary.status}, so it has no investments to fix.`);
  const groups = model.columnGroups.filter(isDecision);
  const decisions = decisionsOf(plan, keyColumnsOf(groups));
  const [columnLower, columnUpper, integer] = [
    model.lp.columnLower.slice(),
    model.lp.columnUpper.slice(),
    model.lp.integer.slice(),
  ];

  for (const { family, key, first } of groups) {
    const { units } =
      decisions.get(idOf(family, key)) ??
      refuse(
        `The plan does not decide ${describe(family, key)}, which this case leaves open. Is it a run of the same system?`,
      );
    decisions.delete(idOf(family, key));
    const allowed = Math.min(Math.max(units, columnLower[first]), columnUpper[first]);
    if (!(Math.abs(allowed - units) <= TOLERANCE * Math.max(1, Math.abs(units)))) {
      refuse(
        `The plan has ${quote({ family, key, units })}, where this case allows ${columnLower[first]} to ${columnUpper[first]}.`,
      );
    }
    [columnLower[first], columnUpper[first], integer[first]] = [allowed, allowed, 0];
  }
  for (const { family, key, units } of decisions.values()) {
    if (Math.abs(units) > TOLERANCE)
      refuse(`The plan has ${quote({ family, key, units })}, which this case does not allow.`);
  }
  return { ...model, lp: { ...model.lp, columnLower, columnUpper, integer } };
}

function keyColumnsOf(groups: readonly ColumnGroup[]): Map<string, string[]> {
  const families = [...groupBy(groups, ({ family }) => family)];
  return new Map(families.map(([family, own]) => [family, [...new Set(own.flatMap(({ key }) => Object.keys(key)))]]));
}

function quote({ family, key, units }: Decision): string {
  return `${Number(units.toPrecision(6))} units of ${describe(family, key)}`;
}

function decisionsOf({ tables }: Run, keyColumns: ReadonlyMap<string, readonly string[]>): Map<string, Decision> {
  const names = Object.keys(tables).filter(isOfPlan);
  const decisions = names
    .filter((name) => !tables[name].columns.time_block_start)
    .flatMap((name) => {
      const family = name.slice("var_".length);
      const columns = keyColumns.get(family) ?? KEY_COLUMNS.filter((column) => tables[name].columns[column]);
      return rowsOf(tables[name]).map((row) => ({
        family,
        key: Object.fromEntries(
          columns.flatMap((column) => ((row[column] ?? null) === null ? [] : [[column, String(row[column])]])),
        ),
        units: Number(row.solution ?? Number.NaN),
      }));
    });
  return new Map(decisions.map((decision) => [idOf(decision.family, decision.key), decision]));
}
