import { labelsOf } from "../labels/labels.ts";
import { flows } from "../system/graph-tables.ts";
import type { System } from "../system/system.ts";
import { type Tables, tableOf } from "../tables/table.ts";
import { dateTables } from "./date-tables.ts";

const meanOf = (hours: Float64Array): number => hours.reduce((total, length) => total + length) / hours.length;

/** The graph and the periods, so that a result can be read without its case. */
export function systemTables(system: System): Tables {
  const [first] = system.years;
  return {
    graph_assets: tableOf(
      system.assets
        .filter(({ year }) => year === first)
        .map((asset) => ({ asset: asset.name, type: asset.type, ...labelsOf(asset, system) })),
      ["asset", "type", "technology", "region", "latitude", "longitude"],
    ),
    graph_flows: tableOf(
      system.flows
        .filter(({ year }) => year === first)
        .map((flow) => ({
          from_asset: flow.from.name,
          to_asset: flow.to.name,
          ...(flow.circuit && { circuit: flow.circuit }),
          carrier: flow.get(flows.columns.carrier),
          is_transport: flow.isTransport,
        })),
    ),
    periods: tableOf(
      system.years.flatMap(({ value, timeline, weight: year_weight }) =>
        timeline.periods.map(({ id, start, end, weight }) => {
          return {
            milestone_year: value,
            rep_period: id,
            num_timesteps: end - start,
            resolution: timeline.uneven ? meanOf(timeline.hours.subarray(start, end)) : timeline.hours[start],
            weight,
            year_weight,
            ...(timeline.dates && { start: timeline.dates.stamp(start) }),
          };
        }),
      ),
    ),
    ...dateTables(system),
  };
}
