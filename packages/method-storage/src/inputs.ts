import { column, columns, profileType } from "@tulipa-ts/model";

export const assetInput = columns("asset", {
  bound_within_periods: column.flag({
    about:
      "Keeps a seasonal store between empty and full within each period too, and not only between periods. With self-discharge, or a period that mixes representative periods, it errs on the safe side.",
  }),
  inter_period_storage_level_bounds: column.choice(["inter_period_only", "inter_and_intra_rep_period", "none"], {
    default: "inter_period_only",
    about:
      "Where a seasonal store's highest and lowest levels hold: between periods; within them too, more cautiously than by `bound_within_periods`; or nowhere, but for 0 between periods. A column of v0.23.",
  }),
});

export const milestoneInput = columns("asset_milestone", {
  initial_storage_level: column.number({
    unit: "MWh",
    varies: true,
    about:
      "The level at the start of each period, or of the year for a seasonal store. Blank: it starts where it ends.",
  }),
  initial_storage_share: column.number({
    min: 0,
    max: 1,
    about:
      "The initial level as a share of the energy capacity, also of what is built. Give this or `initial_storage_level`.",
  }),
  final_storage_level: column.number({
    unit: "MWh",
    about: "The level that `storage_end` holds the store to. Blank: the initial level, if it has one.",
  }),
  storage_end: column.choice(["at_least", "equal", "free"], {
    default: "at_least",
    about: "The level at the end of each period, or of the year for a seasonal store, against the final level.",
  }),
  storage_carry_over: column.flag({
    about:
      "The years in which this is true are one run: each starts where the one before ended. The first starts at its initial level, or else where the last ends, and `storage_end` applies to the last.",
  }),
  max_storage_level: column.number({
    default: 1,
    usualMax: 1,
    varies: true,
    about: "The highest level, as a share of the energy capacity.",
  }),
  min_storage_level: column.number({
    default: 0,
    usualMax: 1,
    varies: true,
    about: "The lowest level, as a share of the energy capacity. Only a negative cell lets the level go below zero.",
  }),
  fixed_storage_level: column.number({
    unit: "MWh",
    varies: "partly",
    about: "The level at the end of a timestep.",
  }),
  storage_level_cost: column.number({
    default: 0,
    unit: "cost/MWh/h",
    varies: true,
    about: "The cost of holding energy, paid on the level at the end of each block.",
  }),
  spill_cost: column.number({
    unit: "cost/MWh",
    varies: true,
    about: "The cost of letting `storage_inflows` pass unused. Blank: they cannot be spilled.",
  }),
  storage_inflows: column.number({
    default: 0,
    min: 0,
    unit: "MWh",
    about: "What enters a store in each timestep, times its `inflows` profile.",
  }),
});

export const commissionInput = columns("asset_commission", {
  storage_loss_from_stored_energy: column.number({
    default: 0,
    min: 0,
    max: 1,
    unit: "1/h",
    varies: true,
    about: "The share of its level that a store loses each hour.",
  }),
});

export const inflowsProfile = profileType("assets_profiles", "inflows", "Multiplies `storage_inflows`. Without it: 0.");

const MOST = "Multiplies `max_storage_level`, between periods.";
const LEAST = "Multiplies `min_storage_level`, between periods, or is that share if its cell is blank.";
export const maxSeasonProfile = profileType("assets_timeframe_profiles", "max_storage_level", MOST);
export const minSeasonProfile = profileType("assets_timeframe_profiles", "min_storage_level", LEAST);
