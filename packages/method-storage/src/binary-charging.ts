import {
  type Asset,
  atMost,
  availability,
  builtUnits,
  type Constraint,
  chargingAvailability,
  check,
  coarsestGrid,
  column,
  columns,
  intake,
  method,
  mostUnits,
  output,
  type Query,
  rows,
  type Series,
  type System,
  sum,
  variables,
} from "@tulipa-ts/model";
import { stores } from "./store.ts";

const input = columns("asset", {
  use_binary_storage_method: column.choice(["binary", "relaxed_binary"], {
    about:
      "Keeps a store from charging and discharging at once. `relaxed_binary` lets it share a block between the two.",
  }),
});
const { use_binary_storage_method: mode } = input.columns;

const switchedStores = (system: System): Asset[] =>
  stores(system).filter((asset) => asset.get(mode) && asset.inflows.length > 0 && asset.outflows.length > 0);

const isCharging = variables<Asset>("is_charging", {
  about: "1 where a store may charge, and 0 where it may discharge.",
  unit: "1",
  over: switchedStores,
  define: (asset) => ({
    grid: coarsestGrid([...asset.inflows, ...asset.outflows].map((flow) => flow.grid)),
    upper: 1,
    integer: asset.get(mode) === "binary",
  }),
  details: (asset) => ({ use_binary_storage_method: asset.get(mode) }),
});

function within(flows: Series, share: Series, asset: Asset, q: Query): Constraint {
  return atMost(flows, share.times(asset.capacity * q(mostUnits, asset))).on(flows.grid);
}

/** TulipaEnergyModel.jl's names, down to the doubled underscore in one of them. */
function storedAs(way: "incoming" | "outgoing", asset: Asset, q: Query): { table: string; dual: string } {
  const isInvestable = !q(builtUnits, asset).isKnown;
  const name = `aggregated_vintage_method_${isInvestable ? "" : "non_"}investable_storage_with_binary`;
  const suffix = isInvestable ? `_and_${way === "incoming" ? "_" : ""}with_investment_limit` : "";
  return {
    table: `capacity_${way}_${name}`,
    dual: `max_${way === "incoming" ? "input" : "output"}_flows_limit_${name}${suffix}`,
  };
}

const charge = rows<Asset>("charge_when_charging", {
  about: "A store takes nothing in while it is set to discharge.",
  math: String.raw`\sum \kappa f^{in} \le \overline{F}\, U^{most}\, \tilde{F}^{max}\, z`,
  unit: "MW",
  over: switchedStores,
  state: (asset, q) => within(q(intake, asset), q(isCharging, asset).times(q(chargingAvailability, asset)), asset, q),
  storedAs: (asset, q) => storedAs("incoming", asset, q),
});

const discharge = rows<Asset>("discharge_when_discharging", {
  about: "A store puts nothing out while it is set to charge.",
  math: String.raw`\sum \kappa f^{out} \le \overline{F}\, U^{most}\, \tilde{F}^{max}\, (1 - z)`,
  unit: "MW",
  over: switchedStores,
  state: (asset, q) =>
    within(q(output, asset), sum(1).minus(q(isCharging, asset)).times(q(availability, asset)), asset, q),
  storedAs: (asset, q) => storedAs("outgoing", asset, q),
});

const isBounded = check<Asset>({
  over: switchedStores,
  run: (asset, q) => {
    if (Number.isFinite(q(mostUnits, asset)) && !asset.isUnlimited("power")) return;
    asset.refuse(
      mode,
      `This needs a bound on the capacity of ${asset} in ${asset.year.value}. Give it an investment_limit.`,
    );
  },
});

export const binaryCharging = method("binary-charging", {
  about: "Stores that charge or discharge, never both.",
  inputs: [input],
  declarations: [isCharging, charge, discharge, isBounded],
});
