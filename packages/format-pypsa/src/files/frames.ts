import type { Cell, Fault, Location } from "@tulipa-ts/model";
import { ATTRIBUTES, type List, roleOf } from "../network/attributes.ts";
import { type Frame, numberIn, type PeriodWeights, refuse, type Snapshots, warning } from "../network/network.ts";

export type Columns = ReadonlyMap<string, readonly Cell[]>;

/** What a network without snapshots has. */
export const NO_SNAPSHOTS: Columns = new Map([["snapshot", ["now"]]]);

export function frameOf(list: List, frame: Omit<Frame, "series">): Frame {
  const seen = new Set<string>();
  for (const [index, name] of frame.names.entries()) {
    const at = { file: frame.file, row: frame.rows?.[index] };
    // PyPSA-Eur lists the blank carrier that its loads have.
    if (name === "" && list !== "carriers") refuse(`A ${ATTRIBUTES[list].noun} has no name.`, at);
    if (seen.has(name)) refuse(`There is more than one ${ATTRIBUTES[list].noun} "${name}".`, at);
    seen.add(name);
  }
  return { ...frame, series: new Map() };
}

/** Adds the series of one attribute, and gives warnings for those that PyPSA would not use either. */
export function addSeries(
  list: List,
  frame: Frame,
  attribute: string,
  series: Map<string, Float64Array>,
  file: string,
): Fault[] {
  if (roleOf(list, attribute).kind === "fixed")
    return [warning(`${attribute} of ${list} cannot vary in time, so as in PyPSA its series are not read.`, { file })];
  frame.series.set(attribute, series);
  const names = new Set(frame.names);
  const strays = [...series.keys()].filter((name) => !names.has(name));
  for (const name of strays) series.delete(name);
  if (strays.length === 0) return [];
  const more = strays.length > 1 ? `, nor are ${strays.length - 1} more` : "";
  return [
    warning(`There is no ${ATTRIBUTES[list].noun} "${strays[0]}", so its ${attribute} is not read${more}.`, { file }),
  ];
}

export function refusePiecewise(list: List, attribute: string, name: string, file: string): never {
  return refuse(`${attribute} of ${ATTRIBUTES[list].noun} "${name}" is a piecewise curve, which is not supported.`, {
    file,
  });
}

function weightsIn(cells: readonly Cell[], at: Location): Float64Array {
  return Float64Array.from(cells, (cell) => {
    const weight = numberIn(cell) ?? Number.NaN;
    if (!Number.isFinite(weight) || weight < 0) refuse(`A weighting is "${cell ?? ""}", and must be 0 or more.`, at);
    return weight;
  });
}

function yearsIn(cells: readonly Cell[], at: Location): number[] {
  return cells.map((cell) => {
    const year = numberIn(cell) ?? Number.NaN;
    return Number.isInteger(year) ? year : refuse(`An investment period is "${cell ?? ""}", and must be a year.`, at);
  });
}

/** `index` is the table's first column. Before version 0.18 one column, `weightings`, held all three weights. */
export function snapshotsOf(index: readonly Cell[], columns: Columns, file: string): Snapshots {
  const labels = (columns.get("timestep") ?? columns.get("snapshot") ?? index).map((cell) => String(cell ?? ""));
  if (labels.length === 0) refuse("The network has no snapshots.", { file });
  const weights = (column: string): Float64Array =>
    weightsIn(columns.get(column) ?? columns.get("weightings") ?? labels.map(() => 1), { file, column });
  const given = columns.get("period");
  const periods = given && yearsIn(given, { file, column: "period" });
  if (periods?.some((year, at) => at > 0 && year < periods[at - 1]))
    refuse("The investment periods must be in rising order.", { file, column: "period" });
  return {
    labels,
    periods,
    objective: weights("objective"),
    stores: weights("stores"),
    generators: weights("generators"),
  };
}

export function periodWeightsOf(index: readonly Cell[], columns: Columns, file: string): Map<number, PeriodWeights> {
  const [objective, years] = ["objective", "years"].map((column) =>
    weightsIn(columns.get(column) ?? index.map(() => 1), { file, column }),
  );
  return new Map(yearsIn(index, { file }).map((year, at) => [year, { objective: objective[at], years: years[at] }]));
}
