import { producer, store } from "../support/cases.ts";

const town = { type: "hub" };
const required = (...names) => names.map((reserve) => ({ reserve, milestone_year: 2030, requirement: 1 }));

export const reserves = [
  {
    name: "a store that offers by charging",
    system: {
      assets: { tank: store({ charging_availability: 0.8, charging_availability_profile: "p" }), town },
      flows: { "tank>town": {}, "town>tank": {} },
      profiles: { p: [0.5] },
      timesteps: 1,
      reserve: [
        { reserve: "less", direction: "down" },
        { reserve: "more", direction: "up" },
      ],
      reserve_milestone: required("less", "more"),
      assets_reserves: ["less", "more"].map((reserve) => ({ asset: "tank", reserve, by_charging: true })),
    },
    rows: {
      max_output: ["[tank,1:1]: flow[tank,town,1:1] + reserve[tank,more,1:1] - reserve_by_charging[tank,up,1:1] <= 10"],
      min_output: [
        "[tank,1:1]: flow[tank,town,1:1] - reserve[tank,less,1:1] + reserve_by_charging[tank,down,1:1] >= 0",
      ],
      reserve_charging_part: [
        "[tank,up,1:1]: -reserve[tank,more,1:1] + reserve_by_charging[tank,up,1:1] <= 0",
        "[tank,down,1:1]: -reserve[tank,less,1:1] + reserve_by_charging[tank,down,1:1] <= 0",
      ],
      reserve_charging_room: [
        "[tank,up,1:1]: -flow[town,tank,1:1] + reserve_by_charging[tank,up,1:1] <= 0",
        "[tank,down,1:1]: flow[town,tank,1:1] + reserve_by_charging[tank,down,1:1] <= 4",
      ],
    },
  },
  {
    name: "reserves that are due within a ramp",
    system: {
      assets: { coal: producer({ ramping: true, max_ramp_up: 0.4, max_ramp_down: 1 }), town },
      flows: { "coal>town": {} },
      timesteps: 1,
      reserve: [
        { reserve: "fast", direction: "up", response_time: 0.25 },
        { reserve: "slow", direction: "up", response_time: 1 },
      ],
      reserve_milestone: required("fast", "slow"),
      assets_reserves: ["fast", "slow"].map((reserve) => ({ asset: "coal", reserve })),
    },
    rows: {
      reserve_response: [
        "[coal,up,0.25,1:1]: reserve[coal,fast,1:1] <= 1",
        "[coal,up,1,1:1]: reserve[coal,fast,1:1] + reserve[coal,slow,1:1] <= 4",
      ],
    },
  },
];
