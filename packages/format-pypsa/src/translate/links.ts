import type { Component } from "../network/component.ts";
import { collapsed, isEverNegative, negated, over, some, type Values, valueAt } from "../network/values.ts";
import type { Element } from "./draft.ts";
import { translateOperation } from "./operation.ts";
import type { Port, Translation } from "./translation.ts";

interface Delay {
  readonly length: number;
  readonly isCyclic: boolean;
  readonly sources: Int32Array;
}

/** A link has `efficiency` and `delay` for port 1, and `efficiency2` and `delay2` for port 2. */
const attributeOf = ({ list }: Component, stem: string, port: string): string =>
  list === "links" && port === "1" ? stem : `${stem}${port}`;

const rateAttribute = (component: Component, port: string): string =>
  attributeOf(component, component.list === "links" ? "efficiency" : "rate", port);

function portsOf(component: Component): string[] {
  const further = component.columns.flatMap((column) => /^bus([2-9]|[1-9]\d+)$/.exec(column)?.[1] ?? []);
  return ["0", "1", ...further].filter(
    (port) => component.text(`bus${port}`) !== "" || (component.list === "links" && Number(port) < 2),
  );
}

/** When each snapshot of a period begins, and last when the period ends. */
function startsOf(hours: Float64Array): number[] {
  const starts = [0];
  for (const length of hours) starts.push(starts[starts.length - 1] + length);
  return starts;
}

/** A snapshot receives what left in the snapshot that was under way `delay` before it began, by the weighting "generators". */
function delayOf({ horizon, network }: Translation, component: Component, port: string): Delay | undefined {
  const isInput = component.list === "links" && port === "0";
  const length = isInput ? 0 : Math.trunc(component.number(attributeOf(component, "delay", port)));
  if (length < 0) component.refuse(attributeOf(component, "delay", port), "is negative.");
  if (length === 0) return undefined;
  const isCyclic = component.flag(attributeOf(component, "cyclic_delay", port));
  const sources = new Int32Array(horizon.snapshots);
  for (const { start, end } of horizon.periods) {
    const starts = startsOf(network.snapshots.generators.subarray(start, end));
    const total = starts.pop() as number;
    if (length >= total)
      component.refuse(attributeOf(component, "delay", port), "must be shorter than the snapshots last.");
    let source = 0;
    for (const [at, begins] of starts.entries()) {
      const left = begins < length ? begins - length + total : begins - length;
      if (starts[source] > left) source = 0;
      while (starts[source + 1] <= left) source++;
      sources[start + at] = begins < length && !isCyclic ? -1 : start + source;
    }
  }
  return { length, isCyclic, sources };
}

/** Our delay is in the hours of the timesteps. Where those are not PyPSA's, it points at the middle of the source. */
function setDelay({ horizon, network }: Translation, flow: Element, { length, isCyclic, sources }: Delay): void {
  flow.set({ delay_method: "sample", delay_wraps: isCyclic });
  if (horizon.hours.every((hours, at) => hours === network.snapshots.generators[at] && Number.isInteger(hours))) {
    flow.set({ delay: length });
    return;
  }
  const starts = startsOf(horizon.hours);
  const delays = horizon.each((at, { start, end }) => {
    const source = sources[at];
    if (source < 0) return starts[at] - starts[start] + horizon.hours[start] / 2;
    const wrapped = source > at ? starts[end] - starts[start] : 0;
    return source === at ? 0 : starts[at] + wrapped - starts[source] - horizon.hours[source] / 2;
  });
  flow.vary("delay", delays);
}

/** PyPSA applies a rate on arrival, and we on departure. */
function atDeparture(
  { horizon }: Translation,
  component: Component,
  port: string,
  rate: Values,
  { sources }: Delay,
): Values {
  if (typeof rate === "number") return rate;
  const shifted = rate.map(() => Number.NaN);
  for (const [step, value] of rate.entries()) {
    const at = step % horizon.snapshots;
    const source = step - at + sources[at];
    if (sources[at] < 0) continue;
    if (!Number.isNaN(shifted[source]) && shifted[source] !== value)
      component.refuse(
        rateAttribute(component, port),
        "differs between snapshots that one delayed snapshot feeds, which is not supported.",
      );
    shifted[source] = value;
  }
  return collapsed(shifted.map((value, step) => (Number.isNaN(value) ? valueAt(rate, step) : value)));
}

/** A link or a process is a conversion asset, whose flows keep fixed ratios to its throughput. */
export function translateLinks(translation: Translation, list: "links" | "processes"): void {
  translation.forEachAlive(list, (component, life) => {
    const cells = { type: "conversion", technology: component.text("carrier") };
    const element = translation.draft.asset(component.name, list === "links" ? "link" : "process", cells);
    const runsBackwards = translateOperation(translation, { component, element, life });
    const joined = portsOf(component).map((number): Port & { ratio: Values } => {
      const rate = list === "links" && number === "0" ? -1 : component.values(rateAttribute(component, number));
      const delay = delayOf(translation, component, number);
      const isInput = !delay && isEverNegative(rate) && !some(rate, (value) => value > 0);
      const ratio = delay ? atDeparture(translation, component, number, rate, delay) : isInput ? negated(rate) : rate;
      const flow = translation
        .join(component, `bus${number}`, element, isInput ? "from bus" : "to bus")
        .vary(isInput ? "input_ratio" : "output_ratio", ratio)
        .set({ is_reversible: runsBackwards || isEverNegative(ratio) || undefined });
      if (delay) setDelay(translation, flow, delay);
      return { number, flow, sign: isInput ? -1 : 1, sources: delay?.sources, ratio };
    });
    const dispatch =
      joined.find(({ ratio }) => !some(ratio, (value) => value === 0)) ??
      component.refuse("rate0", "and every other rate is 0 in some snapshot, which is not supported.");
    dispatch.flow.vary("operational_cost", over(component.values("marginal_cost"), dispatch.ratio), 0);
    translation.placed.push({ component, element, life, ports: joined, dispatch });
  });
}
