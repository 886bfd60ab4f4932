import { execFileSync } from "node:child_process";
import { type Row, type Tables, tableOf } from "@tulipa-ts/tulipa";
import { readTables, withCase, withFolder } from "../shared/cases.ts";
import { hasReference, referencePath } from "../shared/reference.ts";

export interface System {
  readonly description: string;
  readonly tables: Tables;
}

export async function investmentYear(): Promise<System> {
  const network = hasReference ? "the TulipaEnergy authors' European network" : "a synthetic network";
  const tables = await withCase({ countries: 3, periods: 1, hours: 8760, invest: true }, readTables);
  return { description: `Three countries of ${network} over 8,760 hours, with investment`, tables };
}

/** Nothing without the reference cases. */
export async function netZeroYear(): Promise<System | undefined> {
  if (!hasReference) return undefined;
  return withFolder(async (folder) => {
    execFileSync(process.execPath, [referencePath("net-zero", "make.mjs"), folder, "--countries", "1"]);
    const description = "One country built from nothing over 8,760 hours, with hydrogen, heat and a yearly cap on gas";
    return { description, tables: await readTables(folder) };
  });
}

export function commitmentDays(days: number, integer: boolean): System {
  const plant = (
    asset: string,
    capacity: number,
    initial_units: number,
    cost: number,
    hours: number,
    least: number,
  ): Row => ({
    asset,
    capacity,
    initial_units,
    cost,
    unit_commitment: "3var",
    unit_commitment_integer: integer,
    min_operating_point: least,
    min_up_time: hours,
    min_down_time: hours,
    units_on_cost: 6 * capacity,
    start_up_cost: 12 * hours * capacity,
  });
  const supply = [
    plant("coal", 150, 2, 35, 8, 0.5),
    plant("combined_cycle", 120, 3, 55, 4, 0.45),
    plant("old_steam", 80, 2, 75, 6, 0.4),
    plant("turbine", 40, 5, 110, 1, 0.3),
    { asset: "wind", capacity: 500, initial_units: 1, availability_profile: "wind" },
    { asset: "solar", capacity: 400, initial_units: 1, availability_profile: "sun" },
  ];
  return { description: `A made-up town with 12 committed units over ${days} days`, tables: town(24 * days, supply) };
}

function town(hours: number, supply: readonly Row[]): Tables {
  const producers = [...supply, { asset: "unserved", capacity: 1000, initial_units: 1, cost: 3000 }];
  const assets = producers.map(({ cost: _, ...asset }) => ({ ...asset, type: "producer" }));
  return {
    assets: tableOf([{ asset: "town", type: "consumer", peak_demand: 1000, demand_profile: "demand" }, ...assets]),
    flows: tableOf(
      producers.map(({ asset, cost }) => ({ from_asset: asset, to_asset: "town", operational_cost: cost })),
    ),
    profiles: tableOf(Array.from({ length: hours }, (_, hour) => weatherAt(hour))),
  };
}

/** Waves of unrelated lengths, so that no two days are alike. */
function weatherAt(hour: number): Row {
  const wave = (length: number, peak = 0): number => Math.cos((2 * Math.PI * (hour - peak)) / length);
  return {
    timestep: hour + 1,
    demand: 0.74 + 0.14 * wave(24, 15) + 0.06 * wave(12, 8) + 0.04 * wave(173),
    wind: (0.55 + 0.2 * wave(113) + 0.15 * wave(47, 9) + 0.05 * wave(7)) ** 2,
    sun: Math.max(0, wave(24, 12)) * (0.55 + 0.25 * wave(89)),
  };
}
