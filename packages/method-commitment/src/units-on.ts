import {
  type Asset,
  atLeast,
  atMost,
  availableUnits,
  check,
  cost,
  hasVintages,
  isCommitted,
  mostUnits,
  provide,
  type Query,
  rows,
  type Series,
  type System,
  sum,
  type Variables,
  variables,
} from "@tulipa-ts/model";
import { isCyclic } from "./clock.ts";
import { assetInput, milestoneInput } from "./inputs.ts";

const { unit_commitment, unit_commitment_integer, switched_as_one } = assetInput.columns;
const { units_on_cost, must_run, initial_units_on } = milestoneInput.columns;

export const committedAssets = (system: System): Asset[] =>
  system.assets.filter((asset) => asset.get(unit_commitment) !== "none");

/** Variables that count an asset's units, in each of its own blocks. */
export function unitCount(name: string, about: string, over: (system: System) => Asset[]): Variables<Asset> {
  return variables<Asset>(name, {
    about,
    unit: "units",
    over,
    define: (asset) => ({ grid: asset.grid, integer: asset.get(unit_commitment_integer) }),
    details: (asset) => ({ unit_commitment_integer: asset.get(unit_commitment_integer) }),
  });
}

export const unitsOn = unitCount("units_on", "The units of an asset that are on.", committedAssets);

const committed = provide(isCommitted, { over: committedAssets, value: () => true });

/** What can be switched: the available units, or one status for them all. */
export function switchable(asset: Asset, q: Query): Series {
  return asset.get(switched_as_one) ? sum(1) : q(availableUnits, asset);
}

export function mostSwitchable(asset: Asset, q: Query): number {
  return asset.get(switched_as_one) ? 1 : q(mostUnits, asset);
}

/** In a year in which the asset has no units, none were on. */
export function initiallyOn(asset: Asset, q: Query): number | undefined {
  const units = asset.get(initial_units_on);
  return units !== undefined && mostSwitchable(asset, q) === 0 ? 0 : units;
}

const withinAvailable = rows<Asset>("limit_units_on", {
  about: "No more units are on than are available (paper, eq. 5 and 7).",
  math: String.raw`u \le U`,
  unit: "units",
  wording: { binding: "has all its units on" },
  over: committedAssets,
  state: (asset, q) => atMost(q(unitsOn, asset), switchable(asset, q)),
  storedAs: (asset, q) => ({
    table: `limit_units_on_${q(hasVintages, asset) ? "compact" : "aggregated"}_vintage_method`,
  }),
});

const mustRun = rows<Asset>("must_run", {
  about: "With `must_run`, all units are on.",
  math: String.raw`u \ge U`,
  unit: "units",
  wording: { binding: "must run" },
  over: (system) => committedAssets(system).filter((asset) => asset.get(must_run)),
  state: (asset, q) => atLeast(q(unitsOn, asset), switchable(asset, q)),
});

const noLoadCost = cost<Asset>("no_load", {
  about: "A unit that is on costs, whatever it puts out.",
  math: "C^{on} u",
  per: "hour",
  over: committedAssets,
  amount: (asset, q) => q(unitsOn, asset).times(asset.varying(units_on_cost)),
});

const typeFits = check<Asset>({
  over: committedAssets,
  run: (asset) => {
    if (asset.type === "hub") asset.refuse(unit_commitment, `${asset} is a hub, which has no units to switch.`);
    if (asset.type === "storage")
      asset.warn(unit_commitment, `This limits what ${asset} puts out. TulipaEnergyModel.jl does not commit stores.`);
  },
});

const initialStateFits = check<Asset>({
  over: committedAssets,
  run: (asset, q) => {
    const [units, most] = [initiallyOn(asset, q), mostSwitchable(asset, q)];
    if (units === undefined) return;
    if (isCyclic(asset))
      asset.refuse(initial_units_on, `${asset} has cyclic_operation, so each period starts as it ends.`);
    else if (units > most) asset.refuse(initial_units_on, `${asset} has no more than ${most} to switch.`);
    else if (asset.get(unit_commitment_integer) && !Number.isInteger(units))
      asset.refuse(initial_units_on, `The units of ${asset} are switched whole.`);
  },
});

export const basic = [unitsOn, committed, withinAvailable, mustRun, noLoadCost, typeFits, initialStateFits];
