import { column, keys, partitionColumns, table } from "@tulipa-ts/model";

const reserve = column.text({ required: true, about: "The reserve product." });
const refers = [{ table: "reserve", by: ["reserve"] }];

export const products = table("reserve", {
  about: "The kinds of reserve.",
  key: { reserve },
  columns: {
    direction: column.choice(["up", "down"], {
      required: true,
      about: "Whether it stands ready to raise output or to lower it.",
    }),
    shortfall_cost: column.number({
      min: 0,
      unit: "cost/MW/h",
      about: "The cost of holding too little. Blank: none is allowed.",
    }),
    sustain_hours: column.number({
      default: 0,
      min: 0,
      unit: "h",
      standby: true,
      about: "A store must hold the energy, or the room, to deliver its offer for this long.",
    }),
    response_time: column.number({
      min: 0,
      unlimited: true,
      unit: "h",
      standby: true,
      about:
        "An asset with ramp rates offers no more than it can ramp in this time. Blank or `Inf`: its ramps do not limit it.",
    }),
  },
});

export const requirements = table("reserve_milestone", {
  about: "How much of each reserve is needed.",
  key: { reserve, milestone_year: keys.milestone_year },
  refers,
  columns: {
    requirement: column.number({ default: 0, min: 0, unit: "MW", about: "The reserve to hold." }),
    profile_name: column.text({ about: "A profile that multiplies the requirement." }),
  },
});

export const providers = table("assets_reserves", {
  about: "Which assets offer which reserves.",
  key: { asset: keys.asset, reserve },
  refers,
  columns: {
    cost: column.number({ default: 0, unit: "cost/MW/h", about: "The cost of holding the reserve." }),
    max_share: column.number({
      min: 0,
      about: "The largest offer, as a share of the capacity of the units that are on. Blank: no cap.",
    }),
    by_charging: column.flag({
      about: "A store may also deliver it by charging less, or more. If false, only by changing its discharge.",
    }),
  },
});

export const partitions = table("reserves_rep_periods_partitions", {
  about: "The blocks over which a requirement holds. Without a row: one for each timestep.",
  key: { reserve, milestone_year: keys.milestone_year, rep_period: keys.rep_period },
  refers,
  columns: partitionColumns,
});
