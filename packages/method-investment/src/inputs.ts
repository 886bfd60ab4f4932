import { column, columns } from "@tulipa-ts/model";

const lifetimes = {
  technical_lifetime: column.number({
    default: 1,
    min: 0,
    unit: "years",
    standby: true,
    about: "A unit that is built is available in each milestone year in which it is younger than this.",
  }),
  economic_lifetime: column.number({
    default: 1,
    min: 0,
    unit: "years",
    standby: true,
    about: "How long it is paid off over. What is unpaid after the last milestone year is salvaged.",
  }),
  discount_rate: column.number({
    default: 0,
    min: 0,
    usualMax: 0.5,
    unit: "1/year",
    standby: true,
    about: "The interest on that annuity.",
  }),
  investment_integer: column.flag({ standby: true, about: "Units are built and retired whole." }),
};

const costs = {
  investment_cost: column.number({
    default: 0,
    unit: "cost/MW",
    standby: true,
    about: "The overnight cost of building.",
  }),
  investment_min_limit: column.number({
    default: 0,
    min: 0,
    unit: "MW",
    about: "The least that is built in that year. A column of v0.23.",
  }),
  investment_limit: column.number({
    min: 0,
    unlimited: true,
    unit: "MW",
    standby: true,
    about: "The most that can be built in that year. Blank: no limit.",
  }),
};

const EXPIRY =
  "A fall in the initial units from one year to the next is the end of their life, oldest first, so those retired earlier do not leave again. If false, a retired initial unit is subtracted in every later year.";

const capacityBounds = {
  min_capacity: column.number({
    min: 0,
    unit: "MW",
    about: "The least capacity that is available in this year, initial units included.",
  }),
  max_capacity: column.number({ min: 0, unlimited: true, unit: "MW", about: "Likewise, the most." }),
};

const investable = column.flag({ about: "Units can be built in this year." });
const decommissionable = column.flag({ standby: true, about: "Units can be retired in this year." });

export const assetInput = columns("asset", {
  ...lifetimes,
  initial_units_expire: column.flag({ default: true, standby: true, about: EXPIRY }),
  vintage_method: column.choice(["aggregated", "compact_profiles", "compact_efficiencies"], {
    default: "aggregated",
    about:
      "`aggregated` treats all units alike. With `compact_profiles` each vintage has its own availability and fixed cost; with `compact_efficiencies` also its own flows and `producer_efficiency`.",
  }),
  storage_method_energy: column.choice(["none", "optimize_storage_capacity", "use_fixed_energy_to_power_ratio"], {
    default: "none",
    about: "How a store's energy capacity grows: not at all, as an investment of its own, or with its power.",
  }),
  energy_to_power_ratio: column.number({
    default: 0,
    min: 0,
    unit: "h",
    about: "The energy that comes with each MW, under `use_fixed_energy_to_power_ratio`.",
  }),
  investment_integer_storage_energy: column.flag({
    standby: true,
    about: "Storage units are built and retired whole.",
  }),
});

export const assetMilestoneInput = columns("asset_milestone", {
  investable,
  min_available_units: column.number({
    min: 0,
    about: "The fewest units that exist in this year, initial ones included. A column of v0.23.",
  }),
  max_available_units: column.number({ min: 0, unlimited: true, about: "Likewise, the most." }),
  max_potential: column.number({
    min: 0,
    unit: "MW",
    standby: true,
    about:
      "The most built capacity that is alive in this year. Initial units do not count, and retired ones do until their lifetime ends.",
  }),
  ...capacityBounds,
  min_energy_capacity: column.number({
    min: 0,
    unit: "MWh",
    about: "The least energy capacity that a store has in this year.",
  }),
  max_energy_capacity: column.number({ min: 0, unlimited: true, unit: "MWh", about: "Likewise, the most." }),
  min_storage_duration: column.number({
    min: 0,
    unit: "h",
    about: "The least energy capacity of a store for each MW.",
  }),
  max_storage_duration: column.number({ min: 0, unlimited: true, unit: "h", about: "Likewise, the most." }),
});

export const assetCommissionInput = columns("asset_commission", {
  ...costs,
  salvage_value: column.number({
    unit: "cost/MW",
    standby: true,
    about: "Taken off `investment_cost`. Blank: what is unpaid of the annuity after the last milestone year.",
  }),
  fixed_cost: column.number({ default: 0, unit: "cost/MW/year", about: "Paid on the available capacity." }),
  investment_cost_storage_energy: column.number({
    default: 0,
    unit: "cost/MWh",
    standby: true,
    about: "The overnight cost of building, under `optimize_storage_capacity`.",
  }),
  investment_min_limit_storage_energy: column.number({
    default: 0,
    min: 0,
    unit: "MWh",
    about: "The least that is built in that year. A column of v0.23.",
  }),
  investment_limit_storage_energy: column.number({
    min: 0,
    unlimited: true,
    unit: "MWh",
    standby: true,
    about: "The most that can be built in that year. Blank: no limit.",
  }),
  fixed_cost_storage_energy: column.number({
    default: 0,
    unit: "cost/MWh/year",
    standby: true,
    about: "Paid on the available storage units.",
  }),
});

export const assetUnitsInput = columns("asset_both", { decommissionable });

export const flowInput = columns("flow", {
  ...lifetimes,
  // False by default, since an optimum that TulipaEnergyModel.jl publishes depends on it.
  initial_units_expire: column.flag({ standby: true, about: EXPIRY }),
});
export const flowMilestoneInput = columns("flow_milestone", { investable, ...capacityBounds });
export const flowUnitsInput = columns("flow_both", { decommissionable });

export const flowCommissionInput = columns("flow_commission", {
  ...costs,
  fixed_cost: column.number({
    default: 0,
    unit: "cost/MW/year",
    about: "Paid on the mean of a transport flow's export and import capacity.",
  }),
});

export const parameterInput = columns("model_parameters", {
  annuity: column.choice(["start_of_year", "end_of_year"], {
    default: "start_of_year",
    standby: true,
    about:
      "When each payment on an investment falls. `end_of_year` is as in PyPSA and a spreadsheet's PMT, and is dearer by a year's interest. In a case of v0.23 it is the default.",
  }),
  salvage_formula: column.choice(["annuity", "tulipa_v0.22"], {
    standby: true,
    about:
      "`annuity` discounts a salvage value to the year of building. `tulipa_v0.22` discounts it by one year only, as that version's code does. Blank: `annuity`, with a warning where the two differ.",
  }),
});
