import {
  type Asset,
  atMost,
  availabilityProfile,
  check,
  coreColumns,
  hasVintages,
  headroom,
  isCommitted,
  output,
  provide,
  type Query,
  rows,
  runningCapacity,
  type Series,
  type System,
  sum,
} from "@tulipa-ts/model";
import { assetInput, assetMilestoneInput } from "./inputs.ts";
import { assetStock, isCompact, unitsIn } from "./power.ts";
import { buildsAliveIn, type Holding, holdingsOf } from "./stock.ts";

const { vintage_method } = assetInput.columns;

const compactAssets = (system: System): Asset[] => system.assets.filter(isCompact);

export function usableCapacity(holding: Holding<Asset>, q: Query): Series {
  const { owner, vintage } = holding;
  return unitsIn(holding, q)
    .times(owner.capacity)
    .times(owner.profile(availabilityProfile, vintage) ?? 1)
    .times(owner.varying(coreColumns.asset_milestone.max_operating_point));
}

function fleetCapacity(asset: Asset, q: Query): Series {
  return sum(...holdingsOf(assetStock, asset).map((holding) => usableCapacity(holding, q)));
}

const keptApart = provide(hasVintages, { over: compactAssets, value: () => true });

/** Committed units are not told apart, so they take the newest vintage's availability, within what the fleet allows. */
const running = provide(runningCapacity, {
  over: compactAssets,
  value: (asset, q) => (q(isCommitted, asset) ? runningCapacity.fallback(asset, q) : fleetCapacity(asset, q)),
});

const committedFleet = rows<Asset>("max_committed_fleet_output", {
  about: "A committed asset with vintages puts out no more than its vintages can together.",
  math: String.raw`\sum \kappa f^{out} + \sum r^+ \le \overline{F} \sum_v U_v\, \tilde{F}^{max}_v`,
  unit: "MW",
  wording: { binding: "is at its capacity" },
  over: compactAssets,
  state: (asset, q) =>
    q(isCommitted, asset) ? atMost(q(output, asset).plus(q(headroom, asset)), fleetCapacity(asset, q)) : undefined,
  storedAs: () => ({
    table: "capacity_outgoing_compact_profiles_vintage_method",
    dual: "max_output_flows_limit_compact_profiles_vintage_method",
  }),
});

function isPastItsLife(asset: Asset, vintage: number): boolean {
  const { technical_lifetime } = assetInput.columns;
  const isOver = asset.isGiven(technical_lifetime) && asset.year.value - vintage >= asset.get(technical_lifetime);
  return isOver && assetStock.initial(asset, vintage) > 0;
}

const vintagesFit = check<Asset>({
  over: (system) => system.assets,
  run: (asset) => {
    const { commission_year } = coreColumns.asset_both;
    const vintages = assetStock.vintages(asset);
    const year = asset.year.value;
    for (const entry of asset.vintages.filter((entry) => entry.get(commission_year) !== year)) {
      if (!vintages)
        entry.refuse(
          commission_year,
          `This must equal milestone_year, since the vintage_method of ${asset} is aggregated.`,
        );
      else if (entry.get(commission_year) > year)
        entry.warn(commission_year, `These units count in ${year}, before they are commissioned.`);
      else if (isPastItsLife(asset, entry.get(commission_year)))
        entry.warn(
          coreColumns.asset_both.initial_units,
          `These units of ${entry.get(commission_year)} run in ${year}, though the technical_lifetime of ${asset} has ended. It ends only what the model builds, so set this to 0 if they are gone.`,
        );
    }
    if (!vintages) return;
    const types = asset.get(vintage_method) === "compact_profiles" ? ["producer", "conversion"] : ["producer"];
    if (!types.includes(asset.type))
      asset.refuse(vintage_method, `This is for a ${types.join(" or ")} asset, and ${asset} is a ${asset.type} asset.`);
    for (const builder of buildsAliveIn(assetStock, asset).filter(({ year }) => !vintages.includes(year.value))) {
      const missing = `asset_both has no row for ${asset} with milestone_year ${year} and commission_year ${builder.year.value}`;
      if (builder === asset) asset.refuse(assetMilestoneInput.columns.investable, `Nothing can be built: ${missing}.`);
      else
        builder.warn(assetMilestoneInput.columns.investable, `What is built is not available in ${year}: ${missing}.`);
    }
  },
});

export const vintages = [keptApart, running, committedFleet, vintagesFit];
