import {
  type Asset,
  type Column,
  type Constraint,
  check,
  column,
  columns,
  type Flow,
  intake,
  method,
  output,
  power,
  type Query,
  relate,
  rows,
  type Sense,
  type Series,
} from "@tulipa-ts/model";

const flowInput = columns("flow_milestone", {
  max_flow: column.number({ unlimited: true, unit: "MW", varies: "partly", about: "The most that flows." }),
  min_flow: column.number({ unit: "MW", varies: "partly", about: "The least that flows." }),
});
const assetInput = columns("asset_milestone", {
  fixed_output: column.number({
    unit: "MW",
    varies: "partly",
    about: "The asset puts out exactly this; a store, this much more than it takes in.",
  }),
});
const { max_flow, min_flow } = flowInput.columns;
const { fixed_output } = assetInput.columns;

function limit(
  owner: Asset | Flow,
  rate: Series,
  sense: Sense,
  bound: Column<number | undefined>,
): Constraint | undefined {
  const grid = rate.grids.length > 0 ? rate.grid : owner.grid;
  const given = owner.partial(bound, grid);
  return given && relate(rate, sense, given.value).on(grid).where(given.mask);
}

const netOutput = (asset: Asset, q: Query): Series =>
  asset.type === "storage" ? q(output, asset).minus(q(intake, asset)) : q(output, asset);

const maxFlow = rows<Flow>("max_flow", {
  about: "A flow stays below its limit.",
  math: String.raw`f \le f^{max}`,
  unit: "MW",
  wording: { binding: "is at its max_flow" },
  over: (system) => system.flows,
  state: (flow, q) => limit(flow, q(power, flow), "<=", max_flow),
});

const minFlow = rows<Flow>("min_flow", {
  about: "A flow stays above its minimum.",
  math: String.raw`f \ge f^{min}`,
  unit: "MW",
  wording: { binding: "is at its min_flow" },
  over: (system) => system.flows,
  state: (flow, q) => limit(flow, q(power, flow), ">=", min_flow),
});

const fixedOutput = rows<Asset>("fixed_output", {
  about: "An asset's output, less a store's intake, is as it is set.",
  math: String.raw`\sum \kappa f^{out} - \sum \kappa f^{in} = F^{set}`,
  unit: "MW",
  wording: { binding: "is held at its fixed_output" },
  over: (system) => system.assets.filter((asset) => asset.varying(fixed_output) !== undefined),
  state: (asset, q) => limit(asset, netOutput(asset, q), "==", fixed_output),
});

const canRunBackwards = check<Flow>({
  over: (system) => system.flows.filter((flow) => !flow.isReversible && (flow.get(min_flow) ?? 0) < 0),
  run: (flow) =>
    flow.refuse(min_flow, `This is negative, and ${flow} cannot be. Set is_reversible to let it run backwards.`),
});

export const flowLimits = method("flow-limits", {
  about: "Limits in MW on any flow, and set outputs. None holds in a timestep where its profile is blank.",
  inputs: [flowInput, assetInput],
  declarations: [maxFlow, minFlow, fixedOutput, canRunBackwards],
});
