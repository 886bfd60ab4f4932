import { rowsOf } from "@tulipa-ts/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { read, town } from "./support.ts";

const generator = (columns, cells) => ({ "generators.csv": `name,bus,p_nom,${columns}\ngas,port,100,${cells}\n` });

test("names, carriers, coordinates and dates carry through", async () => {
  const { tables, errors, warnings } = await read(town);
  expect(errors).toBe("");
  expect(warnings).toMatch(/constraints that were added in Python/);
  expect(rowsOf(tables.assets)).toMatchObject([
    { asset: "town", type: "hub", longitude: 5, latitude: 52 },
    { asset: "port", type: "hub", region: "port" },
    { asset: "gas", type: "producer", technology: "gas", capacity: 100 },
    { asset: "town load", type: "consumer", demand_profile: "town load demand" },
  ]);
  expect(rowsOf(tables.flows).at(-1)).toMatchObject({ from_asset: "port", to_asset: "town", circuit: "cable" });
  expect(rowsOf(tables.rep_periods_data)).toMatchObject([
    { milestone_year: 2031, resolution: 2, start: "2031-01-01T00:00:00" },
  ]);
  expect([...tables.profiles.columns["town load demand"]]).toEqual([40, 70]);
});

test("a radial line between buses that are not AC keeps what its losses need", async () => {
  const { tables } = await read({
    ...town,
    "buses.csv": "name,carrier,v_nom\ntown,DC,100\nport,DC,100\n",
    "lines.csv": "name,bus0,bus1,r,s_nom_extendable,s_nom_max\ncable,port,town,5,True,150\n",
  });
  expect(rowsOf(tables.flows).at(-1)).toMatchObject({ dc_opf: true, resistance: 0.05, loss_range: 150 });
});

test("a number that is written as NaN has its default, as a blank one has", async () => {
  const tablesWith = async (cells) => (await read({ ...town, ...generator("p_max_pu,sign", cells) })).tables;
  expect(await tablesWith("NaN,n/a")).toEqual(await tablesWith("1,1"));
});

test("a carrier may have no name", async () => {
  expect((await read({ ...town, "carriers.csv": "name,co2_emissions\n,0\ngas,0.2\n" })).errors).toBe("");
});

test("the layout of an old version, in a folder of its own, gives the same tables", async () => {
  const old = {
    ...town,
    "network.csv": "name,pypsa_version\n,0.17.1\n",
    "snapshots.csv": "name,weightings\n2031-01-01 00:00:00,2\n2031-01-01 02:00:00,2\n",
    "loads-p_set.csv": "name,town\n2031-01-01 00:00:00,40\n2031-01-01 02:00:00,70\n",
  };
  const { tables } = await read(Object.fromEntries(Object.entries(old).map(([name, text]) => [`old/${name}`, text])));
  expect(tables).toEqual((await read(town)).tables);
});

