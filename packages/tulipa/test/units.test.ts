import { expect, test } from "vitest";
import { solve } from "../src/node.ts";

const HOURS = 48;

/** Coal at 30 and 0.8 t a MWh, and biomass at 80, meet 36,000 MWh under a cap of 9,600 t. */
const capped = (tonne: number, euro: number) =>
  ({
    assets: [
      { asset: "town", type: "consumer", peak_demand: 1000, demand_profile: "load" },
      { asset: "coal", type: "producer", capacity: 2000, initial_units: 1 },
      { asset: "bio", type: "producer", capacity: 2000, initial_units: 1 },
      { asset: "air", type: "consumer", is_seasonal: true, max_energy_timeframe_partition: 9600 * tonne },
      { asset: "sink", type: "consumer", consumer_balance_sense: ">=" },
    ],
    flows: [
      { from_asset: "coal", to_asset: "town", operational_cost: 30 * euro },
      { from_asset: "bio", to_asset: "town", operational_cost: 80 * euro },
      { from_asset: "coal", to_asset: "air", capacity_coefficient: 0 },
      { from_asset: "air", to_asset: "sink" },
    ],
    profiles: { load: Array.from({ length: HOURS }, (_, hour) => (hour % 2 ? 1 : 0.5)) },
    flows_relationships: [
      {
        flow_1_from_asset: "coal",
        flow_1_to_asset: "air",
        flow_2_from_asset: "coal",
        flow_2_to_asset: "town",
        milestone_year: 2030,
        sense: "==",
        ratio: 0.8 * tonne,
      },
    ],
  }) as const;

test.each([1, 1e-6, 1e-7, 1e-8, 1e-9, 1e-12].flatMap((tonne) => [1e-12, 1, 1e9].map((euro) => [tonne, euro])))(
  "a cap on a flow of emissions has the same optimum where a tonne is %d and a euro %d",
  async (tonne, euro) => {
    const { status, objective } = (await solve(capped(tonne, euro))).summary;
    expect([status, Number(objective) / euro]).toEqual(["optimal", expect.closeTo(12_000 * 30 + 24_000 * 80, 0)]);
  },
);
