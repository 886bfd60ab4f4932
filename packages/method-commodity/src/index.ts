import {
  check,
  column,
  columns,
  commodityUse,
  cost,
  extraFuel,
  type Flow,
  method,
  profileType,
} from "@tulipa-ts/model";

const input = columns("flow_milestone", {
  commodity_price: column.number({
    default: 0,
    unit: "cost/MWh",
    about: "The price of the commodity that is bought for the flow, which is the flow over `producer_efficiency`.",
  }),
});
const { commodity_price } = input.columns;

const priceProfile = profileType("flows_profiles", "commodity_price", "Multiplies `commodity_price`. Without it: 1.");

const fuelCost = cost<Flow>("fuel", {
  about: "The commodity that a flow uses is bought at its price.",
  math: String.raw`C^{com}\, \tilde{C}^{com} f / \eta^{pr}`,
  per: "hour",
  over: (system) => system.flows.filter((flow) => flow.get(commodity_price) !== 0),
  amount: (flow, q) =>
    q(commodityUse, flow)
      .times(flow.get(commodity_price))
      .times(flow.profile(priceProfile) ?? 1),
});

const profileHasPrice = check<Flow>({
  over: (system) => system.flows.filter((flow) => flow.get(commodity_price) === 0 && flow.profile(priceProfile)),
  run: (flow) =>
    flow.refuse(
      commodity_price,
      `This is 0 in ${flow.year.value}, so the commodity_price profile of ${flow} would multiply nothing.`,
    ),
});

const extraFuelHasPrice = check<Flow>({
  over: (system) => system.flows.filter((flow) => flow.from.type === "producer" && flow.get(commodity_price) === 0),
  run: (flow, q) => {
    if (!q(extraFuel, flow.from).isEmpty)
      flow.warn(
        commodity_price,
        `This is 0 in ${flow.year.value}, so the fuel for starting ${flow.from} costs nothing.`,
      );
  },
});

export const commodityPrices = method("commodity-prices", {
  about: "The cost of the fuel behind a flow.",
  inputs: [input, priceProfile],
  declarations: [fuelCost, profileHasPrice, extraFuelHasPrice],
});
