import type { SourceFile } from "@tulipa-ts/io";
import type { Cell, Fault } from "@tulipa-ts/model";
import { isInput, LISTS, type List } from "../network/attributes.ts";
import { type Frame, type Network, refuse } from "../network/network.ts";
import {
  addSeries,
  type Columns,
  frameOf,
  NO_SNAPSHOTS,
  periodWeightsOf,
  refusePiecewise,
  snapshotsOf,
} from "./frames.ts";
import { type NetCdf, readNetCdf, type Variable } from "./netcdf.ts";

interface Reading {
  readonly source: NetCdf;
  readonly file: string;
  readonly scenarios: number;
  readonly snapshots: number;
  readonly warnings: Fault[];
}

const cellsOf = (variable: Variable | undefined): Cell[] => Array.from(variable?.values ?? []);

const textsOf = (variable: Variable | undefined): string[] => cellsOf(variable).map(String);

/** What follows `prefix` in the names that start with it. */
function suffixes({ names }: NetCdf, prefix: string): string[] {
  return names.filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length));
}

/** How far apart neighbours lie along each of these dimensions: 0 along one that the variable lacks. */
function stridesOf(name: string, { shape, dimensions }: Variable, lengths: Readonly<Record<string, number>>): number[] {
  if (dimensions.some((dimension, axis) => lengths[dimension] !== shape[axis]))
    refuse(`${name} runs over ${dimensions.join(" and ")}, which does not fit the network.`);
  return Object.keys(lengths).map((dimension) => {
    const axis = dimensions.indexOf(dimension);
    return axis < 0 ? 0 : shape.slice(axis + 1).reduce((product, length) => product * length, 1);
  });
}

function tableOf(source: NetCdf, name: string): [Cell[], Columns] {
  const index = cellsOf(source.variable(name));
  const columns = suffixes(source, `${name}_`).map((column): [string, Cell[]] => {
    const variable = source.variable(`${name}_${column}`) as Variable;
    stridesOf(`${name}_${column}`, variable, { [name]: index.length });
    return [column, cellsOf(variable)];
  });
  return [index, new Map(columns)];
}

function staticCells({ source, scenarios }: Reading, list: List, attribute: string, count: number): Cell[] {
  const name = `${list}_${attribute}`;
  const variable = source.variable(name) as Variable;
  const [byScenario, byName] = stridesOf(name, variable, { scenario: scenarios, [`${list}_i`]: count });
  const cellAt = (at: number): Cell => variable.values[Math.floor(at / count) * byScenario + (at % count) * byName];
  return Array.from({ length: scenarios * count }, (_, at) => cellAt(at));
}

/** A series that only some scenarios have is all NaN in the others, and PyPSA reads it so. */
function seriesOf({ source, scenarios, snapshots }: Reading, name: string): Map<string, Float64Array> {
  const names = textsOf(source.variable(`${name}_i`));
  const variable = source.variable(name) as Variable;
  const lengths = { scenario: scenarios, snapshots, [`${name}_i`]: names.length };
  const [byScenario, bySnapshot, byName] = stridesOf(name, variable, lengths);
  const { values } = variable;
  if (names.length > 0 && !(values instanceof Float64Array)) refuse(`${name} does not hold numbers.`);
  const series = (index: number): Float64Array =>
    new Float64Array(scenarios * snapshots).map(
      (_, step) =>
        values[Math.floor(step / snapshots) * byScenario + (step % snapshots) * bySnapshot + index * byName] as number,
    );
  return new Map(names.map((component, index) => [component, series(index)]));
}

function readFrame(reading: Reading, list: List): Frame | undefined {
  const { source, file } = reading;
  const names = textsOf(source.variable(`${list}_i`));
  if (names.length === 0) return undefined;
  for (const attribute of suffixes(source, `${list}_pw_`).filter((name) => !name.endsWith("_i")))
    refusePiecewise(list, attribute, textsOf(source.variable(`${list}_pw_${attribute}_i`))[0], file);

  const attributes = suffixes(source, `${list}_`).filter((name) => !/^(i$|t_|pw_)/.test(name));
  const cells = new Map(attributes.map((name) => [name, staticCells(reading, list, name, names.length)]));
  const frame = frameOf(list, { names, cells, file });
  for (const attribute of suffixes(source, `${list}_t_`).filter((name) => isInput(list, name)))
    reading.warnings.push(...addSeries(list, frame, attribute, seriesOf(reading, `${list}_t_${attribute}`), file));
  return frame;
}

function networkIn(source: NetCdf, file: string): Network {
  if (!source.names.includes("buses_i")) refuse("The file is netCDF, but has no buses, so it is not a PyPSA network.");
  const [index, columns] = tableOf(source, "snapshots");
  const snapshots = snapshotsOf(index, source.names.includes("snapshots") ? columns : NO_SNAPSHOTS, file);
  const weights = cellsOf(source.variable("scenario_weight"));
  const scenarios = textsOf(source.variable("scenario")).map((name, at) => ({ name, weight: Number(weights[at]) }));
  const reading = { source, file, scenarios: scenarios.length || 1, snapshots: snapshots.labels.length, warnings: [] };
  const frames = LISTS.flatMap((list) =>
    [readFrame(reading, list) ?? []].flat().map((frame) => [list, frame] as const),
  );
  const own = Object.entries(source.attributes());
  return {
    attributes: Object.fromEntries(
      own.flatMap(([name, cell]) => (/^network_/.test(name) ? [[name.slice(8), cell]] : [])),
    ),
    documents: Object.fromEntries(
      own.flatMap(([name, cell]) => (/^(meta|crs)$/.test(name) ? [[name, String(cell)]] : [])),
    ),
    snapshots,
    periodWeights: periodWeightsOf(...tableOf(source, "investment_periods"), file),
    scenarios,
    frames: new Map(frames),
    warnings: reading.warnings,
  };
}

/** Reads what `export_to_netcdf` writes. */
export async function readNetCdfNetwork({ name, read }: SourceFile): Promise<Network> {
  return readNetCdf(await read(), (source) => networkIn(source, name));
}
