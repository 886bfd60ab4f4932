import type { ParsedCase } from "@tulipa-ts/io";
import { type Fault, type Row, type Table, tableOf } from "@tulipa-ts/model";
import { costOf } from "./costs.ts";
import type { Field } from "./fields.ts";
import { type MatrixRow, matrixOf } from "./matrices.ts";
import { refuse } from "./tokens.ts";

const [REFERENCE, ISOLATED] = [3, 4];
/** A limit on an angle from here on is none. */
const FULL_CIRCLE = 360;
/** With one year, its number changes no cost. */
const PERIOD = { milestone_year: 2030, rep_period: 1 };

const READ = ["baseMVA", "bus", "gen", "branch", "gencost", "dcline", "genfuel"];
const DESCRIPTIVE = /^(version|areas|gentype|f|et|success|\w+_names?)$/;
/** Constraints, costs and devices of MATPOWER's and PowerModels' extensions. */
const UNSUPPORTED = /^(A|N|H|Cw|dclinecost|reserves|if|softlims|storage|switch|ne_branch|dcbus|busdc)(\.|$)/;

/** A row of one of our tables, and the line of the file that it comes from. */
type Placed = readonly [line: number, row: Row];

const finite = (value: number): number | undefined => (Number.isFinite(value) ? value : undefined);

/** The buses by number, with the power that each takes. */
class Buses {
  readonly #buses = new Map<number, { row: MatrixRow<"bus">; load: number }>();

