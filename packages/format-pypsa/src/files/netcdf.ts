import { fileLimits } from "@tulipa-ts/io";
import { type Cell, InputError } from "@tulipa-ts/model";
import type { Dataset, File, Group } from "h5wasm";
import { refuse } from "../network/network.ts";
import { checkHeaps } from "./heaps.ts";

const HDF5 = [0x89, 0x48, 0x44, 0x46];
const CLASSIC = [0x43, 0x44, 0x46];
/** What a text or a number takes in memory, at least. */
const CELL_BYTES = 8;

const MILLISECONDS: Readonly<Record<string, number>> = {
  days: 86_400_000,
  hours: 3_600_000,
  minutes: 60_000,
  seconds: 1000,
  milliseconds: 1,
  microseconds: 1e-3,
  nanoseconds: 1e-6,
};

export interface Variable {
  readonly shape: readonly number[];
  readonly dimensions: readonly string[];
  /** With the last dimension running fastest. Dates are text, and what is missing is NaN. */
  readonly values: ArrayLike<Cell>;
}

function attributeOf(owner: Group | Dataset, name: string): Cell | undefined {
  const value = owner.attrs[name]?.value;
  const first = typeof value === "object" && value !== null ? (value as ArrayLike<unknown>)[0] : value;
  return typeof first === "bigint" ? Number(first) : (first as Cell | undefined);
}

/** The variables of a netCDF-4 file, decoded as xarray encodes them. */
export class NetCdf {
  readonly names: readonly string[];
  readonly #file: File;
  #bytesRead = 0;

  constructor(file: File) {
    this.#file = file;
    this.names = file.keys();
  }

  attributes(): Record<string, Cell> {
    return Object.fromEntries(
      Object.keys(this.#file.attrs).map((name) => [name, attributeOf(this.#file, name) ?? null]),
    );
  }

  variable(name: string): Variable | undefined {
    if (!this.names.includes(name)) return undefined;
    const dataset = this.#file.get(name) as Dataset;
    const { shape } = dataset;
    if (!shape) return refuse(`${name} is not a variable of this file.`);
    const size = shape.reduce((product, length) => product * length, 1);
    this.#bytesRead += size * Math.max(CELL_BYTES, dataset.metadata.size);
    if (size > fileLimits.cells || this.#bytesRead > fileLimits.unpackedBytes)
      refuse(`With ${name}, the file unpacks to more than the limit of ${fileLimits.unpackedBytes / 2 ** 20} MiB.`);
    const dimensions = shape.map((_, axis) => dataset.get_attached_scales(axis)[0]?.slice(1) ?? name);
    return { shape, dimensions, values: size === 0 ? [] : decode(dataset) };
  }
}

function decode(dataset: Dataset): ArrayLike<Cell> {
  const value = dataset.value;
  if (value === null) throw new Error(`${dataset.path} cannot be read`);
  if (!ArrayBuffer.isView(value)) return [value].flat() as Cell[];
  const raw = value instanceof Float64Array ? value : Float64Array.from(value as ArrayLike<number | bigint>, Number);
  if (attributeOf(dataset, "dtype") === "bool") return Array.from(raw, Boolean);
  const [, unit, origin] = /^(\w+) since (.+)$/.exec(String(attributeOf(dataset, "units"))) ?? [];
  if (unit) return Array.from(raw, (count) => stampOf(origin, count * MILLISECONDS[unit]));
  const missing = attributeOf(dataset, "_FillValue");
  const scale = Number(attributeOf(dataset, "scale_factor") ?? 1);
  const offset = Number(attributeOf(dataset, "add_offset") ?? 0);
  return raw.map((number) => (number === missing ? Number.NaN : number * scale + offset));
}

function stampOf(origin: string, milliseconds: number): string {
  const start = Date.parse(`${origin.replace(" ", "T")}${origin.includes(":") ? "" : "T00:00"}Z`);
  return new Date(start + Math.round(milliseconds)).toISOString().slice(0, 19).replace("T", " ");
}

let opened = 0;

/** HDF5 reads from a file system of its own, in memory. Its library is loaded on first use. */
export async function withHdf5<T>(use: (library: typeof import("h5wasm"), path: string) => T): Promise<T> {
  const library = await import("h5wasm");
  const module = await library.ready;
  // Otherwise HDF5 prints its errors and goes on with zeros.
  module.activate_throwing_error_handler();
  const path = `network-${opened++}.nc`;
  try {
    return use(library, path);
  } finally {
    if (module.FS.analyzePath(path, false).exists) module.FS.unlink(path);
  }
}

export function readNetCdf<T>(bytes: Uint8Array, read: (file: NetCdf) => T): Promise<T> {
  const startsWith = (prefix: readonly number[]): boolean => prefix.every((byte, at) => bytes[at] === byte);
  if (startsWith(CLASSIC))
    refuse("The file is netCDF-3. Install the Python package netCDF4, and export the network again.");
  if (!startsWith(HDF5)) refuse("The file is damaged, or is not netCDF: it does not start like one.");
  checkHeaps(bytes);
  return withHdf5((library, path) => {
    let file: File | undefined;
    try {
      library.FS?.writeFile(path, bytes);
      file = new library.File(path, "r");
      return read(new NetCdf(file));
    } catch (thrown) {
      if (thrown instanceof InputError) throw thrown;
      return refuse(`The file is damaged, or is not a PyPSA network (${causeOf(thrown)}).`);
    } finally {
      file?.close();
    }
  });
}

/** HDF5 reports its whole stack, the deepest cause last. */
function causeOf(thrown: unknown): string {
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  return [...message.matchAll(/\(\): (.+)/g)].at(-1)?.[1] ?? message.split("\n")[0];
}
