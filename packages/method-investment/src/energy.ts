import {
  type Asset,
  availableUnits,
  builtEnergyCapacity,
  check,
  coreColumns,
  cost,
  energyCapacity,
  provide,
  type Query,
  type Series,
  type System,
  sum,
} from "@tulipa-ts/model";
import { capacityReport } from "./capacity-report.ts";
import { fleet } from "./fleet.ts";
import { assetCommissionInput, assetInput, assetMilestoneInput } from "./inputs.ts";
import { assetFleet, assetStock, isLimited } from "./power.ts";
import { holdingsOf, type Stock } from "./stock.ts";

const { storage_method_energy, energy_to_power_ratio, investment_integer_storage_energy } = assetInput.columns;
const { investment_cost_storage_energy, investment_limit_storage_energy, fixed_cost_storage_energy } =
  assetCommissionInput.columns;
const { initial_storage_units, initial_units } = coreColumns.asset_both;

const stores = (system: System): Asset[] => system.assets.filter((asset) => asset.type === "storage");
const isOptimised = (asset: Asset): boolean => asset.get(storage_method_energy) === "optimize_storage_capacity";

const energyStock: Stock<Asset> = {
  names: {
    built: "assets_investment_energy",
    retired: "assets_decommission_energy",
    what: "a store's energy capacity",
    unit: "MWh",
  },
  owners: stores,
  unitSize: (asset) => asset.energyPerUnit,
  initial: (asset) => asset.get(initial_storage_units),
  vintages: () => undefined,
  canBuild: (asset) =>
    isOptimised(asset) &&
    isLimited(asset, coreColumns.asset.capacity_storage_energy) &&
    asset.get(assetMilestoneInput.columns.investable),
  canRetire: (asset, vintage) => isOptimised(asset) && assetStock.canRetire(asset, vintage),
  columns: {
    ...assetStock.columns,
    size: coreColumns.asset.capacity_storage_energy,
    integer: investment_integer_storage_energy,
    least: assetCommissionInput.columns.investment_min_limit_storage_energy,
    limit: investment_limit_storage_energy,
    cost: investment_cost_storage_energy,
    fixedCost: fixed_cost_storage_energy,
  },
};

const energyFleet = fleet(energyStock);

function storageUnits(asset: Asset, q: Query): Series {
  return sum(
    asset.get(initial_storage_units),
    ...holdingsOf(energyStock, asset).map((holding) => energyFleet.change(holding, q)),
  );
}

/** The MWh that come and go with each unit of power. */
function energyPerPowerUnit(asset: Asset): number {
  return asset.get(storage_method_energy) === "use_fixed_energy_to_power_ratio"
    ? asset.get(energy_to_power_ratio) * asset.capacity
    : 0;
}

const capacity = provide(energyCapacity, {
  over: stores,
  value: (asset, q) => {
    const addedPower = q(availableUnits, asset).minus(asset.get(initial_units));
    return storageUnits(asset, q)
      .times(asset.energyPerUnit)
      .plus(addedPower.times(energyPerPowerUnit(asset)));
  },
});

const built = provide(builtEnergyCapacity, {
  over: stores,
  value: (asset, q) =>
    isOptimised(asset)
      ? energyFleet.built(asset, q).times(asset.energyPerUnit)
      : assetFleet.built(asset, q).times(energyPerPowerUnit(asset)),
});

const fixedCost = cost<Asset>("fixed", {
  about: "A store's available storage units cost each year.",
  math: String.raw`C^{fix,E}\, \overline{E}\, U^E`,
  per: "year",
  over: stores,
  amount: (asset, q) => storageUnits(asset, q).times(asset.get(fixed_cost_storage_energy) * asset.energyPerUnit),
});

const capacities = capacityReport<Asset>(
  "MWh",
  (system) => stores(system).filter((asset) => !asset.isUnlimited("energy")),
  (asset, q) => {
    const [source, size] = isOptimised(asset)
      ? [energyFleet, asset.energyPerUnit]
      : [assetFleet, energyPerPowerUnit(asset)];
    return {
      initial: asset.get(initial_storage_units) * asset.energyPerUnit,
      built: q(builtEnergyCapacity, asset),
      retired: source.retired(asset, q).times(size),
      available: q(energyCapacity, asset),
    };
  },
);

const ratioIsGiven = check<Asset>({
  over: (system) => stores(system).filter(assetStock.canBuild),
  run: (asset) => {
    if (asset.get(storage_method_energy) === "use_fixed_energy_to_power_ratio" && !asset.isGiven(energy_to_power_ratio))
      asset.warn(energy_to_power_ratio, `This is blank, so the power that is built for ${asset} comes with no energy.`);
  },
});

export const storageEnergy = [ratioIsGiven, ...energyFleet.declarations, capacity, built, fixedCost, capacities];
