import {
  type Asset,
  availableUnits,
  type Column,
  energyCapacity,
  type Flow,
  type Operand,
  type Query,
  type Rows,
  relate,
  rows,
  type Series,
  type System,
  sum,
  transportUnits,
} from "@tulipa-ts/model";
import { assetMilestoneInput, flowMilestoneInput } from "./inputs.ts";
import { hasUnits } from "./power.ts";
import type { Owner } from "./stock.ts";

const asset = assetMilestoneInput.columns;
const line = flowMilestoneInput.columns;

interface Bounded<O extends Owner> extends Pick<Rows<O>, "unit" | "over"> {
  readonly name: string;
  readonly what: string;
  readonly symbol: string;
  readonly least: Column<number | undefined>;
  readonly most: Column<number | undefined>;
  amount(owner: O, q: Query): Series;
  /** What the bound is a multiple of. Default 1. */
  per?(owner: O, q: Query): Operand;
}

function bounds<O extends Owner>({ name, what, symbol, least, most, amount, per, ...scope }: Bounded<O>): Rows<O>[] {
  return (["min", "max"] as const).map((side) => {
    const [column, sense, word] = side === "min" ? ([least, ">=", "least"] as const) : ([most, "<=", "most"] as const);
    return rows<O>(`${side}_${name}`, {
      ...scope,
      about: `${what} is at ${word} \`${column.name}\`.`,
      math: `${symbol} ${side === "min" ? "\\ge" : "\\le"} b^{${side}}`,
      wording: { binding: `is at its ${column.name}` },
      state: (owner, q) => {
        const bound = owner.get(column);
        if (bound === undefined || bound === Number.POSITIVE_INFINITY) return undefined;
        if (side === "max" && bound < (owner.get(least) ?? 0))
          owner.refuse(most, `This is less than the ${least.name} of ${owner}.`);
        return relate(amount(owner, q), sense, sum(per?.(owner, q) ?? 1).times(bound));
      },
    });
  });
}

const limitedAssets = (system: System): Asset[] =>
  system.assets.filter((one) => hasUnits(one) && !one.isUnlimited("power"));
const limitedStores = (system: System): Asset[] =>
  system.assets.filter((one) => one.type === "storage" && !one.isUnlimited("energy"));
const installed = (owner: Asset, q: Query): Series => q(availableUnits, owner).times(owner.capacity);

export const capacityBounds = [
  ...bounds<Asset>({
    name: "capacity",
    what: "An asset's capacity",
    symbol: String.raw`\overline{F}\, U`,
    unit: "MW",
    least: asset.min_capacity,
    most: asset.max_capacity,
    over: limitedAssets,
    amount: installed,
  }),
  ...bounds<Asset>({
    name: "energy_capacity",
    what: "A store's energy capacity",
    symbol: String.raw`\overline{S}`,
    unit: "MWh",
    least: asset.min_energy_capacity,
    most: asset.max_energy_capacity,
    over: limitedStores,
    amount: (store, q) => q(energyCapacity, store),
  }),
  ...bounds<Asset>({
    name: "storage_duration",
    what: "A store's energy capacity over its power",
    symbol: String.raw`\overline{S} / (\overline{F}\, U)`,
    unit: "MWh",
    least: asset.min_storage_duration,
    most: asset.max_storage_duration,
    over: (system) => limitedStores(system).filter((store) => !store.isUnlimited("power")),
    amount: (store, q) => q(energyCapacity, store),
    per: installed,
  }),
  ...bounds<Flow>({
    name: "transport_capacity",
    what: "A transport flow's export capacity",
    symbol: String.raw`\overline{F}\, U^{ex}`,
    unit: "MW",
    least: line.min_capacity,
    most: line.max_capacity,
    over: (system) => system.flows.filter((flow) => flow.isTransport),
    amount: (flow, q) => q(transportUnits, flow).export.times(flow.capacity),
  }),
];
