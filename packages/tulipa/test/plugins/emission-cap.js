import { atMost, check, column, columns, keys, method, power, report, rows, sum, table } from "@tulipa-ts/tulipa";

const factors = columns("flow_milestone", {
  emission_factor: column.number({ default: 0, unit: "t/MWh", about: "What the flow emits." }),
});
const caps = table("emission_caps", {
  about: "The most that may be emitted in a year.",
  key: { milestone_year: keys.milestone_year },
  columns: { cap: column.number({ required: true, min: 0, unit: "t", about: "The cap." }) },
});
const { emission_factor } = factors.columns;

const emitters = (year, system) => system.flows.filter((flow) => flow.year === year && flow.get(emission_factor) !== 0);

function emissions(year, q) {
  const rates = emitters(year, q.system).map((flow) => q(power, flow).times(flow.get(emission_factor)));
  return year.total(sum(...rates));
}

const withinCap = rows("emission_cap", {
  about: "A year's emissions stay within its cap.",
  math: String.raw`\sum_k W_k \sum_b h \sum_f e_f f \le E`,
  unit: "t",
  wording: { binding: "is at its emission cap" },
  // A looser cap lowers the cost, so the price is minus the dual.
  price: { table: "emission_prices", sign: -1 },
  over: (system) => system.years,
  state: (year, q) => {
    const [entry] = q.system.entries(caps, year.value);
    return entry && atMost(emissions(year, q), entry.get(caps.columns.cap));
  },
});

const emitsOneWay = check({
  over: (system) => system.flows.filter((flow) => flow.isReversible && flow.get(emission_factor) !== 0),
  run: (flow) => flow.refuse(emission_factor, `Running ${flow} backwards would undo emissions.`),
});

const yearlyEmissions = report("emissions", {
  columns: { emitted: "Tonnes a year." },
  over: (system) => system.years,
  row: (year, { q }) => ({ emitted: emissions(year, q) }),
});

export default method("emission-cap", {
  about: "A yearly cap on emissions.",
  inputs: [factors, caps],
  declarations: [withinCap, emitsOneWay, yearlyEmissions],
});
