import {
  type Asset,
  arrival,
  balance,
  balanceGrid,
  type Column,
  check,
  coarsestGrid,
  coreColumns,
  demand,
  demandProfile,
  extraFuel,
  type Flow,
  finestGrid,
  netImport,
  type Operand,
  power,
  provide,
  type Series,
  type System,
  sum,
  supply,
} from "@tulipa-ts/model";
import { assetInput, commissionInput, flowInput, milestoneInput, productionProfile } from "./inputs.ts";

const { balance_sense, consumer_balance_sense, balance_resolution } = assetInput.columns;
const { storage_charging_efficiency, storage_discharging_efficiency } = coreColumns.asset_commission;

function balancedAssets(system: System): Asset[] {
  return system.assets.filter((asset) => asset.type !== "producer" || asset.get(balance_sense));
}

export function hasDemand(asset: Asset): boolean {
  return asset.type === "consumer" || asset.type === "hub";
}

function weightIn(asset: Asset, flow: Flow): number {
  if (asset.type === "storage") return flow.get(flowInput.columns.storage_coefficient);
  return asset.type === "conversion" ? flow.get(coreColumns.flow_commission.conversion_coefficient) : 1;
}

function inflowEfficiency({ to: { type } }: Flow): Column<number> | undefined {
  if (type === "storage") return storage_charging_efficiency;
  return type === "conversion" ? commissionInput.columns.conversion_efficiency : undefined;
}

/** A weight that follows a profile is averaged over the flow's own blocks, whichever blocks the balance is on. */
function product(flow: Flow, ...factors: Operand[]): Operand {
  if (factors.every((factor) => typeof factor === "number")) return factors.reduce((a, b) => a * b);
  return factors.reduce<Series>((a, b) => a.times(b), sum(1)).heldOn(flow.grid);
}

function inflowWeight(flow: Flow): Operand {
  const efficiency = inflowEfficiency(flow);
  return product(flow, weightIn(flow.to, flow), efficiency ? flow.to.varying(efficiency) : 1);
}

function outflowWeight(flow: Flow): Operand {
  const asset = flow.from;
  const discharging = asset.type === "storage" ? asset.inverse(storage_discharging_efficiency) : 1;
  return product(flow, weightIn(asset, flow), flow.inverse(flowInput.columns.output_efficiency), discharging);
}

function weighted(flow: Series, weight: Operand): Series {
  return typeof weight === "number" ? flow.times(weight) : flow.times(weight).heldOn(flow.grid);
}

export const sides = provide(balance, {
  over: balancedAssets,
  value: (asset, q) => {
    const production = sum(asset.profile(productionProfile) ?? 1).times(
      asset.get(milestoneInput.columns.peak_production),
    );
    const fuel = asset.type === "conversion" ? q(extraFuel, asset) : sum();
    return {
      entering: sum(
        ...asset.inflows.map((flow) => weighted(q(arrival, flow), inflowWeight(flow))),
        production,
        q(supply, asset),
        q(netImport, asset),
        fuel.isEmpty ? 0 : fuel.times(asset.varying(commissionInput.columns.conversion_efficiency)).times(-1),
      ),
      leaving: sum(
        ...asset.outflows.map((flow) => weighted(q(power, flow), outflowWeight(flow))),
        hasDemand(asset) ? q(demand, asset) : 0,
      ),
      sense: asset.get(balance_sense) ?? (asset.type === "consumer" ? asset.get(consumer_balance_sense) : "=="),
      weightOf: (flow: Flow) => {
        const efficiency = inflowEfficiency(flow);
        return weightIn(asset, flow) * (efficiency ? asset.get(efficiency) : 1);
      },
      varyingWeightOf: inflowWeight,
    };
  },
});

export const profileHasPeak = check<Asset>({
  over: balancedAssets,
  run: (asset) => {
    const { peak_production } = milestoneInput.columns;
    if (!asset.isGiven(peak_production) && asset.profile(productionProfile))
      asset.warn(peak_production, `This is blank in ${asset.year.value}, so the profile of ${asset} produces nothing.`);
    const { peak_demand } = coreColumns.asset_milestone;
    if (hasDemand(asset) && !asset.isGiven(peak_demand) && asset.profile(demandProfile))
      asset.warn(peak_demand, `This is blank in ${asset.year.value}, so ${asset} has no demand, whatever its profile.`);
  },
});

export const blocks = provide(balanceGrid, {
  over: balancedAssets,
  value: (asset) => {
    const grids = [...asset.inflows, ...asset.outflows]
      .filter((flow) => weightIn(asset, flow) > 0)
      .map((flow) => flow.grid);
    const given = asset.get(balance_resolution);
    if (grids.length === 0) return asset.grid;
    if (!given && asset.type === "conversion") return coarsestGrid(grids);
    const isCoarse = given ? given === "coarsest" : asset.type === "producer" || asset.type === "storage";
    return isCoarse ? coarsestGrid([...grids, asset.grid]) : finestGrid(grids);
  },
});
