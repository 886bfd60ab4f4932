import { type Row, type Tables, tableOf } from "@tulipa-ts/model";
import type { Json } from "./json.ts";
import { THERMAL_KEYS, thermalOf } from "./thermal.ts";

const KEYS = ["time_periods", "demand", "reserves", "thermal_generators", "renewable_generators"];
const RENEWABLE_KEYS = ["name", "power_output_minimum", "power_output_maximum"];

/** With one year, its number changes no cost. */
const YEAR = { milestone_year: 2030 };
const RESERVE = { reserve: "spinning" };

function warnOfUnknownKeys(objects: readonly Json[], known: readonly string[]): void {
  const seen = new Set(known);
  for (const object of objects) {
    for (const key of object.keys().filter((name) => !seen.has(name))) {
      object.get(key).warn("is not part of the format, and is not read.");
      seen.add(key);
    }
  }
}

function unitsOf(group: Json, known: readonly string[]): Map<string, Json> {
  const units = new Map(group.isGiven ? group.keys().map((name) => [name, group.get(name)]) : []);
  warnOfUnknownKeys([...units.values()], known);
  return units;
}

const peakOf = (values: readonly number[]): number =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** An instance of pglib-uc as our tables: one node, one period of hours, and one upward reserve. */
export function tablesOf(root: Json): Tables {
  if (!root.get("thermal_generators").isGiven)
    root.refuse("has no thermal_generators, so it is not a pglib-uc instance.");
  warnOfUnknownKeys([root], KEYS);
  const hours = root.get("time_periods").number(1);
  if (!Number.isInteger(hours)) root.get("time_periods").refuse("must be a whole number.");
  const demand = root.get("demand").series(hours);
  const reserves = root.get("reserves").isGiven ? root.get("reserves").series(hours, 0) : [];
  const thermals = unitsOf(root.get("thermal_generators"), THERMAL_KEYS);
  const renewables = unitsOf(root.get("renewable_generators"), RENEWABLE_KEYS);

  const profiles = new Map([["timestep", Float64Array.from(demand, (_, hour) => hour + 1)]]);
  const addProfile = (name: string, values: readonly number[], peak: number): string => {
    profiles.set(
      name,
      Float64Array.from(values, (value) => value / (peak || 1)),
    );
    return name;
  };

  let node = "demand";
  while (thermals.has(node) || renewables.has(node)) node += "_";
  const peak_demand = peakOf(demand);
  const demand_profile = addProfile("demand", demand, peak_demand);
  const assets: Row[] = [{ asset: node, type: "consumer", technology: "demand", peak_demand, demand_profile }];
  const [curves, startUps, offers]: Row[][] = [[], [], []];
  for (const [asset, unit] of thermals) {
    const thermal = thermalOf(unit);
    assets.push({ asset, ...thermal.asset });
    for (const point of thermal.curve) curves.push({ asset, ...point });
    for (const start of thermal.startUps) startUps.push({ asset, ...start });
    if (thermal.asset.capacity) offers.push({ asset, ...RESERVE });
  }
  for (const [asset, unit] of renewables) {
    if (thermals.has(asset)) unit.refuse("has the name of a thermal generator.");
    const [least, most] = ["minimum", "maximum"].map((end) => unit.get(`power_output_${end}`).series(hours, 0));
    const hour = least.findIndex((value, at) => value > most[at]);
    if (hour >= 0) unit.refuse(`has a power_output_minimum above its maximum in hour ${hour + 1}.`);
    const capacity = peakOf(most);
    assets.push({
      asset,
      type: "producer",
      technology: "renewable",
      is_renewable: true,
      capacity,
      initial_units: 1,
      availability_profile: addProfile(`max ${asset}`, most, capacity),
      ...(peakOf(least) > 0 && { min_output_profile: addProfile(`min ${asset}`, least, capacity) }),
    });
  }

  const requirement = peakOf(reserves);
  const rows: Record<string, readonly Row[]> = {
    asset: assets,
    flow: assets.slice(1).map(({ asset }) => ({ from_asset: asset, to_asset: node })),
    assets_cost_curves: curves,
    assets_start_up_costs: startUps,
    ...(requirement > 0 && {
      reserve: [{ ...RESERVE, direction: "up" }],
      reserve_milestone: [
        { ...RESERVE, ...YEAR, requirement, profile_name: addProfile("reserves", reserves, requirement) },
      ],
      assets_reserves: offers,
    }),
    rep_periods_data: [{ ...YEAR, rep_period: 1, num_timesteps: hours }],
    rep_periods_mapping: [{ ...YEAR, rep_period: 1, period: 1, weight: 1 }],
  };
  const tables = Object.entries(rows).flatMap(([name, content]) =>
    content.length > 0 ? [[name, tableOf(content)]] : [],
  );
  return { ...Object.fromEntries(tables), profiles: { columns: Object.fromEntries(profiles) } };
}
