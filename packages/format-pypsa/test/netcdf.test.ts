import { rowsOf } from "@tulipa-ts/model";
import { expect, test } from "vitest";
import { withHdf5 } from "../src/files/netcdf.ts";
import { netCdfOf } from "../src/files/write-netcdf.ts";
import { read } from "./support.ts";

const frame = (names, cells, series = {}) => ({
  names,
  cells: new Map(Object.entries(cells)),
  series: new Map(
    Object.entries(series).map(([name, values]) => [name, new Map([[names[0], Float64Array.from(values)]])]),
  ),
});
const ones = Float64Array.of(1, 1);

const network = await netCdfOf({
  attributes: { pypsa_version: "1.4.0" },
  documents: {},
  snapshots: {
    labels: ["2031-05-01 00:00:00", "2031-05-01 01:00:00"],
    objective: ones,
    stores: ones,
    generators: ones,
  },
  periodWeights: new Map(),
  scenarios: [
    { name: "mild", weight: 0.75 },
    { name: "cold", weight: 0.25 },
  ],
  frames: new Map([
    ["buses", frame(["Zürich"], {})],
    ["loads", frame(["homes"], { bus: ["Zürich", "Zürich"] }, { p_set: [1, 2, 3, 4] })],
    [
      "generators",
      frame(["gas"], { bus: ["Zürich", "Zürich"], p_nom_extendable: [true, true], capital_cost: [8, 16] }),
    ],
  ]),
});

const heap = Buffer.from(network).indexOf("GCOL");

/** An HDF5 file with these datasets, none of which need be written to. */
const hdf5 = (fill) =>
  withHdf5((library, path) => {
    const file = new library.File(path, "w");
    fill(file);
    file.close();
    return library.FS.readFile(path);
  });

test("each scenario is a representative period, and capital is paid at its mean", async () => {
  const { tables, errors } = await read({ "network.nc": network });
  expect(errors).toBe("");
  expect(rowsOf(tables.stochastic_scenario)).toMatchObject([{ description: "mild" }, { probability: 0.25 }]);
  expect(rowsOf(tables.assets)).toMatchObject([{ asset: "Zürich" }, { investable: true, investment_cost: 10 }, {}]);
  expect(rowsOf(tables.profiles).map(Object.values)).toEqual([
    [1, 1, 1],
    [1, 2, 2],
    [2, 1, 3],
    [2, 2, 4],
  ]);
  expect(rowsOf(tables.rep_periods_data)[0].start).toBe("2031-05-01T00:00:00");
});

test.each([
  ["empty", () => new Uint8Array(), /is not netCDF/],
  ["cut short", () => network.subarray(0, network.length / 2), /damaged.*truncated/],
  ["zeroed among its texts", () => network.slice().fill(0, heap + 16, heap + 64), /texts at byte \d+ do not add up/],
  ["netCDF-3", () => new TextEncoder().encode("CDF\x01"), /netCDF-3/],
  ["of something else", () => hdf5((file) => file.create_dataset({ name: "wind", data: [1] })), /has no buses/],
  [
    "small, but vast when unpacked",
    () =>
      hdf5((file) => {
        file.create_dataset({ name: "buses_i", data: ["a"] });
        file
          .create_dataset({ name: "snapshots", data: Float64Array.of(0), maxshape: [null], chunks: [1024] })
          .resize([2e9]);
      }),
    /With snapshots, the file unpacks to more than the limit/,
  ],
])("a file that is %s is refused", async (_, bytes, message) => {
  expect((await read({ "network.nc": await bytes() })).errors).toMatch(message);
});

test("a damaged file gives tables or a fault, and does not spoil the next", async () => {
  for (let at = 8; at < network.length; at += 601) {
    const { tables, errors } = await read({ "network.nc": network.slice().fill(0xff, at, at + 8) });
    expect(errors !== "").toBe(tables.assets === undefined);
  }
  expect((await read({ "network.nc": network })).errors).toBe("");
});
