import type { Component } from "../network/component.ts";
import { some, times } from "../network/values.ts";
import { isExtendable, translateCapacity } from "./capacity.ts";
import type { Element } from "./draft.ts";
import type { Period } from "./horizon.ts";
import { impedanceOf } from "./impedance.ts";
import type { Translation } from "./translation.ts";

/** The default of `power_system_base`, in MVA. */
const BASE = 100;

const BRANCHES = ["lines", "transformers"] as const;

/** Buses that lines and transformers join. */
interface Island {
  readonly buses: Component[];
  /** Without a loop, the flows follow from the balances alone. */
  hasLoop: boolean;
}

function islandsOf(translation: Translation): Map<string, Island> {
  const islands = new Map<string, Island>();
  const islandOf = (branch: Component, end: string): Island => {
    const bus = translation.busOf(branch, end);
    if (!islands.has(bus.name)) islands.set(bus.name, { buses: [bus], hasLoop: false });
    return islands.get(bus.name) as Island;
  };
  for (const list of BRANCHES) {
    translation.forEachAlive(list, (branch) => {
      const [small, large] = [islandOf(branch, "bus0"), islandOf(branch, "bus1")].sort(
        (a, b) => a.buses.length - b.buses.length,
      );
      large.hasLoop ||= small === large || small.hasLoop;
      if (small === large) return;
      for (const bus of small.buses) {
        large.buses.push(bus);
        islands.set(bus.name, large);
      }
    });
  }
  return islands;
}

/** PyPSA draws the tangents of an extendable branch's loss up to its `s_nom_max`. */
function lossRangeOf(branch: Component): number | undefined {
  const most = isExtendable(branch) ? Math.max(...branch.byScenario("s_nom_max")) : 0;
  return most > 0 && most < Infinity ? most : undefined;
}

/** PyPSA divides the flows by reactance between AC buses, and by resistance between any others. */
function translateVoltageLaw(
  translation: Translation,
  branch: Component,
  flow: Element,
  life: readonly Period[],
  island: Island,
): void {
  const [isAlternating, other] = ["bus0", "bus1"].map((end) => translation.busOf(branch, end).text("carrier") === "AC");
  const isLine = branch.list === "lines";
  const angle = isLine && translation.carrierOf(branch) !== "AC" ? Infinity : branch.number("v_ang_max");
  const { reactance, resistance, shift } = impedanceOf(translation, branch);
  const isPlain = isAlternating && other && Number.isFinite(reactance);
  const isLossy = resistance > 0 && Number.isFinite(resistance);
  const makeLine = (reactance: number): void => {
    flow.byYear("dc_opf", (period) => life.includes(period)).set({ reactance: reactance * BASE });
    if (isLossy) flow.set({ resistance: resistance * BASE, loss_range: lossRangeOf(branch) });
  };
  if (!isPlain && !island.hasLoop && angle === Infinity) {
    // No reactance moves a flow here, but only a line can have a loss.
    if (isLossy) makeLine(0);
    return;
  }
  if (isAlternating !== other)
    branch.refuse("bus1", "joins an AC bus to one of another carrier, in a meshed grid. Use a link.");
  if (angle < Infinity && !isAlternating) branch.refuse("v_ang_max", "is not supported between buses that are not AC.");
  const weight = isAlternating ? reactance : resistance;
  if (!Number.isFinite(weight))
    branch.refuse(
      isAlternating ? "x" : "r",
      `is not finite per unit. See its ${isLine ? "num_parallel and its bus's v_nom" : "s_nom"}.`,
    );
  makeLine(weight);
  if (angle < Infinity && weight !== 0) flow.set({ min_angle_difference: -angle, max_angle_difference: angle });
  if (isLine) return;

  const [least, most] = [branch.number("phase_shift_min"), branch.number("phase_shift_max")];
  const own = branch.values("phase_shift");
  if (least < most) flow.set({ min_phase_shift: least, max_phase_shift: most });
  else flow.vary("phase_shift", typeof own === "number" ? (shift ?? own) : own, 0);
}

/** A line or a transformer is a transport flow, with its name as its circuit. */
export function translateLines(translation: Translation): void {
  const islands = islandsOf(translation);
  for (const list of BRANCHES) {
    translation.forEachAlive(list, (component, life) => {
      const [from, to] = ["bus0", "bus1"].map((end) => translation.busOf(component, end));
      if (from === to) component.refuse("bus1", "is also its bus0.");
      const [start, end] = [from, to].map(({ name }) => translation.hubs.get(name) as Element);
      const element = translation.draft.flow(start, end, component.name).set({ carrier: from.text("carrier") });
      const { rating } = impedanceOf(translation, component);
      const usable = component.values("s_max_pu");
      if (!isExtendable(component) && rating === undefined && component.values("s_nom") === Infinity) {
        if (some(translation.horizon.during(life, usable, 0), (share) => share <= 0))
          component.refuse("s_nom", "is infinite, which is supported only if it is in service at all times.");
        element.set({ is_reversible: true });
      } else {
        const { share } = translateCapacity(
          translation,
          { component, element: element.set({ is_transport: true }), life },
          { rating },
        );
        if (times(usable, share) !== 1) element.follow("availability", times(usable, share));
      }
      translateVoltageLaw(translation, component, element, life, islands.get(from.name) as Island);
      const ports = [-1, 1].map((sign, at) => ({ number: String(at), flow: element, sign }));
      translation.placed.push({ component, element, life, ports });
    });
  }
}
