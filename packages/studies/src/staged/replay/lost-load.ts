import { type Row, type Tables, tableOf } from "@tulipa-ts/model";
import { type Period, periodTables, readPeriods } from "../../case/periods.ts";
import { refuse, select, sum, unusedName, without } from "../../case/records.ts";

/** The default price of lost load, as a multiple of the dearest supply: about the ratio that regulators assume. */
const PRICE_FACTOR = 100;

export function checkLostLoadPrice(lostLoadPrice: number | undefined): void {
  if (lostLoadPrice !== undefined && !(lostLoadPrice > 0 && lostLoadPrice < Infinity)) {
    refuse(`The price of lost load must be above 0, not ${lostLoadPrice}.`);
  }
}

export function defaultLostLoadPrice(long: Tables): number {
  const rows = [...select(long, "flow_milestone"), ...select(long, "asset_milestone")];
  const costs = rows.map((row) =>
    Math.max(Number(row.operational_cost ?? 0) + Number(row.commodity_price ?? 0), Number(row.import_price ?? 0)),
  );
  costs.push(...pricesInProfiles(long));
  return PRICE_FACTOR * (costs.reduce((a, b) => Math.max(a, b), 0) || 1);
}

/** The highest value of each profile that a price follows. Where the price's own cell is blank, that is the price. */
function pricesInProfiles(long: Tables): number[] {
  const links = [...select(long, "assets_profiles"), ...select(long, "flows_profiles")].filter(({ profile_type }) =>
    ["operational_cost", "import_price"].includes(String(profile_type)),
  );
  return (links.length > 0 ? readPeriods(long) : []).flatMap(({ profiles }) =>
    links.map(({ profile_name }) => profiles.get(String(profile_name))?.reduce((a, b) => Math.max(a, b || 0), 0) ?? 0),
  );
}

/** Gives each consumer a producer that can meet its demand, and no more, at `price`. */
export function addLostLoad(long: Tables, price: number): { tables: Tables; producers: string[] } {
  const { periods, shares } = withShares(long, readPeriods(long));
  const years = [...new Set(periods.map(({ year }) => year))];
  const taken = new Set(select(long, "asset").map(({ asset }) => asset));
  const added = new Map<string, Row[]>();
  const add = (table: string, ...rows: Row[]): unknown =>
    added.set(table, [...(added.get(table) ?? select(long, table)), ...rows]);

  const producers = select(long, "asset", { type: "consumer" }).flatMap((consumer) => {
    const to_asset = String(consumer.asset);
    const peaks = new Map(
      select(long, "asset_milestone", { asset: to_asset }).map((row) => [
        row.milestone_year,
        Math.max(0, Number(row.peak_demand ?? 0)),
      ]),
    );
    if ((consumer.balance_sense ?? consumer.consumer_balance_sense) === "<=" || sum(peaks.values(), Number) === 0)
      return [];
    const asset = unusedName(`unserved ${to_asset}`, (name) => taken.has(name));
    const demands = select(long, "assets_profiles", { asset: to_asset, profile_type: "demand" });
    const flow = { from_asset: asset, to_asset };
    const [feeder] = select(long, "flow", { to_asset });
    add("asset", { asset, type: "producer", capacity: 1 });
    add("flow", { ...flow, carrier: feeder?.carrier });
    for (const year of years) {
      const profile = demands.find(({ commission_year }) => commission_year === year)?.profile_name;
      const initial_units = (peaks.get(year) ?? 0) * (shares.get(profile)?.top ?? 1);
      add("asset_milestone", { asset, milestone_year: year });
      add("asset_commission", { asset, commission_year: year });
      add("asset_both", { asset, milestone_year: year, commission_year: year, initial_units });
      add("flow_milestone", { ...flow, milestone_year: year, operational_cost: price });
      add("flow_commission", { ...flow, commission_year: year });
    }
    for (const row of demands) {
      const profile_name = shares.get(row.profile_name)?.name ?? row.profile_name;
      add("assets_profiles", { ...row, asset, profile_type: "availability", profile_name });
    }
    // With the blocks of a flow that is there already, the consumer's balance keeps its own.
    const blocks = feeder
      ? select(long, "flows_rep_periods_partitions", { from_asset: feeder.from_asset, to_asset }).filter(
          ({ circuit }) => (circuit ?? "") === (feeder.circuit ?? ""),
        )
      : [];
    add("flows_rep_periods_partitions", ...blocks.map((row) => ({ ...without(row, ["circuit"]), ...flow })));
    return asset;
  });
  const longer = Object.fromEntries([...added].map(([name, rows]) => [name, tableOf(rows)]));
  return { tables: { ...long, ...longer, ...(shares.size > 0 && periodTables(periods)) }, producers };
}

interface Share {
  readonly name: string;
  /** The value of the demand profile that the share counts as 1. */
  readonly top: number;
}

/** An availability lies from 0 to 1. A demand profile that does not gets a copy that does, which joins `periods`. */
function withShares(long: Tables, periods: readonly Period[]): { periods: Period[]; shares: Map<unknown, Share> } {
  const shares = new Map<unknown, Share>();
  const copied = periods.map((period) => ({ ...period, profiles: new Map(period.profiles) }));
  const links = select(long, "assets_profiles", { profile_type: "demand" });
  for (const demand of new Set(links.map(({ profile_name }) => String(profile_name)))) {
    const series = periods.flatMap(({ profiles }) => profiles.get(demand) ?? []);
    if (!series.some((values) => values.some((value) => value < 0 || value > 1))) continue;
    const top = series.reduce((most, values) => values.reduce((a, b) => Math.max(a, b), most), 1);
    const name = unusedName(`unserved ${demand}`, (text) => copied.some(({ profiles }) => profiles.has(text)));
    for (const { profiles } of copied) {
      const share = profiles.get(demand)?.map((value) => Math.max(0, value) / top);
      if (share) profiles.set(name, share);
    }
    shares.set(demand, { name, top });
  }
  return { periods: copied, shares };
}
