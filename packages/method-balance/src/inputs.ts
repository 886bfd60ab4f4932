import { column, columns, profileType } from "@tulipa-ts/model";

const SENSES = ["==", ">=", "<="] as const;

export const assetInput = columns("asset", {
  balance_sense: column.choice(SENSES, {
    about:
      "What enters, against what leaves. Blank: `consumer_balance_sense` for a consumer, no balance for a producer, otherwise `==`.",
  }),
  consumer_balance_sense: column.choice(SENSES, {
    default: "==",
    about: "A consumer's net inflow, against its demand.",
  }),
  balance_resolution: column.choice(["finest", "coarsest"], {
    about:
      "The `finest` of its flows' partitions, or the `coarsest` of those and its own. Blank: `finest` for a consumer, hub or transport asset; `coarsest` for a producer or store; for a conversion asset, the coarsest of its flows alone.",
  }),
});

export const milestoneInput = columns("asset_milestone", {
  peak_production: column.number({
    default: 0,
    min: 0,
    unit: "MW",
    about: "Enters the asset's balance, times its `production` profile.",
  }),
});

export const commissionInput = columns("asset_commission", {
  conversion_efficiency: column.number({
    default: 1,
    min: 0,
    usualMax: 10,
    varies: true,
    about: "Multiplies a conversion asset's inflow.",
  }),
});

export const flowInput = columns("flow_commission", {
  storage_coefficient: column.number({
    default: 1,
    min: 0,
    about: "Weights the flow in a store's balance: 0 leaves out a by-product such as CO2. A column of v0.23.",
  }),
  output_efficiency: column.number({
    default: 1,
    above: 0,
    usualMax: 10,
    varies: true,
    about: "Divides the flow in the balance of the asset that it leaves (the paper's η).",
  }),
});

export const productionProfile = profileType(
  "assets_profiles",
  "production",
  "Multiplies `peak_production`. Without it: 1.",
);
