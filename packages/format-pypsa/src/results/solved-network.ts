import type { Cell, Run } from "@tulipa-ts/model";
import { type List, roleOf, WITH_CAPACITY } from "../network/attributes.ts";
import type { Component } from "../network/component.ts";
import type { Frame, Network } from "../network/network.ts";
import { valueAt } from "../network/values.ts";
import { isExtendable, nominalOf } from "../translate/capacity.ts";
import { impedanceOf } from "../translate/impedance.ts";
import type { Placed, Port, Translation } from "../translate/translation.ts";
import { Solution } from "./solution.ts";

type Series = Record<string, Float64Array | undefined>;

const LEVEL = "var_storage_level_rep_period";

/** What a port feeds into its bus in each snapshot. */
function fedIn(solution: Solution, { flow, sign, sources }: Port): Float64Array {
  const sent = solution.series("var_flow", flow) as Float64Array;
  if (!sources) return sent.map((power) => sign * power);
  return sent.map((_, step) => {
    const at = step % sources.length;
    return sources[at] < 0 ? 0 : sign * sent[step - at + sources[at]];
  });
}

const opposite = (values: Float64Array): Float64Array => values.map((value) => 0 - value);

/** A component's results, under PyPSA's names and with its signs. */
function seriesOf(solution: Solution, { component, element, ports, dispatch }: Placed): Series {
  const fed = ports.map((port) => fedIn(solution, port));
  const own = (table: string): Float64Array | undefined => solution.series(table, element);
  if (component.list === "loads") return { p: fed[0].map((power) => power / (component.number("sign") || 1)) };
  if (component.list === "stores") return { p: fed[0], e: own(LEVEL) };
  if (component.list === "storage_units") {
    const p = fed[0].map((power, step) => power + fed[1][step]);
    return { p, p_dispatch: fed[0], p_store: opposite(fed[1]), state_of_charge: own(LEVEL), spill: own("var_spill") };
  }
  const drawn = ports.flatMap(({ number }, at) => (number === "" ? [] : [[`p${number}`, opposite(fed[at])]]));
  return {
    ...Object.fromEntries(drawn),
    p:
      dispatch &&
      solution.series("var_flow", dispatch.flow)?.map((power, step) => power / valueAt(dispatch.ratio, step)),
    status: own("var_units_on"),
    start_up: own("var_start_up"),
    shut_down: own("var_shut_down"),
    phase_shift_opt: component.list === "transformers" ? own("var_phase_shift") : undefined,
  };
}

/** The frames of a network without the results of any earlier solve, to be filled with new ones. */
class Frames {
  readonly frames = new Map<List, Frame & { readonly cells: Map<string, readonly Cell[]> }>();
  readonly #translation: Translation;

  constructor(translation: Translation) {
    this.#translation = translation;
    for (const [list, frame] of translation.network.frames) {
      const isKept = (name: string): boolean => name === "control" || roleOf(list, name).kind !== "result";
      this.frames.set(list, {
        ...frame,
        cells: new Map([...frame.cells].filter(([name]) => isKept(name))),
        series: new Map(frame.series),
      });
    }
  }

  setCells(list: List, attribute: string, cell: (component: Component, scenario: number) => Cell): void {
    const components = [...this.#translation.named(list).values()];
    const cells = this.#translation.horizon.probabilities.flatMap((_, scenario) =>
      components.map((one) => cell(one, scenario)),
    );
    this.frames.get(list)?.cells.set(attribute, cells);
  }

  setSeries(list: List, name: string, all: Series): void {
    const { series } = this.frames.get(list) as Frame;
    for (const [attribute, values] of Object.entries(all))
      if (values) series.set(attribute, (series.get(attribute) ?? new Map()).set(name, values));
  }
}

function setCapacities(translation: Translation, solution: Solution, frames: Frames): void {
  const elements = new Map(translation.placed.map(({ component, element }) => [component, element]));
  for (const list of WITH_CAPACITY) {
    const [first] = translation.named(list).values();
    if (!first) continue;
    const nominal = nominalOf(first);
    frames.setCells(list, `${nominal}_opt`, (component, scenario) => {
      const element = elements.get(component);
      if (isExtendable(component)) return element ? solution.capacity(element, list === "stores" ? "MWh" : "MW") : 0;
      const own = component.byScenario(nominal);
      const rating = element && list === "transformers" ? impedanceOf(translation, component).rating : undefined;
      return rating ?? own[scenario] ?? own[0];
    });
    if (list === "links" || list === "lines" || list === "stores")
      frames.setCells(list, "carrier", (component) =>
        elements.has(component) ? translation.carrierOf(component) : component.text("carrier"),
      );
  }
}

/** PyPSA's prices are duals: they keep the weight of their scenario, and that of a global constraint its period's too. */
function setPrices(translation: Translation, solution: Solution, frames: Frames): void {
  const { probabilities, snapshots } = translation.horizon;
  for (const [name, hub] of translation.hubs) {
    const prices = solution.series("prices", hub, "price");
    frames.setSeries("buses", name, {
      marginal_price: prices?.map((price, step) => price * probabilities[Math.floor(step / snapshots)]),
    });
  }
  const prices = solution.rows("limit_prices");
  if (prices.length === 0) return;
  frames.setCells("global_constraints", "mu", ({ name }, scenario) => {
    const limit = translation.limits.get(name);
    const row = prices.find((price) => price.name === limit?.name && (price.scenario ?? scenario + 1) === scenario + 1);
    const period = translation.horizon.periods.find(({ year }) => year === row?.milestone_year);
    const weight = (period?.objective ?? 1) * (row?.scenario ? probabilities[scenario] : 1);
    return limit && row ? (Number(row.price) * weight) / limit.scale : 0;
  });
}

/** The network with the results of a run that has a solution, as `n.optimize()` would leave them in it. */
export function solvedNetwork(translation: Translation, run: Run): Network {
  const { network, horizon } = translation;
  const solution = new Solution(run, horizon);
  const frames = new Frames(translation);
  const injections = new Map<string, Float64Array>();
  for (const placed of translation.placed) {
    const { component, ports } = placed;
    frames.setSeries(component.list, component.name, seriesOf(solution, placed));
    if (component.list === "lines" || component.list === "transformers") continue;
    for (const port of ports) {
      const bus = component.text(`bus${port.number}`);
      const before = injections.get(bus);
      injections.set(
        bus,
        fedIn(solution, port).map((power, step) => power + (before?.[step] ?? 0)),
      );
    }
  }
  for (const [bus, p] of injections) frames.setSeries("buses", bus, { p });
  setCapacities(translation, solution, frames);
  setPrices(translation, solution, frames);

  const { objective, objective_constant, ...kept } = network.attributes;
  const own = { _multi_invest: Number(horizon.hasPeriods), _objective: run.summary.objective, _objective_constant: 0 };
  return { ...network, attributes: { ...kept, ...own, pypsa_version: "1.4.0" }, frames: frames.frames };
}
