import { checkCase, formatFault } from "@tulipa-ts/model";
import { describe, expect, test } from "vitest";
import { standardMethods as methods } from "../src/index.ts";
import { caseOf, consumer, producer, solve, store } from "./support/cases.ts";

const year = { milestone_year: 2030 };
const warnings = (tables) => checkCase(tables, methods).flatMap((fault) => (fault.note ? [] : formatFault(fault)));
const withPlant = (cells, more = {}) =>
  caseOf({
    assets: { plant: producer(cells), town: consumer(1) },
    flows: { "plant>town": {} },
    weight: 4380,
    ...more,
  });
const built = { capacity: 1, initial_units: 0, investable: true, investment_cost: 1e6 };
const financed = { ...built, technical_lifetime: 25, economic_lifetime: 25, discount_rate: 0.07 };
const social = { model_parameters: [{ discount_rate: 0.03 }] };
const selling = (market) =>
  caseOf({
    assets: { plant: producer(), market: { type: "consumer", ...market } },
    flows: { "plant>market": { operational_cost: -5 } },
  });
const withStore = (cells, more = {}) =>
  caseOf({
    assets: { tank: store(cells), town: { type: "hub" } },
    flows: { "town>tank": {}, "tank>town": {} },
    ...more,
  });
const halves = (partition) => withStore({ min_storage_level_profile: "p", partition }, { profiles: { p: [0, 0.8] } });
const overSeasons = (...values) =>
  withStore(
    { is_seasonal: true },
    {
      rep_periods_mapping: values.map((_, at) => ({ ...year, period: at + 1, rep_period: 1 })),
      assets_timeframe_profiles: [{ asset: "tank", ...year, profile_type: "min_storage_level", profile_name: "p" }],
      profiles_timeframe: values.map((value, at) => ({ profile_name: "p", ...year, period: at + 1, value })),
    },
  );
const vintage = (commission_year) =>
  withPlant(
    { initial_units: undefined, vintage_method: "compact_profiles", technical_lifetime: 20 },
    { asset_both: [{ asset: "plant", ...year, commission_year, initial_units: 1 }] },
  );

test.each([
  [
    "a capacity on a consumer",
    selling({ consumer_balance_sense: ">=", capacity: 3 }),
    /capacity: This limits nothing/,
    selling({ consumer_balance_sense: ">=" }),
  ],
  [
    "a market that can take nothing",
    selling({ peak_demand: 0 }),
    /can take nothing/,
    selling({ peak_demand: 3, consumer_balance_sense: "<=" }),
  ],
  [
    "no economic lifetime",
    withPlant({ ...built, technical_lifetime: 25 }),
    /economic_lifetime: This is blank/,
    withPlant(built),
  ],
  [
    "only the social rate",
    withPlant({ ...financed, discount_rate: undefined }, social),
    /without interest/,
    withPlant({ ...financed, discount_rate: 0 }, social),
  ],
  ["units past their life", vintage(2010), /technical_lifetime of "plant" has ended/, vintage(2011)],
  [
    "a year of twice the hours",
    withPlant({}, { weight: 8760 }),
    /17520 hours, 2 times/,
    withPlant({}, { weight: 8784, resolution: 0.5 }),
  ],
  ["a year of four times the hours", withPlant({}, { weight: 17520 }), /4 times/, withPlant({}, { weight: 4392 })],
  ["a level profile that blocks clip", halves(2), /reaches 0.8, .* only 0.4/, halves(1)],
  ["a seasonal one that 0 clips", overSeasons(0.5, -0.2), /-0.2, which is clipped to 0/, overSeasons(0.5, 0)],
  [
    "a store that starts too full",
    withStore({ initial_storage_level: 41 }),
    /more than the 40 MWh/,
    withStore({ initial_storage_level: 40 }),
  ],
])("%s draws a warning, and the sound case beside it none", (_, trap, message, sound) => {
  expect([warnings(trap), warnings(sound)]).toEqual([[expect.stringMatching(message)], []]);
});

describe("the annuity", () => {
  // A spreadsheet's PMT(0.07, 25, -1e6, 0, type), with type 1 and 0.
  test.each([
    ["start_of_year", 80_196.745],
    ["end_of_year", 85_810.517],
  ])("at the %s is what a year costs, and is in the results", async (annuity, payment) => {
    const { objective, rows } = await solve(
      withPlant({ ...financed, fixed_cost: 9 }, { model_parameters: [{ annuity }] }),
    );
    const [paid, inAll] = [payment, payment + 9].map((value) => expect.closeTo(value, 2));
    expect(objective).toEqual(inAll);
    expect(rows("capacity_costs")).toMatchObject([{ asset: "plant", unit: "MW", annuity: paid, yearly_cost: inAll }]);
  });

  test("runs over a fraction of a year too", async () => {
    expect((await solve(withPlant({ ...built, economic_lifetime: 12.5 }))).objective).toBeCloseTo(80_000);
  });
});

test.each([
  [10, 2],
  [10.5, 1],
])("a lifetime of %d years takes %d builds for two years a decade apart", async (technical_lifetime, builds) => {
  const tables = withPlant({ ...built, technical_lifetime }, { years: [2030, 2040] });
  expect((await solve(tables)).objective).toBeCloseTo(builds * 1e6);
});

test.each([
  [0.333333, 1, 3],
  [0.333, 1, 3],
  [1 / 3, 0.667, 2],
  [0.0833, 0.25, 3],
  [1, 2.001, 3],
])("timesteps of %d h fill a min_up_time of %d h in %d", async (resolution, min_up_time, steps) => {
  const gasFor = async (length) => {
    const p = [0, ...Array(length).fill(1), 0];
    const coal = { unit_commitment: "3var", unit_commitment_integer: true, min_operating_point: 0.5, min_up_time };
    const tables = caseOf({
      assets: { coal: producer(coal), gas: producer(), town: consumer(10, { demand_profile: "p" }) },
      flows: { "coal>town": {}, "gas>town": { operational_cost: 1 } },
      profiles: { p },
      timesteps: p.length,
      resolution,
    });
    return (await solve(tables)).objective;
  };
  expect(await gasFor(steps)).toBeCloseTo(0);
  expect(await gasFor(steps - 1)).toBeCloseTo(10 * (steps - 1) * resolution);
});
