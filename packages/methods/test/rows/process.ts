import { consumer, producer } from "../support/cases.ts";

const converter = { type: "conversion", capacity: 10, initial_units: 1 };

export const ratios = [
  {
    name: "fixed ratios",
    system: {
      assets: { gas: producer(), chp: converter, pump: converter, town: consumer(1), heat: consumer(1) },
      flows: {
        "gas>chp": { input_ratio: 1 },
        "chp>town": { output_ratio: 0.4 },
        "chp>heat": { output_ratio: 0.5, output_ratio_profile: "p", partition: 2 },
        "town>pump": { input_ratio: 0.25, input_ratio_profile: "p" },
        "pump>heat": { output_ratio: -2, is_reversible: true, partition: 2 },
      },
      profiles: { p: [1, 0.5] },
    },
    rows: {
      flow_ratio: [
        "[chp,chp,heat,1:2]: flow[chp,heat,1:2] - 0.25 flow[gas,chp,1:1] - 0.125 flow[gas,chp,2:2] == 0",
        "[chp,chp,town,1:1]: flow[chp,town,1:1] - 0.4 flow[gas,chp,1:1] == 0",
        "[chp,chp,town,2:2]: flow[chp,town,2:2] - 0.4 flow[gas,chp,2:2] == 0",
        "[pump,town,pump,1:1]: flow[town,pump,1:1] - 0.25 throughput[pump,1:1] == 0",
        "[pump,town,pump,2:2]: flow[town,pump,2:2] - 0.125 throughput[pump,2:2] == 0",
        "[pump,pump,heat,1:2]: flow[pump,heat,1:2] + throughput[pump,1:1] + throughput[pump,2:2] == 0",
      ],
    },
  },
];
