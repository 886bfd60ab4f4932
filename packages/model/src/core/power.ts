import { variables } from "../contract/declarations.ts";
import type { Flow } from "../system/graph.ts";
import { flowCommissions } from "../system/graph-tables.ts";

const { capacity_coefficient, conversion_coefficient } = flowCommissions.columns;

/** The mean power of a flow over each of its blocks. */
export const power = variables<Flow>("flow", {
  about:
    "The mean power of a flow over a block. It may be negative on a transport or reversible flow, or next to a transport asset.",
  unit: "MW",
  over: (system) => system.flows,
  define: (flow) => ({ grid: flow.grid, lower: flow.isReversible ? Number.NEGATIVE_INFINITY : 0 }),
  details: (flow) => ({
    capacity_coefficient: flow.get(capacity_coefficient),
    conversion_coefficient: flow.get(conversion_coefficient),
  }),
});
