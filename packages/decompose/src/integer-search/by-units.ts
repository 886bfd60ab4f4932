import { type Lp, objectiveOf } from "@tulipa-ts/lp";
import { presolve } from "@tulipa-ts/reduce";
import { withinGap } from "../gap.ts";
import type { Limits } from "../limits.ts";
import { addColumns, concat, gather, RowWriter } from "../rows.ts";
import type { Layout } from "../split/layout.ts";
import { Core } from "./core.ts";
import { layOutApart, solveFromSpans, solveSpansApart, spansAt } from "./from-spans.ts";
import { relaxed } from "./neighbourhood.ts";
import type { Relaxation } from "./relaxation.ts";
import { UnitPricing } from "./unit-pricing.ts";
import { unitsOf } from "./units.ts";

/** The method pays where the units are at least so many, and have all but this share of the rows to themselves. */
const LEAST_UNITS = 10;
const MOST_COUPLING = 0.05;

/** Prices take so many steps by sign, and the responses to the later half make the first core. */
const STEPS = 14;
/** The first step as a share of the price, and its factors while the sign holds and when it turns. */
const [FIRST_STEP, LONGER, SHORTER] = [0.1, 1.25, 0.55];
/** How far a core's prices may at first lie from the best so far, as a share of them. */
const FIRST_WIDTH = 0.3;
const MOST_ROUNDS = 40;
/** A core is solved from spans of so many steps. */
const SPAN = 48;

/**
 * Solves the relaxation of a commitment with few coupling rows. Each pivot in the whole LP would move a price, and with
 * it the duals of every unit. Here the units respond to prices one by one, which gives a bound. The few columns in
 * which their responses differ make a core, whose LP gives a solution and the next prices, until the two meet.
 */
export async function relaxByUnits(
  milp: Lp,
  time: Int32Array,
  gap: number,
  limits: Limits,
): Promise<Relaxation | undefined> {
  const units = unitsOf(milp);
  if (units.count < LEAST_UNITS) return undefined;
  const lp = relaxed(milp);
  const layout = layOutApart(lp, units);
  if (layout.master.rows.length > MOST_COUPLING * lp.rowLower.length) return undefined;
  const steps = await solveSpansApart(lp, spansAt(time, 1), limits);
  if (!steps) return undefined;
  const pricing = new UnitPricing(lp, layout, limits);
  try {
    const prices = gather(steps.rowDuals, layout.master.rows);
    const core = await stepBySign(lp, layout, pricing, prices);
    return core && (await growCore({ lp, time, layout, pricing, core, gap, limits }, prices));
  } finally {
    pricing.dispose();
  }
}

/** A measure of each price that is never 0, unless all are. */
function sizesOf(prices: Float64Array): Float64Array {
  const mean = prices.reduce((sum, price) => sum + Math.abs(price), 0) / prices.length || 1;
  return prices.map((price) => Math.abs(price) + mean);
}

/** Moves each of `prices` the way that its row is missed, by a step of its own (Riedmiller and Braun, 1993). */
async function stepBySign(
  lp: Lp,
  layout: Layout,
  pricing: UnitPricing,
  prices: Float64Array,
): Promise<Core | undefined> {
  const { rowStart, column, coefficient, rowLower, rowUpper } = lp;
  const steps = sizesOf(prices).map((size) => FIRST_STEP * size);
  const signs = new Int8Array(prices.length);
  let core: Core | undefined;
  for (let count = 0; count < STEPS; count++) {
    const values = (await pricing.respond(prices))?.values;
    if (!values) return undefined;
    if (core) core.add(values);
    else if (2 * count >= STEPS) core = new Core(layout.owner, values);
    for (const [r, i] of layout.master.rows.entries()) {
      let activity = 0;
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) activity += coefficient[k] * values[column[k]];
      const [least, most] = [rowLower[i], rowUpper[i]];
      const wanted = prices[r] > 0 ? least : prices[r] < 0 ? most : Math.min(Math.max(activity, least), most);
      const sign = Math.sign(wanted - activity) || 0;
      if (sign * signs[r] !== 0) steps[r] *= sign === signs[r] ? LONGER : SHORTER;
      signs[r] = sign;
      prices[r] += sign * steps[r];
      if (!Number.isFinite(prices[r] > 0 ? least : most)) prices[r] = 0;
    }
  }
  return core;
}

interface Rounds {
  readonly lp: Lp;
  readonly time: Int32Array;
  readonly layout: Layout;
  readonly pricing: UnitPricing;
  readonly core: Core;
  readonly gap: number;
  readonly limits: Limits;
}

/**
 * The core may buy and sell on each coupling row, at a little more and less than the best prices so far. That keeps it
 * feasible, and its prices near those (Marsten, Hogan and Blankenship, 1975).
 */
async function growCore(rounds: Rounds, first: Float64Array): Promise<Relaxation | undefined> {
  const { lp, layout, pricing, core, gap, limits } = rounds;
  const columns = lp.cost.length;
  const trading = withTrade(lp, layout.master.rows, rounds.time);
  let best = { prices: first, bound: -Infinity, rowDuals: first };
  for (let round = 0, width = FIRST_WIDTH; round < MOST_ROUNDS; round++) {
    for (const [r, size] of sizesOf(best.prices).entries()) {
      trading.cost.set([width * size + best.prices[r], width * size - best.prices[r]], columns + 2 * r);
    }
    const reduction = presolve(core.within(trading));
    const spans = spansAt(reduction.lp.structure?.().step ?? new Int32Array(), SPAN);
    const { solution } = await solveFromSpans(reduction.lp, spans, limits);
    if (!solution?.rowDuals) return undefined;
    const traded = reduction.restoreValues(solution.values);
    const values = traded.slice(0, columns);
    const prices = gather(reduction.restoreDuals(solution.rowDuals), layout.master.rows);
    const response = await pricing.respond(prices);
    if (!response) return undefined;
    const bound = pricing.boundOf(response, values);
    const isBetter = bound > best.bound;
    if (isBetter) best = { prices, bound, rowDuals: response.rowDuals };
    const isSettled = core.add(response.values) === 0;
    const isClose = isSettled || withinGap(gap, objectiveOf(trading, traded), best.bound);
    if (traded.subarray(columns).some((amount) => amount > 0)) width *= isClose ? 8 : isBetter ? 2 : 1;
    else if (isClose)
      return best.bound > -Infinity
        ? { values, bound: best.bound, rowDuals: best.rowDuals, core: core.isFree }
        : undefined;
  }
  return undefined;
}

/** Appends for each of `rows` a column that adds to it and one that takes from it. The hints are the columns' times. */
function withTrade(lp: Lp, rows: Int32Array, time: Int32Array): Lp {
  const { rowStart, column } = lp;
  const count = lp.rowLower.length;
  const writer = new RowWriter(count, rowStart[count] + 2 * rows.length);
  const times = new Int32Array(2 * rows.length);
  for (let i = 0, r = 0; i < count; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) writer.add(column[k], lp.coefficient[k]);
    if (rows[r] === i) {
      writer.add(lp.cost.length + 2 * r, 1);
      writer.add(lp.cost.length + 2 * r + 1, -1);
      if (rowStart[i] < rowStart[i + 1]) times.fill(time[column[rowStart[i]]], 2 * r, 2 * r + 2);
      r++;
    }
    writer.end(lp.rowLower[i], lp.rowUpper[i]);
  }
  const zeros = new Float64Array(times.length);
  const step = concat(time, times);
  const hints = { block: new Int32Array(step.length), step };
  return { ...addColumns(lp, zeros, zeros), ...writer.finish(), structure: () => hints };
}
