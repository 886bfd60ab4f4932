import type { Row } from "@tulipa-ts/model";
import type { Json } from "./json.ts";

/** Relative; the files round their numbers. */
const ROUNDING = 1e-6;

export const THERMAL_KEYS = [
  "name",
  "must_run",
  "power_output_minimum",
  "power_output_maximum",
  "ramp_up_limit",
  "ramp_down_limit",
  "ramp_startup_limit",
  "ramp_shutdown_limit",
  "time_up_minimum",
  "time_down_minimum",
  "power_output_t0",
  "unit_on_t0",
  "time_up_t0",
  "time_down_t0",
  "startup",
  "piecewise_production",
];

export interface Thermal {
  readonly asset: Row;
  readonly curve: readonly Row[];
  readonly startUps: readonly Row[];
}

type Point = { readonly output: number; readonly cost: number };

/** The library's model mixes the points freely, so only those on their lower convex hull count. */
function curveOf(list: Json, least: number, most: number): Point[] {
  const points = list.items().map((item) => ({ output: item.get("mw").number(), cost: item.get("cost").number() }));
  const isAt = (point: Point | undefined, output: number): boolean =>
    point !== undefined && Math.abs(point.output - output) <= ROUNDING * Math.max(1, most);
  if (!isAt(points[0], least) || !isAt(points.at(-1), most))
    list.refuse(`must run from power_output_minimum (${least}) to power_output_maximum (${most}).`);

  const hull: Point[] = [];
  let isConvex = true;
  for (const point of points) {
    const last = hull.at(-1);
    if (last && isAt(last, point.output)) {
      if (point.cost >= last.cost) continue;
      hull.pop();
    } else if (last && point.output < last.output) list.refuse("has points whose mw falls.");
    while (hull.length > 1) {
      const [start, middle] = hull.slice(-2);
      const share = (middle.output - start.output) / (point.output - start.output);
      const above = middle.cost - start.cost - share * (point.cost - start.cost);
      if (above < 0) break;
      isConvex &&= above <= ROUNDING * Math.abs(middle.cost);
      hull.pop();
    }
    hull.push(point);
  }
  if (!isConvex) list.warn("is not convex. Its lower convex hull is used, as in the library's own model.");
  return hull;
}

function startUpsOf(list: Json, minDownTime: number): { off_time: number; cost: number }[] {
  const starts = list
    .items()
    .map((item) => ({ off_time: item.get("lag").number(0), cost: item.get("cost").number(0) }));
  if (starts.length === 0) list.refuse("needs at least one cost.");
  if (starts.slice(1).some(({ off_time, cost }, at) => off_time <= starts[at].off_time || cost < starts[at].cost))
    list.refuse("must have lags that rise, and costs that do not fall.");
  if (starts.length > 1 && starts[0].off_time > Math.max(1, minDownTime))
    list.warn("has a first lag above time_down_minimum. Its cost applies to earlier starts too.");
  return starts;
}

/** Limits that cannot bind are left out. */
function rampsOf(unit: Json, least: number, most: number, initial: number | undefined): Row {
  const [up, down, start, stop] = ["up", "down", "startup", "shutdown"].map((kind) =>
    unit.get(`ramp_${kind}_limit`).number(0),
  );
  const range = Math.max(most, initial ?? 0) - Math.min(least, initial ?? least);
  const isSlow = Math.min(up, down) < range && most > 0;
  const ramps = { ramping: true, max_ramp_up: up / most, max_ramp_down: down / most, ramp_includes_reserve: true };
  return {
    ...(isSlow && ramps),
    ...(start < most && { start_up_ramp: start / most }),
    ...(stop < most && { shut_down_ramp: stop / most }),
    ...((isSlow || stop < most) && initial !== undefined && { initial_output: initial }),
  };
}

export function thermalOf(unit: Json): Thermal {
  const least = unit.get("power_output_minimum").number(0);
  const most = unit.get("power_output_maximum").number(least);
  const isOn = unit.get("unit_on_t0").flag();
  const min_down_time = unit.get("time_down_minimum").number(0);
  const starts = startUpsOf(unit.get("startup"), min_down_time);
  const asset = {
    type: "producer",
    technology: "thermal",
    capacity: most,
    initial_units: 1,
    min_operating_point: most > 0 ? least / most : 0,
    unit_commitment: "3var",
    unit_commitment_integer: true,
    must_run: unit.get("must_run").flag(),
    min_up_time: unit.get("time_up_minimum").number(0),
    min_down_time,
    initial_units_on: Number(isOn),
    ...(isOn
      ? { initial_up_time: unit.get("time_up_t0").number(0) }
      : { initial_down_time: unit.get("time_down_t0").number(0) }),
    ...(starts.length === 1 && { start_up_cost: starts[0].cost }),
    ...rampsOf(unit, least, most, isOn ? unit.get("power_output_t0").number(0) : undefined),
  };
  return {
    asset,
    curve: curveOf(unit.get("piecewise_production"), least, most),
    startUps: starts.length > 1 ? starts : [],
  };
}
