import type { Tables } from "@tulipa-ts/model";
import { type CaseRow, groupBy, select, sum } from "./records.ts";

/** A profile's part in the load of a consumer: demand counts up; wind, sun and inflows count down. */
interface Part {
  readonly consumer: string;
  readonly profile: string;
  readonly megawatts: number;
}

/** What the profiles of one year mean to the system, as far as can be told before a solve. */
export interface NetLoad {
  readonly parts: readonly Part[];
  /** Profiles that are followed but are no load, such as a fuel price. */
  readonly others: readonly string[];
}

/**
 * Each variable source counts against the nearest consumer that has a demand profile. What may be built is not known
 * yet, so the candidates share the demand that existing sources leave, in equal amounts of energy.
 */
export function readNetLoad(long: Tables, year: number, meanOf: (profile: string) => number): NetLoad {
  const assets = readAssets(long, year);
  const links = select(long, "assets_profiles").filter((link) => Number(link.commission_year) <= year);
  const latest = [...groupBy(links, (link) => `${link.profile_type} ${link.asset}`).values()].map((vintages) =>
    vintages.reduce((a, b) => (Number(a.commission_year) > Number(b.commission_year) ? a : b)),
  );
  const sized = latest
    .map((link) => {
      const asset = assets.get(String(link.asset)) ?? {};
      const type = String(link.profile_type);
      const mayGrow = type === "availability" && asset.type === "producer" && asset.investable === true;
      return { asset, type, mayGrow, profile: String(link.profile_name), megawatts: sizeOf(asset, type) };
    })
    .filter(({ profile }) => Number.isFinite(meanOf(profile)));
  const consumers = sized.filter(({ type }) => type === "demand").map(({ asset }) => String(asset.asset));
  const nearest = nearestOf(consumers, select(long, "flow"));
  const regions = groupBy(
    sized.filter(({ megawatts }) => !Number.isNaN(megawatts)),
    ({ asset }) => nearest.get(String(asset.asset)) ?? "",
  );

  const parts = [...regions].flatMap(([consumer, members]) => {
    const unmet = sum(members, ({ profile, megawatts }) => megawatts * meanOf(profile));
    const candidates = members.filter(({ mayGrow, profile }) => mayGrow && meanOf(profile) > 0);
    return members.map((member) => {
      const { asset, profile, megawatts } = member;
      const wanted = candidates.includes(member) ? Math.max(0, unmet) / candidates.length / meanOf(profile) : 0;
      const built = Math.min(wanted, Number(asset.investment_limit ?? wanted), Number(asset.max_potential ?? wanted));
      return { consumer, profile, megawatts: megawatts - built };
    });
  });
  const loads = new Set(parts.map(({ profile }) => profile));
  return { parts, others: followedProfiles(long).filter((name) => !loads.has(name) && Number.isFinite(meanOf(name))) };
}

/** The net load of each consumer over a stretch of time, in MW. */
export function regionalLoads(
  { parts }: NetLoad,
  profiles: ReadonlyMap<string, Float64Array>,
  timesteps: number,
): Float64Array[] {
  return [...groupBy(parts, ({ consumer }) => consumer).values()].map((members) => {
    const load = new Float64Array(timesteps);
    for (const { profile, megawatts } of members) addScaled(load, profiles.get(profile), megawatts);
    return load;
  });
}

export function totalOf(series: readonly Float64Array[], timesteps: number): Float64Array {
  const total = new Float64Array(timesteps);
  for (const values of series) addScaled(total, values, 1);
  return total;
}

/** The megawatts that follow each profile. One that is no load is scaled to the mean of those that are. */
export function profileScales({ parts, others }: NetLoad, peakOf: (profile: string) => number): Map<string, number> {
  const loads = [...groupBy(parts, ({ profile }) => profile)].map(([name, members]): [string, number] => [
    name,
    sum(members, ({ megawatts }) => Math.abs(megawatts)),
  ]);
  const typical = sum(loads, ([name, megawatts]) => megawatts * peakOf(name)) / loads.length || 1;
  return new Map([...loads, ...others.map((name): [string, number] => [name, typical / (peakOf(name) || 1)])]);
}

function addScaled(total: Float64Array, values: Float64Array | undefined, factor: number): void {
  for (let step = 0; values && step < total.length; step++) total[step] += factor * values[step];
}

function sizeOf(asset: CaseRow, profileType: string): number {
  if (profileType === "demand") return Number(asset.peak_demand ?? 0);
  if (profileType === "inflows") return -Number(asset.storage_inflows ?? 0);
  if (profileType === "production") return -Number(asset.peak_production ?? 0);
  const isSource = profileType === "availability" && asset.type === "producer";
  return isSource ? -Number(asset.capacity ?? 0) * Number(asset.initial_units) : Number.NaN;
}

function readAssets(long: Tables, year: number): Map<string, CaseRow> {
  const byAsset = (table: string, where: CaseRow): Map<unknown, CaseRow[]> =>
    groupBy(select(long, table, where), (row) => row.asset);
  const milestones = byAsset("asset_milestone", { milestone_year: year });
  const commissions = byAsset("asset_commission", { commission_year: year });
  const vintages = byAsset("asset_both", { milestone_year: year });
  return new Map(
    select(long, "asset").map((row) => {
      const initial_units = sum(vintages.get(row.asset) ?? [], (vintage) => Number(vintage.initial_units ?? 0));
      const cells = { ...row, ...milestones.get(row.asset)?.[0], ...commissions.get(row.asset)?.[0], initial_units };
      return [String(row.asset), cells];
    }),
  );
}

/** For each asset, the one of `roots` that is the fewest flows away. */
function nearestOf(roots: readonly string[], flows: readonly CaseRow[]): Map<string, string> {
  const edges = flows.flatMap(({ from_asset, to_asset }) => [
    [String(from_asset), String(to_asset)],
    [String(to_asset), String(from_asset)],
  ]);
  const neighbours = groupBy(edges, ([from]) => from);
  const nearest = new Map(roots.toSorted().map((root) => [root, root]));
  // A Map also visits what is added while it is walked, which makes this a breadth-first search.
  for (const [asset, root] of nearest) {
    for (const [, next] of neighbours.get(asset) ?? []) if (!nearest.has(next)) nearest.set(next, root);
  }
  return nearest;
}

/** Any table may name a profile, a plugin's too. */
export function followedProfiles(long: Tables): string[] {
  const linking = Object.entries(long).filter(([name]) => !/^profiles|timeframe/.test(name));
  const names = linking.flatMap(([, table]) => Array.from<unknown>(table.columns.profile_name ?? []));
  return [...new Set(names.filter((name) => typeof name === "string"))].sort();
}
