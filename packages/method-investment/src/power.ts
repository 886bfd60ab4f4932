import {
  type Asset,
  atMost,
  availableUnits,
  builtUnits,
  type Column,
  check,
  coreColumns,
  cost,
  mostUnits,
  provide,
  type Query,
  rows,
  type Series,
  type System,
  sum,
} from "@tulipa-ts/model";
import { mostBuilt } from "./building.ts";
import { capacityReport, scaled } from "./capacity-report.ts";
import { fleet } from "./fleet.ts";
import { assetCommissionInput, assetInput, assetMilestoneInput, assetUnitsInput } from "./inputs.ts";
import { buildsAliveIn, type Holding, holdingsOf, type Stock } from "./stock.ts";

const { capacity } = coreColumns.asset;
const { initial_units, commission_year } = coreColumns.asset_both;
const { max_potential, investable } = assetMilestoneInput.columns;
const { investment_cost, investment_limit, salvage_value, fixed_cost } = assetCommissionInput.columns;

/** A tenth of a year, in hours. */
const SHORT_YEAR = 876;

export const isCompact = (asset: Asset): boolean => asset.get(assetInput.columns.vintage_method) !== "aggregated";
export const hasUnits = ({ type }: Asset): boolean => type !== "consumer" && type !== "hub";
export const isLimited = (asset: Asset, size: Column<number>): boolean => Number.isFinite(asset.get(size));
const allAssets = (system: System): readonly Asset[] => system.assets;

export const assetStock: Stock<Asset> = {
  names: { built: "assets_investment", retired: "assets_decommission", what: "an asset", unit: "MW" },
  owners: allAssets,
  unitSize: (asset) => asset.capacity,
  initial: (asset, vintage) => asset.get(initial_units, vintage),
  vintages: (asset) => (isCompact(asset) ? asset.vintages.map((entry) => entry.get(commission_year)) : undefined),
  canBuild: (asset) => hasUnits(asset) && isLimited(asset, capacity) && asset.get(investable),
  canRetire: (asset, vintage) => hasUnits(asset) && asset.get(assetUnitsInput.columns.decommissionable, vintage),
  details: (asset, vintage) => ({ decommissionable: true, initial_units: asset.get(initial_units, vintage) }),
  salvage: (asset) => asset.get(salvage_value),
  columns: {
    size: coreColumns.asset.capacity,
    integer: assetInput.columns.investment_integer,
    least: assetCommissionInput.columns.investment_min_limit,
    limit: investment_limit,
    cost: investment_cost,
    fixedCost: fixed_cost,
    technicalLifetime: assetInput.columns.technical_lifetime,
    economicLifetime: assetInput.columns.economic_lifetime,
    rate: assetInput.columns.discount_rate,
    expire: assetInput.columns.initial_units_expire,
  },
};

export const assetFleet = fleet(assetStock);

export function unitsIn(holding: Holding<Asset>, q: Query): Series {
  return assetFleet.change(holding, q).plus(assetStock.initial(holding.owner, holding.vintage));
}

function initialUnits(asset: Asset): number {
  return holdingsOf(assetStock, asset).reduce((total, { vintage }) => total + assetStock.initial(asset, vintage), 0);
}

const available = provide(availableUnits, {
  over: allAssets,
  value: (asset, q) => sum(...holdingsOf(assetStock, asset).map((holding) => unitsIn(holding, q))),
});

const built = provide(builtUnits, { over: allAssets, value: (asset, q) => assetFleet.built(asset as Asset, q) });

const most = provide(mostUnits, {
  over: allAssets,
  value: (asset) => {
    const buildable = buildsAliveIn(assetStock, asset).reduce(
      (total, builder) => total + mostBuilt(assetStock, builder),
      0,
    );
    const potential = asset.get(max_potential);
    if (asset.capacity === 0) return initialUnits(asset) + buildable;
    const withinPotential =
      initialUnits(asset) + Math.min(buildable, (potential ?? Number.POSITIVE_INFINITY) / asset.capacity);
    return Math.min(
      withinPotential,
      (asset.get(assetMilestoneInput.columns.max_capacity) ?? Number.POSITIVE_INFINITY) / asset.capacity,
    );
  },
});

const withinPotential = rows<Asset>("max_potential", {
  about: "The built capacity that is alive stays within the potential (paper, eq. 6).",
  math: String.raw`\overline{F} \sum_{v = y - LT + 1}^{y} \overline{u}_v \le \overline{F}^{max}_y`,
  unit: "MW",
  wording: { binding: "is built to its potential" },
  over: allAssets,
  state: (asset, q) => {
    const potential = asset.get(max_potential);
    const alive = sum(...buildsAliveIn(assetStock, asset).map((builder) => assetFleet.built(builder, q)));
    return potential === undefined || alive.isEmpty ? undefined : atMost(alive.times(asset.capacity), potential);
  },
});

const fixedCost = cost<Holding<Asset>>("fixed", {
  about: "An asset's available units cost each year, at the rate of their vintage.",
  math: String.raw`C^{fix}\, \overline{F}\, U`,
  per: "year",
  over: (system) => assetFleet.holdings(system).filter(({ owner }) => isLimited(owner, capacity)),
  amount: (holding, q) =>
    unitsIn(holding, q).times(holding.owner.get(fixed_cost, holding.vintage) * holding.owner.capacity),
});

const hasSomethingToPayFor = check<Asset>({
  over: (system) => system.assets.filter((asset) => !hasUnits(asset) && asset.capacity === 0 && asset.get(fixed_cost)),
  run: (asset) => asset.warn(fixed_cost, `This has no effect, since ${asset} is a ${asset.type} and has no capacity.`),
});

const yearIsFilled = check<Asset>({
  over: (system) => system.assets.filter(assetStock.canBuild).slice(0, 1),
  run: (asset) => {
    const { hours, value } = asset.year;
    if (hours >= SHORT_YEAR) return;
    asset.warn(
      investable,
      `Investments are weighed against ${Number(hours.toPrecision(6))} ${hours === 1 ? "hour" : "hours"} of operation in ${value}, not a whole year. See the weights in rep_periods_mapping.`,
    );
  },
});

const capacities = capacityReport<Asset>(
  "MW",
  (system) => system.assets.filter((asset) => hasUnits(asset) && asset.capacity > 0),
  (asset, q) =>
    scaled(
      {
        initial: initialUnits(asset),
        built: assetFleet.built(asset, q),
        retired: assetFleet.retired(asset, q),
        available: q(availableUnits, asset),
      },
      asset.capacity,
    ),
);

export const assetPower = [
  ...assetFleet.declarations,
  available,
  built,
  most,
  withinPotential,
  fixedCost,
  hasSomethingToPayFor,
  yearIsFilled,
  capacities,
];
