import {
  arrival,
  balance,
  check,
  column,
  columns,
  type Flow,
  hasOwnBalance,
  method,
  power,
  provide,
  type System,
} from "@tulipa-ts/model";

const milestoneInput = columns("flow_milestone", {
  delay: column.number({
    default: 0,
    min: 0,
    unit: "h",
    varies: true,
    about: "The time that the flow takes to arrive. Its limits, costs and results are those of what leaves.",
  }),
});
const flowInput = columns("flow", {
  delay_wraps: column.flag({
    default: true,
    standby: true,
    about: "What is under way at the end of a period arrives at its start. If false, it is lost.",
  }),
  delay_method: column.choice(["overlap", "sample"], {
    default: "overlap",
    standby: true,
    about:
      "With `overlap` a timestep receives all that left within its span, moved back by the delay. With `sample` it receives the power that left at the start of that span, which keeps the energy only between equal timesteps.",
  }),
});
const { delay } = milestoneInput.columns;
const { delay_wraps, delay_method } = flowInput.columns;

const delayedFlows = (system: System): Flow[] => system.flows.filter((flow) => flow.varying(delay) !== 0);

const arrivesLater = provide(arrival, {
  over: delayedFlows,
  value: (flow, q) =>
    q(power, flow).delayed(flow.varying(delay), {
      wraps: flow.get(delay_wraps),
      samples: flow.get(delay_method) === "sample",
    }),
});

const canBeDelayed = check<Flow>({
  over: delayedFlows,
  run: (flow, q) => {
    if (flow.follows(delay) && flow.get(delay_method) === "overlap")
      flow.refuse(delay_method, `The delay of ${flow} follows a profile, which needs the method "sample".`);
    if (flow.isTransport)
      flow.refuse(delay, `Running backwards, ${flow} would arrive before it left. Use a flow in each direction.`);
    if (!q(balance, flow.to) || (flow.to.type !== "storage" && q(hasOwnBalance, flow.to)))
      flow.refuse(
        delay,
        `${flow.to} has no ordinary balance for this flow to arrive in. Let it arrive at a hub first.`,
      );
  },
});

export const delays = method("delays", {
  about: "Flows that arrive later than they leave, as water does along a river.",
  inputs: [milestoneInput, flowInput],
  declarations: [arrivesLater, canBeDelayed],
});
