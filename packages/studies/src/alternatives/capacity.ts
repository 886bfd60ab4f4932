import { type Model, type Run, suggest, type Tables } from "@tulipa-ts/model";
import { type CaseRow, groupBy, refuse, select, sum } from "../case/records.ts";

/** What the assets of one technology, or of another group, build in one year. */
export interface Capacity {
  readonly technology: string;
  readonly milestone_year: number;
  readonly unit: string;
  readonly members: readonly Member[];
}

export interface Member {
  /** Its row in the result table `capacity`. */
  readonly id: string;
  readonly column: number;
  /** MW or MWh in one unit of the column. */
  readonly size: number;
}

export interface Grouping {
  /** The column of `asset` that names the groups. One without a value there is a group of its own. Default `technology`. */
  readonly by?: string;
  /** The groups to look at. Default: all that can build. */
  readonly only?: readonly string[];
}

const idOf = ({ asset, to_asset, circuit, milestone_year, unit }: CaseRow): string =>
  JSON.stringify([String(asset), String(to_asset ?? ""), String(circuit ?? ""), Number(milestone_year), unit]);

export function capacitiesOf(model: Model, long: Tables, { by = "technology", only }: Grouping): Capacity[] {
  const nameOf = namer(long, by);
  const [columns, ones] = [new Map<string, number>(), new Float64Array(model.lp.cost.length)];
  for (const { family, key, first } of model.columnGroups) {
    if (!["assets_investment", "assets_investment_energy", "flows_investment"].includes(family)) continue;
    const unit = family === "assets_investment_energy" ? "MWh" : "MW";
    columns.set(idOf({ ...key, asset: key.asset ?? key.from_asset, unit }), first);
    ones[first] = 1;
  }
  // The results of building one unit of everything tell the size of each unit.
  const members = select(model.results({ values: ones }).tables, "capacity").flatMap((row) => {
    const column = columns.get(idOf(row)) ?? columns.get(idOf({ ...row, unit: "MW" }));
    const size = Number(row.built);
    return column !== undefined && size > 0 && size < Infinity ? { row, id: idOf(row), column, size } : [];
  });
  const groups = groupBy(members, ({ row }) => JSON.stringify([nameOf(row), row.milestone_year, row.unit]));
  const all = [...groups.values()]
    .map((own) => ({
      technology: nameOf(own[0].row),
      milestone_year: Number(own[0].row.milestone_year),
      unit: String(own[0].row.unit),
      members: own.map(({ id, column, size }) => ({ id, column, size })),
    }))
    .sort((a, b) => a.technology.localeCompare(b.technology, "en") || a.milestone_year - b.milestone_year);
  if (all.length === 0) refuse("Nothing can be built in this case, so it has no alternative plans.");
  const names = [...new Set(all.map(({ technology }) => technology))];
  for (const name of only?.filter((wanted) => !names.includes(wanted)) ?? [])
    refuse(`"${name}" is not among what can be built: ${names.join(", ")}.`, { suggestion: suggest(name, names) });
  return only?.length ? all.filter(({ technology }) => only.includes(technology)) : all;
}

function namer(long: Tables, by: string): (row: CaseRow) => string {
  const known = [...new Set(["technology", ...["asset", "flow"].flatMap((name) => Object.keys(long[name].columns))])];
  if (!known.includes(by))
    refuse(`Neither the assets nor the flows have a column "${by}" to group by.`, { suggestion: suggest(by, known) });
  const ownName = ({ asset, from_asset, to_asset, circuit }: CaseRow): string =>
    `${asset ?? from_asset}${to_asset ? ` to ${to_asset}` : ""}${circuit ? ` ${circuit}` : ""}`;
  const names = new Map([...select(long, "asset"), ...select(long, "flow")].map((row) => [ownName(row), row[by]]));
  return (row) => String(names.get(ownName(row)) ?? "") || ownName(row);
}

/** What a run builds of each. */
export function builtIn({ tables }: Run, capacities: readonly Capacity[]): number[] {
  const built = new Map(select(tables, "capacity").map((row) => [idOf(row), Number(row.built)]));
  return capacities.map(({ members }) =>
    Math.max(
      0,
      sum(members, ({ id }) => built.get(id) ?? 0),
    ),
  );
}
