import { consumer, producer } from "../support/cases.ts";

export const carriedCommitment = [
  {
    name: "commitment that runs on into the next year",
    system: {
      assets: {
        gas: producer({ unit_commitment: "3var", commitment_carry_over: true, min_up_time: 3, min_down_time: 2 }),
        town: consumer(5),
      },
      flows: { "gas>town": {} },
      years: [2030, 2040],
      timesteps: 3,
    },
    rows: {
      carried_units_on: [
        "[gas,2040,1:1]: -units_on[gas,2030,3:3] + units_on[gas,2040,1:1] - start_up[gas,2040,1:1] + shut_down[gas,2040,1:1] == 0",
      ],
      carried_min_up_time: [
        "[gas,2040,1:1]: -units_on[gas,2040,1:1] + start_up[gas,2030,2:2] + start_up[gas,2030,3:3] + start_up[gas,2040,1:1] <= 0",
        "[gas,2040,2:2]: -units_on[gas,2040,2:2] + start_up[gas,2030,3:3] + start_up[gas,2040,1:1] + start_up[gas,2040,2:2] <= 0",
      ],
      carried_min_down_time: [
        "[gas,2040,1:1]: units_on[gas,2040,1:1] + shut_down[gas,2030,3:3] + shut_down[gas,2040,1:1] <= 1",
      ],
    },
  },
];