  constructor(rows: readonly MatrixRow<"bus">[]) {
    for (const row of rows) {
      const number = row.get("BUS_I");
      if (this.#buses.has(number)) row.refuse("BUS_I", `repeats the bus number ${number}.`);
      if (![1, 2, REFERENCE, ISOLATED].includes(row.get("BUS_TYPE")))
        row.refuse("BUS_TYPE", "needs 1, 2, 3 or 4 here.");
      // At the DC model's voltage of 1 p.u., a shunt takes its conductance.
      this.#buses.set(number, { row, load: row.get("PD") + row.get("GS") });
    }
  }

  /** The asset of the bus that a row names, unless that bus is out of service. */
  at<C extends string>(
    row: { get(column: C): number; refuse(column: C, message: string): never },
    column: C,
  ): string | undefined {
    const number = row.get(column);
    const bus = this.#buses.get(number) ?? row.refuse(column, `names the bus ${number}, which is not in mpc.bus.`);
    return bus.row.get("BUS_TYPE") === ISOLATED ? undefined : `bus_${number}`;
  }

  addLoad(number: number, load: number): void {
    const bus = this.#buses.get(number);
    if (bus) bus.load += load;
  }

  assets(): Placed[] {
    const inService = [...this.#buses].filter(([, { row }]) => row.get("BUS_TYPE") !== ISOLATED);
    return inService.map(([number, { row, load }]) => [
      row.line,
      {
        asset: `bus_${number}`,
        type: load > 0 ? "consumer" : "hub",
        technology: load > 0 ? "demand" : "bus",
        region: `area_${row.get("BUS_AREA")}`,
        peak_demand: load > 0 ? load : undefined,
        peak_production: load < 0 ? -load : undefined,
      },
    ]);
  }
}

function endsOf(row: MatrixRow<"branch"> | MatrixRow<"dcline">, buses: Buses): Row | undefined {
  const [from_asset, to_asset] = [buses.at(row, "F_BUS"), buses.at(row, "T_BUS")];
  if (row.get("BR_STATUS") <= 0 || !from_asset || !to_asset) return undefined;
  if (from_asset === to_asset) row.refuse("T_BUS", "joins a bus to itself.");
  return { from_asset, to_asset };
}

function branchOf(row: MatrixRow<"branch">): Row {
  const [rating, emergency] = [finite(row.get("RATE_A")), finite(row.get("RATE_C"))];
  const [least, most] = [row.get("ANGMIN"), row.get("ANGMAX")];
  const hasAngles = least !== 0 || most !== 0;
  return {
    circuit: String(row.number),
    ...(rating
      ? { is_transport: true, capacity: rating, initial_export_units: 1, initial_import_units: 1 }
      : { is_reversible: true }),
    dc_opf: true,
    reactance: row.get("BR_X"),
    resistance: row.get("BR_R") > 0 ? row.get("BR_R") : undefined,
    tap_ratio: row.get("TAP") || undefined,
    phase_shift: row.get("SHIFT") || undefined,
    min_angle_difference: hasAngles && least > -FULL_CIRCLE ? least : undefined,
    max_angle_difference: hasAngles && most < FULL_CIRCLE ? most : undefined,
    emergency_rating: rating && emergency && emergency > rating ? emergency / rating : undefined,
  };
}

function rangeOf(row: MatrixRow<"gen"> | MatrixRow<"dcline">): [least: number, most: number] {
  const [least, most] = [row.get("PMIN"), row.get("PMAX")];
  if (!(most - least >= 0)) row.refuse("PMIN", `has a PMIN of ${least} and a PMAX of ${most}, which leave no output.`);
  return [least, most];
}

/** Our flow is what arrives, before the constant loss. MATPOWER's limits are on what is sent. */
function dcLineOf(row: MatrixRow<"dcline">): Row {
  const efficiency = 1 - row.get("LOSS1");
  const [min_flow, max_flow] = rangeOf(row).map((limit) => finite(limit * efficiency));
  return { circuit: `dc_${row.number}`, is_reversible: true, output_efficiency: efficiency, min_flow, max_flow };
}

function limitsOf(least: number, most: number): { asset: Row; flow: Row } {
  const capacity = Math.max(most, -least);
  const flow = { is_reversible: least < 0 || undefined };
  if (!Number.isFinite(capacity)) {
    const asset = { capacity, min_operating_point: least < 0 ? -1 : undefined };
    return { asset, flow: { ...flow, min_flow: finite(least), max_flow: finite(most) } };
  }
  const min_operating_point = least / capacity || undefined;
  const max_operating_point = most < capacity ? most / capacity : undefined;
  return { asset: { capacity, initial_units: 1, min_operating_point, max_operating_point }, flow };
}

function unreadFields(fields: ReadonlyMap<string, Field>): Fault[] {
  return [...fields].flatMap(([name, { line, rows }]): Fault[] => {
    if (READ.includes(name) || DESCRIPTIVE.test(name) || rows.length === 0) return [];
    if (UNSUPPORTED.test(name))
      refuse(
        `mpc.${name} would change the optimum, and is not supported. Remove it to solve the case without it.`,
        line,
      );
    return [{ severity: "warning", row: line, message: `mpc.${name} is not read.` }];
  });
}

/** MATPOWER's DC optimal power flow for one hour, as our tables. */
export function tablesOf(fields: ReadonlyMap<string, Field>, file: string): ParsedCase {
  const buses = new Buses(matrixOf(fields, "bus"));
  const [generators, costs] = [matrixOf(fields, "gen"), matrixOf(fields, "gencost")];
  const [base] = fields.get("baseMVA")?.rows[0]?.cells ?? [];
  if (typeof base !== "number" || !(base > 0 && Number.isFinite(base)))
    refuse("The file needs a mpc.baseMVA above 0.", fields.get("baseMVA")?.line);
  // A second half is the cost of reactive power.
  if (costs.length !== generators.length && costs.length !== 2 * generators.length)
    refuse(`mpc.gencost has ${costs.length} rows for ${generators.length} generators.`, fields.get("gencost")?.line);
  const faults = unreadFields(fields);
  const warn = (field: string, message: string): void =>
    void faults.push({ severity: "warning", row: fields.get(field)?.line, message });

  const [assets, flows, curves]: Placed[][] = [[], [], []];
  let error = 0;
  for (const [index, row] of generators.entries()) {
    const bus = buses.at(row, "GEN_BUS");
    if (row.get("GEN_STATUS") <= 0 || !bus) continue;
    const [name, range] = [`gen_${row.number}`, rangeOf(row)];
    const [limits, cost] = [limitsOf(...range), costOf(costs[index], ...range)];
    const technology = String(fields.get("genfuel")?.rows[index]?.cells[0] ?? "generator");
    assets.push([
      row.line,
      { asset: name, type: "producer", technology, ...limits.asset, operational_cost: cost.slope },
    ]);
    flows.push([row.line, { from_asset: name, to_asset: bus, ...limits.flow }]);
    for (const point of cost.points) curves.push([costs[index].line, { asset: name, ...point }]);
    error += cost.error;
  }
  if (error > 0)
    warn(
      "gencost",
      `Quadratic costs are replaced by chords. The optimum is at most ${Number((error * 1.01).toPrecision(3))} an hour above the exact one, and never below it.`,
    );

  for (const row of matrixOf(fields, "branch")) {
    const ends = endsOf(row, buses);
    if (ends) flows.push([row.line, { ...ends, ...branchOf(row) }]);
  }
  const branches = flows.length;
  for (const row of matrixOf(fields, "dcline")) {
    const ends = endsOf(row, buses);
    if (!ends) continue;
    flows.push([row.line, { ...ends, ...dcLineOf(row) }]);
    buses.addLoad(row.get("T_BUS"), row.get("LOSS0"));
  }
  if (flows.length > branches) warn("dcline", "The DC lines are in use, as in MATPOWER after toggle_dcline.");
  if (matrixOf(fields, "bus").filter((row) => row.get("BUS_TYPE") === REFERENCE).length > 1)
    warn(
      "bus",
      "There are several reference buses. One angle is fixed in each island, whatever the types of its buses.",
    );

  const tables = {
    asset: placedTable([...buses.assets(), ...assets], file),
    flow: placedTable(flows, file),
    ...(curves.length > 0 && { assets_cost_curves: placedTable(curves, file) }),
    model_parameters: tableOf([{ power_system_base: base }]),
    rep_periods_data: tableOf([{ ...PERIOD, num_timesteps: 1 }]),
    rep_periods_mapping: tableOf([{ ...PERIOD, period: 1, weight: 1 }]),
  };
  return { tables, faults: faults.map((fault) => ({ file, ...fault })) };
}

/** A fault that the model finds in the table is then placed in the file. */
function placedTable(rows: readonly Placed[], file: string): Table {
  const filled = rows.map(([, row]) =>
    Object.fromEntries(Object.entries(row).filter(([, cell]) => cell !== undefined)),
  );
  return { ...tableOf(filled), file, lines: Int32Array.from(rows, ([line]) => line) };
}
