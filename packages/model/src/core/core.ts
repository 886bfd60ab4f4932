import type { Solved } from "../contract/declarations.ts";
import { cost, report } from "../contract/declarations.ts";
import { method } from "../contract/method.ts";
import { hasBothCoordinates, labelInput } from "../labels/labels.ts";
import { sum } from "../series/series.ts";
import type { Asset, Flow } from "../system/graph.ts";
import * as graph from "../system/graph-tables.ts";
import * as time from "../system/time-tables.ts";
import { unevenInput } from "../system/uneven-steps.ts";
import { versionInput } from "../tables/versions/differences.ts";
import { checks } from "./checks.ts";
import { power } from "./power.ts";
import { availabilityProfile, demandProfile } from "./quantities.ts";
import { unevenSteps } from "./timesteps.ts";
import { traps } from "./traps.ts";

const operation = cost<Flow>("operation", {
  about: "Each flow pays its own `operational_cost` and that of the asset that it leaves (paper, eq. 8).",
  math: String.raw`(C^{op}_{f} + C^{op}_{a})\, f`,
  per: "hour",
  over: (system) => system.flows,
  amount: (flow, q) =>
    q(power, flow).times(
      sum(
        flow.varying(graph.flowMilestones.columns.operational_cost),
        flow.from.varying(graph.assetMilestones.columns.operational_cost),
      ),
    ),
});

function yearlyEnergy(flows: readonly Flow[], asset: Asset, { q, yearly }: Solved): number {
  return yearly(sum(...flows.map((flow) => q(power, flow))), asset.year);
}

const assetEnergy = report<Asset>("energy", {
  columns: { inflow: "MWh a year that flow in.", outflow: "MWh a year that flow out." },
  over: (system) => system.assets,
  row: (asset, solved) => ({
    inflow: yearlyEnergy(asset.inflows, asset, solved),
    outflow: yearlyEnergy(asset.outflows, asset, solved),
  }),
});

const flowEnergy = report<Flow>("flow_energy", {
  columns: { energy: "MWh a year, less what flows the other way." },
  over: (system) => system.flows,
  row: (flow, solved) => ({ energy: yearlyEnergy([flow], flow.from, solved) }),
});

/** What every model has, whichever methods are loaded. */
export const core = method("core", {
  about: "The graph of assets and flows, the years and their periods, and the cost of each flow.",
  inputs: [
    graph.assets,
    labelInput,
    graph.assetMilestones,
    graph.assetCommissions,
    graph.assetUnits,
    graph.flows,
    graph.flowMilestones,
    graph.flowCommissions,
    graph.flowUnits,
    time.repPeriods,
    time.mapping,
    time.timeframeData,
    time.scenarios,
    time.milestoneWeights,
    time.profileSources,
    time.parameters,
    unevenInput,
    versionInput,
    graph.assetPartitions,
    graph.flowPartitions,
    graph.timeframePartitions,
    graph.assetProfiles,
    graph.flowProfiles,
    graph.assetTimeframeProfiles,
    time.profiles,
    time.timeframeProfiles,
    availabilityProfile,
    demandProfile,
  ],
  declarations: [power, operation, ...checks, ...traps, hasBothCoordinates, assetEnergy, flowEnergy, unevenSteps],
});
