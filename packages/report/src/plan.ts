import { type Cell, guessLabels, type Run, type Table, type Tables } from "@tulipa-ts/model";
import { groupBy, sum } from "./groups.ts";
import type { Asset, Cost, Flow, Indicators, Plan, Statistic } from "./page-data.ts";
import { ends, flag, number, optional, records, text, year } from "./records.ts";

const owner = { asset: text, to_asset: text };

export function planOf({ summary, tables }: Run): Plan {
  const amounts = { built: number, retired: number, available: number };
  const assets = assetsOf(tables.graph_assets);
  return {
    summary,
    currency: records(tables.indicators, { currency: text })[0]?.currency || undefined,
    assets,
    flows: flowsOf(tables.graph_flows),
    costs: costsOf(tables.costs, assets),
    capacity: records(tables.capacity, { ...owner, ...year, unit: text, ...amounts }),
    indicators: indicatorsOf(tables),
    statistics: statisticsOf(tables.statistics),
  };
}

/** The discounted cost of each kind, as the report shows it: what is earned counts as revenue. */
export function costsByKind({ costs, graph_assets }: Tables): Map<string, number> {
  const kinds = groupBy(costsOf(costs, assetsOf(graph_assets)), ({ kind }) => kind);
  return new Map([...kinds].map(([kind, rows]) => [kind, sum(rows, ({ cost }) => cost)]));
}

/** Results of the first release have no labels, so theirs are guessed here. */
function assetsOf(table: Table | undefined): Asset[] {
  const place = { region: (cell: Cell) => text(cell) || undefined, latitude: optional, longitude: optional };
  const assets = records(table, { asset: text, type: text, technology: text, ...place });
  if (table?.columns.technology) return assets;
  const guesses = guessLabels(assets.map(({ asset }) => asset));
  return assets.map((asset) => ({ ...asset, ...guesses.get(asset.asset) }));
}

/** Parallel circuits are drawn as one flow. */
function flowsOf(table: Table | undefined): Flow[] {
  const flows = records(table, { ...ends, carrier: text, is_transport: flag });
  return [...groupBy(flows, (flow) => JSON.stringify([flow.from_asset, flow.to_asset])).values()].map(([flow]) => flow);
}

/** A case states what it earns from exports as a negative price of fuel or operation. It is no saving on either. */
function costsOf(table: Table | undefined, assets: readonly Asset[]): Cost[] {
  const consumers = new Set(assets.filter(({ type }) => type === "consumer").map(({ asset }) => asset));
  const kindOf = ({ kind, cost, to_asset }: Cost): string => {
    if (cost > 0 || !["fuel", "operation", "export"].includes(kind)) return kind;
    return kind === "export" || consumers.has(to_asset) ? "export_revenue" : "other_revenue";
  };
  return records(table, { ...owner, kind: text, cost: number })
    .filter(({ cost }) => cost !== 0)
    .map((row) => ({ ...row, kind: kindOf(row) }));
}

function indicatorsOf({ indicators, emissions, periods }: Tables): Indicators[] {
  const emitted = records(emissions, { ...year, emitted: number });
  const weights = records(periods, { ...year, year_weight: number });
  const energy = { served: number, unserved: number, curtailment: number };
  const shares = { renewable_share: optional, unclassified_share: optional, curtailment_share: optional };
  return records(indicators, { ...year, cost: number, ...energy, ...shares }).map((row) => {
    const isOfYear = (other: { milestone_year: number }): boolean => other.milestone_year === row.milestone_year;
    return {
      ...row,
      weight: weights.find(isOfYear)?.year_weight ?? 1,
      emitted: emissions && sum(emitted.filter(isOfYear), ({ emitted }) => emitted),
    };
  });
}

function statisticsOf(table: Table | undefined): Statistic[] {
  return records(table, {
    technology: text,
    type: text,
    region: text,
    ...year,
    capacity: optional,
    energy_capacity: optional,
    energy: optional,
    consumption: optional,
    capacity_factor: optional,
    curtailment: optional,
    capital_cost: optional,
    operating_cost: optional,
    purchases: optional,
    revenue: optional,
    market_value: optional,
    levelised_cost: optional,
  });
}
