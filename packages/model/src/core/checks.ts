import { check, review } from "../contract/declarations.ts";
import type { Asset, Flow } from "../system/graph.ts";
import {
  assetCommissions,
  assetMilestones,
  assets,
  assetUnits,
  flowCommissions,
  flowMilestones,
  flows,
  flowUnits,
} from "../system/graph-tables.ts";
import type { Subject } from "../system/year.ts";
import { power } from "./power.ts";
import { balanceGrid } from "./quantities.ts";

/** In MW; a smaller flow is the solver's tolerance. */
const NOTICEABLE = 1e-6;

const connected = check<Asset>({
  // A row of flows that is at fault is left out of the graph, and would leave its assets unconnected.
  over: (system) => (system.context.data.log.hasErrors ? [] : system.assets),
  run: (asset, q) => {
    const { inflows, outflows, type } = asset;
    if (inflows.length + outflows.length === 0) asset.warn(assets.columns.asset, `No flow enters or leaves ${asset}.`);
    else if (type === "conversion" && inflows.length === 0)
      asset.warn(assets.columns.type, `No flow enters ${asset}, so it has nothing to convert.`);
    for (const flow of type === "producer" ? inflows.filter((flow) => !flow.isReversible) : []) {
      if (!q(balanceGrid, asset))
        flow.warn(
          flows.columns.to_asset,
          `${asset} is a producer, so what flows into it is lost. Is this flow the wrong way round?`,
        );
    }
  },
});

const transportOnly = check<Flow>({
  over: (system) => system.flows,
  run: (flow, { system }) => {
    const { from_asset, commission_year } = flowUnits.columns;
    for (const entry of system.entries(flowUnits, ...flow.names, flow.year.value)) {
      if (!flow.isTransport)
        entry.refuse(from_asset, `Only transport flows have units, and is_transport is false for ${flow}.`);
      else if (entry.get(commission_year) !== flow.year.value)
        entry.refuse(commission_year, "Flows have no vintages, so this must equal milestone_year.");
    }
  },
});

const commissionYearsExist = check<Asset>({
  over: (system) => system.assets.filter((asset) => asset === asset.history[0]),
  run: (asset, { system }) => {
    const { commission_year } = assetUnits.columns;
    const years = new Set(
      asset.history.flatMap(({ year, vintages }) => [
        year.value,
        ...vintages.map((entry) => entry.get(commission_year)),
      ]),
    );
    for (const entry of [assetCommissions, flowCommissions].flatMap((table) => system.entries(table, asset.name))) {
      const year = entry.get(commission_year);
      if (!years.has(year))
        entry.warn(
          commission_year,
          `${year} is neither a milestone year nor a vintage of ${asset}, so this row is not read.`,
        );
    }
  },
});

const paidToRunBackwards = review<Subject>({
  over: () => [{ key: {} }],
  run: (_, { q, values }) => {
    const isCharged = (flow: Flow): boolean =>
      flow.get(flowMilestones.columns.operational_cost) + flow.from.get(assetMilestones.columns.operational_cost) > 0;
    const paid = q.system.flows.filter(
      (flow) =>
        flow.isReversible &&
        !flow.get(flows.columns.is_reversible) &&
        isCharged(flow) &&
        values(q(power, flow), flow.grid).some((value) => value < -NOTICEABLE),
    );
    const [first, ...others] = new Set(paid.map(String));
    return (
      first &&
      `An operational_cost is earned, not paid, while a flow runs backwards, as ${first}${others.length > 0 ? ` and ${others.length} more do` : " does"}. To charge both ways, use a flow in each direction.`
    );
  },
});

export const checks = [connected, transportOnly, commissionYearsExist, paidToRunBackwards];
