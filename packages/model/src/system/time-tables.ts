import { column, keys, table } from "../tables/schema.ts";

const { milestone_year, rep_period } = keys;
const period = column.integer({
  required: true,
  min: 1,
  about: "A period of the timeframe: the year in calendar order.",
});
const profile_name = column.text({ required: true, about: "The name of a profile." });
const value = column.number({ required: true, about: "The profile's value, most often per unit." });

export const scenarioKey = column.integer({ default: 1, about: "The stochastic scenario." });

const DATE_ORDERS = ["day_first", "month_first", "year_first"] as const;

export const parameters = table("model_parameters", {
  about: "Settings of the whole study, in one row.",
  key: {},
  columns: {
    discount_rate: column.number({
      default: 0,
      above: -1,
      usualMax: 0.5,
      unit: "1/year",
      about: "The social discount rate, which brings every cost to `discount_year`.",
    }),
    discount_year: column.integer({
      about: "The year to which costs are discounted. Blank: the first milestone year.",
    }),
    time_zone: column.text({
      standby: true,
      about:
        "The clock of the results, and of time stamps without an offset: `Europe/Berlin`, `UTC` or `+01:00`. Blank: that of the stamps.",
    }),
    date_order: column.choice(DATE_ORDERS, {
      standby: true,
      about: "How to read dates such as `05/06/2024` in profiles. Needed only where the stamps do not show it.",
    }),
  },
});

export const repPeriods = table("rep_periods_data", {
  about: "The representative periods, and thereby the milestone years.",
  key: { milestone_year, rep_period },
  columns: {
    num_timesteps: column.integer({ default: 8760, min: 1, about: "The number of timesteps in the period." }),
    resolution: column.number({ default: 1, above: 0, unit: "h", about: "The length of a timestep." }),
    start: column.text({
      standby: true,
      about:
        "When the first timestep begins, such as `2024-06-15 17:00`. Blank: at the profiles' first time stamp, if any.",
    }),
  },
});

export const mapping = table("rep_periods_mapping", {
  about: "Which representative periods stand for each period of the timeframe. Their weights add up over it.",
  key: { milestone_year, scenario: scenarioKey, period, rep_period },
  columns: {
    weight: column.number({
      default: 1,
      min: 0,
      about: "How many times the representative period counts in this period.",
    }),
  },
});

export const timeframeData = table("timeframe_data", {
  about: "The lengths of the periods of the timeframe. Without a row, a period is as long as what it maps to.",
  key: { milestone_year, period },
  columns: {
    num_timesteps: column.integer({
      default: 8760,
      min: 1,
      standby: true,
      about: "The period's length, over which a seasonal store loses energy.",
    }),
    start: column.text({ standby: true, about: "When the period begins, such as `2024-06-15`." }),
  },
});

export const scenarios = table("stochastic_scenario", {
  about: "The scenarios of `rep_periods_mapping`. Without this table they are equally likely.",
  key: { scenario: column.integer({ required: true, about: "The stochastic scenario." }) },
  columns: {
    probability: column.number({
      default: 1,
      min: 0,
      max: 1,
      about: "How likely the scenario is. Probabilities add up to 1.",
    }),
    description: column.text({ descriptive: true, about: "What the scenario stands for." }),
  },
});

export const milestoneWeights = table("milestone_weights", {
  about:
    "How many years a milestone year stands for. Without a row: each year up to the next milestone, each discounted.",
  key: { milestone_year },
  columns: {
    weight: column.number({
      required: true,
      min: 0,
      unit: "years",
      about: "The year's operating and fixed costs count this many times, discounted from that year.",
    }),
    years: column.number({
      min: 0,
      unit: "years",
      standby: true,
      about: "How many times the year's emissions and energy count in a limit over the horizon. Blank: `weight`.",
    }),
  },
});

export const profiles = table("profiles_rep_periods", {
  about: "The values of the profiles, by timestep or by [time stamp](time.md#dates).",
  key: {
    profile_name,
    milestone_year,
    rep_period,
    timestep: column.integer({ required: true, min: 1, about: "The timestep within the period, from 1." }),
  },
  columns: { value },
});

export const profileSources = table("profile_sources", {
  about: "How to read the time stamps of one table of profiles, where they do not show it themselves.",
  key: { table: column.text({ required: true, about: "The table or its file, such as `profiles-solar`." }) },
  columns: {
    time_zone: column.text({
      standby: true,
      about: "The zone of its stamps without an offset. Blank: as its header says, or else `model_parameters`.",
    }),
    date_order: column.choice(DATE_ORDERS, { standby: true, about: "As in `model_parameters`, for this table." }),
    time_column: column.text({ standby: true, about: "The column to read, if several hold stamps." }),
    stamps_mark: column.choice(["start", "end"], {
      standby: true,
      about:
        "Which end of its step a stamp is. Blank: the start, unless the header or a stamp of 24:00 says otherwise.",
    }),
  },
});

export const timeframeProfiles = table("profiles_timeframe", {
  about: "The values of the profiles over the timeframe, by period.",
  key: { profile_name, milestone_year, period },
  columns: { value },
});
