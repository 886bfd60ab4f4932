import { groupBy } from "../../src/groups.ts";
import type { Plan, ReportData } from "../../src/page-data.ts";
import type { Technologies } from "../system/technologies.ts";

/** A part of the system to look at. */
export interface Focus {
  readonly name: string;
  readonly region?: string;
  readonly centre?: string;
  has(asset: string): boolean;
}

/** What the figures below the toolbar draw from. */
export interface View {
  readonly data: ReportData;
  readonly technologies: Technologies;
  readonly year: number;
  readonly focus: Focus;
}

/** More boxes than this cannot be read on one page. */
export const MOST_ASSETS = 60;

export const WHOLE: Focus = { name: "Whole system", has: () => true };

export const isWhole = (focus: Focus): boolean => focus === WHOLE;

/** The whole system, each region, and each asset with its neighbours. A large system opens at what is wrong with it. */
export function focusOptions({ assets, flows, summary }: Plan, technologies: Technologies): Focus[] {
  const leaving = groupBy(flows, (flow) => flow.from_asset);
  const entering = groupBy(flows, (flow) => flow.to_asset);
  const near = (centres: readonly string[]): Focus["has"] => {
    const touching = centres.flatMap((centre) => [...(leaving.get(centre) ?? []), ...(entering.get(centre) ?? [])]);
    const reached = new Set([...centres, ...touching.flatMap((flow) => [flow.from_asset, flow.to_asset])]);
    return (asset) => reached.has(asset);
  };
  const around = (centre: string): Focus => ({ name: `Around ${centre}`, centre, has: near([centre]) });
  const named = summary.explanation.flatMap((finding) => [
    ...finding.assets,
    ...finding.flows.flatMap(({ from, to }) => [from, to]),
  ]);
  const cause = named.length > 0 && assets.length > MOST_ASSETS ? [{ name: "Around the cause", has: near(named) }] : [];
  const within = (region: string): Focus => ({
    name: `Region ${region}`,
    region,
    has: (asset) => technologies.regionOf(asset) === region,
  });
  const names = assets.map(({ asset }) => asset).sort();
  return [...cause, WHOLE, ...technologies.regions.map(within), ...names.map(around)];
}

/** The opening of a figure's note, such as "Region NL, 2050". */
export function scopeOf({ data, focus, year }: View): string {
  return data.summary.objective === null ? focus.name : `${focus.name}, ${year}`;
}