test.each([
  [
    generator("marginal_cost_quadratic", "0.1"),
    /row 2, column marginal_cost_quadratic: .* of generator "gas" is not supported/,
  ],
  [{ "generators-marginal_cost_quadratic.csv": ",gas\n0,0\n1,2\n" }, /marginal_cost_quadratic of generator "gas"/],
  [generator("maintainable", "True"), /maintainable of generator "gas" is not supported/],
  [
    { "generators-marginal_cost-pw.csv": "name,gas,gas\nattribute,p_pu,marginal_cost\n" },
    /marginal_cost of generator "gas" is a piecewise/,
  ],
  [{ "stores.csv": "name,bus,sign\ntank,town,-1\n" }, /sign of store "tank" is not supported/],
  [generator("committable,p_nom_mod,min_down_time", "True,50,2"), /min_down_time of generator "gas" is not supported/],
  [generator("marginal_cost", "cheap"), /marginal_cost of generator "gas" is "cheap", which is not a number/],
  [generator("committable", "yes"), /committable of generator "gas" is "yes"/],
  [
    { "loads.csv": "name,bus\ntown,twon\n" },
    /bus of load "town" is "twon", and there is no such bus. Did you mean "town"/,
  ],
  [{ "lines.csv": "name,bus0,bus1,type\ncable,port,town,thick\n" }, /type of line "cable" is "thick"/],
  [{ "buses.csv": "name\ntown\nport\ntown\n" }, /buses.csv, row 4: There is more than one bus "town"/],
  [{ "buses.csv": "name;x\ntown;1\n" }, /buses.csv, row 1: PyPSA's files have commas/],
  [{ "loads-p_set.csv": ",town\n0,40\n" }, /loads-p_set.csv: There are 1 rows for the network's 2 snapshots/],
  [{ "loads-p_set.csv": ",town\n0,40\n1,\n" }, /p_set of load "town" has no value in snapshot 2031-01-01 02:00:00/],
  [{ "loads-p_set.csv": ",town\n2031-01-01 02:00:00,70\n2031-01-01 00:00:00,40\n" }, /row 2: .* out of order/],
  [{ "loads-p_set.csv": ",town\n0,40,5\n1,70\n" }, /row 2: The row has 3 cells/],
  [{ "loads-p_set.csv": `,${"a,".repeat(100_001)}\n` }, /more columns than the limit/],
  [{ "loads-p_set.csv": "\ttown\n0\t40\n1\t70\n" }, /loads-p_set.csv, row 2: PyPSA's files have commas/],
  [{ "loads.csv": undefined }, /series of loads, and no loads.csv/],
])("%# is refused, with its cause", async (change, message) => {
  expect((await read({ ...town, ...change })).errors).toMatch(message);
});

test.each([
  [generator("fuel", "lng"), /not attributes of PyPSA 1.4, and are not read: generators \(fuel\)/],
  [
    { "global_constraints.csv": "name,type,constant\nmine,,5\nother,co2_atmosphere,1\n" },
    /type of global constraint "mine".*left out/,
  ],
  [{ "network.csv": "name,pypsa_version\n,0.30.0\n", ...generator("p_set", "5") }, /static p_set of its generators/],
  [{ "loads-p_set.csv": ",town,village\n0,1,1\n1,1,1\n" }, /no load "village"/],
  [
    {
      "snapshots.csv": ",period,timestep\n0,2030,0\n1,2040,0\n",
      "carriers.csv": "name,max_growth\ngas,50\nwind,20\n",
      ...generator("carrier,p_nom_extendable", "gas,True"),
    },
    /max_growth of carrier "gas" is not its only limit.*"wind"/,
  ],
  [{ "loads-p_set.csv": "town\n40\n70\n" }, /holds no series/],
  [generator("Marginal Cost", "60"), /column Marginal Cost: .*Did you mean "marginal_cost"/],
  [{ "snapshots.csv": ",snapshot,Objective\n0,a,2\n1,b,2\n" }, /column Objective: PyPSA has no such column/],
  [{ "snapshots.csv": ",snapshot\n0,13.01.2031 00:00\n1,13.01.2031 01:00\n" }, /do not date them/],
  [{ "notes.csv": "a\n1\n" }, /notes.csv: The file is no part of a PyPSA network/],
])("%# draws a warning", async (change, message) => {
  const { errors, warnings } = await read({ ...town, ...change });
  expect(errors).toBe("");
  expect(warnings).toMatch(message);
});

test("a mangled file gives tables or a fault, and never a crash", async () => {
  const junk = fc.constantFrom("", ",", "\n", '"', "-", "inf", "nan", "1e999", "\0", "True", "__proto__");
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...Object.keys(town)),
      fc.nat(70),
      fc.nat(6),
      junk,
      async (name, at, cut, text) => {
        const { tables, errors } = await read({
          ...town,
          [name]: town[name].slice(0, at) + text + town[name].slice(at + cut),
        });
        expect(errors !== "").toBe(tables.assets === undefined);
      },
    ),
    { numRuns: 300 },
  );
});
