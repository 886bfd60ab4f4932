import type { Cell } from "@tulipa-ts/model";
import type { File } from "h5wasm";
import type { Network } from "../network/network.ts";
import { stampOf } from "../translate/horizon.ts";
import { withHdf5 } from "./netcdf.ts";

/** Writes variables as xarray encodes them. A variable that is its own dimension is a coordinate. */
class Writer {
  readonly #file: File;
  readonly #lengths = new Map<string, number>();

  constructor(file: File) {
    this.#file = file;
  }

  coordinate(name: string, values: readonly Cell[] | BigInt64Array): void {
    this.#lengths.set(name, values.length);
    this.#file
      .create_dataset({ name, data: values instanceof BigInt64Array ? values : values.map(String) })
      .make_scale(name);
  }

  variable(
    name: string,
    dimensions: readonly string[],
    values: readonly Cell[] | Float64Array | BigInt64Array,
    units?: string,
  ): void {
    const isFlag = Array.isArray(values) && values.every((cell) => typeof cell === "boolean");
    const data = !Array.isArray(values)
      ? (values as Float64Array | BigInt64Array)
      : isFlag
        ? Int8Array.from(values, Number)
        : values.every((cell) => typeof cell === "number")
          ? Float64Array.from(values)
          : values.map((cell) => String(cell ?? ""));
    const dataset = this.#file.create_dataset({
      name,
      data,
      shape: dimensions.map((one) => this.#lengths.get(one) ?? 0),
    });
    for (const [axis, dimension] of dimensions.entries()) dataset.attach_scale(axis, `/${dimension}`);
    if (isFlag) dataset.create_attribute("dtype", "bool");
    if (units) dataset.create_attribute("units", units);
  }
}

const whole = (numbers: readonly number[]): BigInt64Array => BigInt64Array.from(numbers, BigInt);

function writeTime(writer: Writer, { snapshots, periodWeights, scenarios }: Network): void {
  const { labels, periods, ...weightings } = snapshots;
  const over = ["snapshots"];
  writer.coordinate("snapshots", whole(labels.map((_, at) => at)));
  if (periods) writer.variable("snapshots_period", over, whole(periods));
  const name = periods ? "snapshots_timestep" : "snapshots_snapshot";
  const seconds = labels.map((label) => Date.parse(`${stampOf(label)}Z`) / 1000);
  if (!seconds.some(Number.isNaN)) writer.variable(name, over, whole(seconds), "seconds since 1970-01-01 00:00:00");
  else writer.variable(name, over, labels.every((label) => /^-?\d+$/.test(label)) ? whole(labels.map(Number)) : labels);
  for (const [column, weights] of Object.entries(weightings)) writer.variable(`snapshots_${column}`, over, weights);

  if (periodWeights.size > 0) {
    writer.coordinate("investment_periods", whole([...periodWeights.keys()]));
    for (const column of ["objective", "years"] as const)
      writer.variable(
        `investment_periods_${column}`,
        ["investment_periods"],
        [...periodWeights.values()].map((one) => one[column]),
      );
  }
  writer.coordinate(
    "scenario",
    scenarios.map((scenario) => scenario.name),
  );
  writer.variable(
    "scenario_weight",
    ["scenario"],
    scenarios.map(({ weight }) => weight),
  );
}

function writeFrames(writer: Writer, { frames, snapshots, scenarios }: Network): void {
  const { length } = snapshots.labels;
  for (const [list, { names, cells, series }] of frames) {
    writer.coordinate(`${list}_i`, names);
    for (const [attribute, column] of cells) writer.variable(`${list}_${attribute}`, ["scenario", `${list}_i`], column);
    for (const [attribute, byName] of series) {
      const [name, columns] = [`${list}_t_${attribute}`, [...byName.values()]];
      if (columns.length === 0) continue;
      const values = new Float64Array(length * scenarios.length * columns.length).map((_, at) => {
        const slot = Math.floor(at / columns.length);
        return columns[at % columns.length][(slot % scenarios.length) * length + Math.floor(slot / scenarios.length)];
      });
      writer.coordinate(`${name}_i`, [...byName.keys()]);
      writer.variable(name, ["snapshots", "scenario", `${name}_i`], values);
    }
  }
}

/** The file that `export_to_netcdf` would write for a stochastic network. */
export function netCdfOf(network: Network): Promise<Uint8Array> {
  return withHdf5((library, path) => {
    const file = new library.File(path, "w", { track_order: true });
    try {
      const own = Object.entries(network.attributes).map(([name, cell]) => [`network_${name}`, cell] as const);
      for (const [name, cell] of [...own, ...Object.entries(network.documents)])
        if (cell !== null && cell !== "")
          file.create_attribute(name, typeof cell === "string" ? cell : Float64Array.of(Number(cell)));
      const writer = new Writer(file);
      writeTime(writer, network);
      writeFrames(writer, network);
    } finally {
      file.close();
    }
    return library.FS?.readFile(path) as Uint8Array;
  });
}
