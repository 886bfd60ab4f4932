import { type Row, type Tables, tableOf } from "@tulipa-ts/model";
import { followedProfiles } from "../../case/net-load.ts";
import type { Period } from "../../case/periods.ts";
import { type CaseRow, groupBy, select, unusedName } from "../../case/records.ts";
import type { CalendarPeriod } from "./chronology.ts";

const LOOSEST: Readonly<Record<string, (a: number, b: number) => number>> = {
  max_storage_level: Math.max,
  min_storage_level: Math.min,
};

/**
 * Makes each seasonal store keep to its level profiles, which a representative period alone cannot do, as it knows no
 * level. At the end of each period of the calendar the store has that period's own limit. Within it, it has the
 * loosest limit of the periods that share its representative, which gets that as a new profile.
 */
export function carryLevelProfiles(
  long: Tables,
  standIns: ReadonlyMap<CalendarPeriod, CalendarPeriod>,
  representatives: ReadonlyMap<CalendarPeriod, Period>,
): { tables: Tables; periods: Period[] } {
  const periods = new Map(
    [...representatives].map(([own, period]) => [own, { ...period, profiles: new Map(period.profiles) }]),
  );
  const seasonal = new Set(select(long, "asset", { type: "storage", is_seasonal: true }).map(({ asset }) => asset));
  const isLevel = (link: CaseRow): boolean =>
    seasonal.has(link.asset) && Object.hasOwn(LOOSEST, String(link.profile_type));
  const links = select(long, "assets_profiles");
  if (!links.some(isLevel)) return { tables: {}, periods: [...periods.values()] };

  const seasonLinks: Row[] = select(long, "assets_timeframe_profiles");
  const seasonValues: Row[] = select(long, "profiles_timeframe");
  const taken = new Set([...links, ...seasonValues].map(({ profile_name }) => profile_name));
  const freeName = (name: string): string => unusedName(name, (text) => taken.has(text));
  const relinked = links.map((link) => {
    const { asset, commission_year: milestone_year, profile_type } = link;
    const calendar = [...standIns.keys()].filter(({ source }) => source.year === milestone_year);
    if (!isLevel(link) || calendar.length === 0) return link;
    const limitsOf = (period: CalendarPeriod): Float64Array =>
      period.profiles.get(String(link.profile_name)) ?? new Float64Array(0);
    const profile_name = freeName(`${asset} ${profile_type}`);
    for (const [standIn, members] of groupBy(calendar, (period) => standIns.get(period) ?? period)) {
      const loosest = limitsOf(standIn).map((own, step) =>
        members.reduce((limit, member) => LOOSEST[String(profile_type)](limit, limitsOf(member)[step] ?? limit), own),
      );
      periods.get(standIn)?.profiles.set(profile_name, loosest);
    }
    for (const [scenario, own] of groupBy(calendar, ({ scenario }) => scenario)) {
      const key = { asset, milestone_year, profile_type };
      const given = select(long, "assets_timeframe_profiles", key);
      if (given.some((row) => (row.scenario ?? 1) === scenario)) continue;
      const name = freeName(`${asset} ${profile_type} ${scenario}`);
      seasonLinks.push({ ...key, scenario, profile_name: name });
      for (const period of own)
        seasonValues.push({
          profile_name: name,
          milestone_year,
          period: period.number,
          value: limitsOf(period).at(-1),
        });
    }
    return { ...link, profile_name };
  });

  const limited = new Set(links.filter(isLevel).map(({ asset }) => asset));
  const assets = select(long, "asset").map((row) =>
    limited.has(row.asset) ? { ...row, bound_within_periods: true } : row,
  );
  const followed = new Set(followedProfiles({ ...long, assets_profiles: tableOf(relinked) }));
  for (const name of links.map(({ profile_name }) => String(profile_name)).filter((name) => !followed.has(name)))
    for (const { profiles } of periods.values()) profiles.delete(name);
  const tables = {
    asset: tableOf(assets),
    assets_profiles: tableOf(relinked),
    assets_timeframe_profiles: tableOf(seasonLinks),
    profiles_timeframe: tableOf(seasonValues),
  };
  return { tables, periods: [...periods.values()] };
}
