import {
  builtUnits,
  check,
  coreColumns,
  cost,
  type Flow,
  provide,
  type System,
  sum,
  transportUnits,
} from "@tulipa-ts/model";
import { capacityReport, scaled } from "./capacity-report.ts";
import { fleet } from "./fleet.ts";
import { flowCommissionInput, flowInput, flowMilestoneInput, flowUnitsInput } from "./inputs.ts";
import { holdingsOf, type Stock } from "./stock.ts";

const { initial_export_units, initial_import_units } = coreColumns.flow_both;
const { investable } = flowMilestoneInput.columns;

const lines = (system: System): Flow[] => system.flows.filter((flow) => flow.isTransport);

const lineStock: Stock<Flow> = {
  names: { built: "flows_investment", retired: "flows_decommission", what: "a transport flow", unit: "MW" },
  owners: lines,
  unitSize: (flow) => flow.capacity,
  // A unit is built and retired in both directions at once, so the weaker direction limits retirement.
  initial: (flow) => Math.min(flow.get(initial_export_units), flow.get(initial_import_units)),
  vintages: () => undefined,
  canBuild: (flow) => flow.get(investable),
  canRetire: (flow) => flow.get(flowUnitsInput.columns.decommissionable),
  columns: {
    size: coreColumns.flow.capacity,
    integer: flowInput.columns.investment_integer,
    least: flowCommissionInput.columns.investment_min_limit,
    limit: flowCommissionInput.columns.investment_limit,
    cost: flowCommissionInput.columns.investment_cost,
    fixedCost: flowCommissionInput.columns.fixed_cost,
    technicalLifetime: flowInput.columns.technical_lifetime,
    economicLifetime: flowInput.columns.economic_lifetime,
    rate: flowInput.columns.discount_rate,
    expire: flowInput.columns.initial_units_expire,
  },
};

const lineFleet = fleet(lineStock);

const units = provide(transportUnits, {
  over: lines,
  value: (flow, q) => {
    const change = sum(...holdingsOf(lineStock, flow).map((holding) => lineFleet.change(holding, q)));
    return { export: change.plus(flow.get(initial_export_units)), import: change.plus(flow.get(initial_import_units)) };
  },
});

const built = provide(builtUnits, { over: lines, value: (flow, q) => lineFleet.built(flow as Flow, q) });

const fixedCost = cost<Flow>("fixed", {
  about: "A transport flow's available units cost each year, half for each direction.",
  math: String.raw`C^{fix}\, \overline{F}\, (U^{ex} + U^{im}) / 2`,
  per: "year",
  over: lines,
  amount: (flow, q) => {
    const available = q(transportUnits, flow);
    return available.export
      .plus(available.import)
      .times((flow.get(flowCommissionInput.columns.fixed_cost) * flow.capacity) / 2);
  },
});

const onlyLinesAreBuilt = check<Flow>({
  over: (system) => system.flows.filter((flow) => !flow.isTransport && flow.get(investable)),
  run: (flow) => flow.refuse(investable, `Only transport flows can be built, and is_transport is false for ${flow}.`),
});

const capacities = capacityReport<Flow>("MW", lines, (flow, q) =>
  scaled(
    {
      initial: flow.get(initial_export_units),
      built: lineFleet.built(flow, q),
      retired: lineFleet.retired(flow, q),
      available: q(transportUnits, flow).export,
    },
    flow.capacity,
  ),
);

export const transportLines = [...lineFleet.declarations, units, built, fixedCost, onlyLinesAreBuilt, capacities];
