import { hasIntegers, type Lp } from "@tulipa-ts/lp";
import type { Solver, SolverOptions } from "@tulipa-ts/solver";
import { weightOf } from "./rows.ts";
import { withBudgets } from "./split/budgets.ts";
import { components } from "./split/components.ts";
import { hasDenseColumn, isTightlyCoupled } from "./split/coupling.ts";
import { type Layout, LINK, layOut, weightOfPart } from "./split/layout.ts";
import { cutIntoSpans, hintedBlocks, type Pairs, pairLinks } from "./split/spans.ts";

/** The rows, columns and non-zeros from which splitting pays, by what links the blocks, if anything. */
const LARGE_WITH_INVESTMENT = 100_000;
const LARGE = 500_000;
const LARGE_WITH_LEVELS = 1_500_000;
/** Splitting gains nothing if the master or a single part is more than this share of the whole. */
const LARGEST_MASTER = 0.1;
const LARGEST_PART = 0.9;
const MOST_PARTS = 1000;

export type Plan =
  | { readonly method: "benders"; readonly layout: Layout; readonly pairs: Pairs }
  | { readonly method: "apart"; readonly layout: Layout }
  | { readonly method: "direct"; readonly reason: string };

/** How to solve an LP. If `forced`, it is split wherever that is possible, and otherwise wherever that pays. */
export function planFor(lp: Lp, backend: Solver, forced: boolean): Plan {
  const weight = weightOf(lp);
  const must = forced || weight > backend.abilities.maxSize;
  if (!must && weight < LARGE && !isLargeInvestment(lp)) {
    // The search trees of independent MILPs add up when solved apart, and multiply when solved together.
    return (weight >= LARGE_WITH_INVESTMENT && hasIntegers(lp) && apart(lp, backend)) || direct("it is small");
  }
  const linked = benders(lp, backend);
  if (linked.method !== "benders") return apart(lp, backend) ?? linked;
  const { layout } = linked;
  return must || pays(lp, layout, backend) ? linked : direct("its links would take too many rounds");
}

/** For a direct solve. An interior-point method bears dense columns much better than the simplex method does. */
export function algorithmFor(lp: Lp): SolverOptions["algorithm"] {
  return !hasIntegers(lp) && isLargeInvestment(lp) ? "interior-point" : undefined;
}

function direct(reason: string): Plan {
  return { method: "direct", reason };
}

function isLargeInvestment(lp: Lp): boolean {
  return weightOf(lp) >= LARGE_WITH_INVESTMENT && hasDenseColumn(lp);
}

/** Without investments, a direct solve is quicker than rounds of Benders' method until it grows very large. */
function pays(lp: Lp, layout: Layout, backend: Solver): boolean {
  if (layout.master.columns.length === 0) return true;
  if (!backend.open || weightOfPart(layout.lp, layout.master) > LARGEST_MASTER * weightOf(lp)) return false;
  return weightOf(lp) >= LARGE_WITH_LEVELS || isLargeInvestment(lp);
}

function benders(lp: Lp, backend: Solver): Plan {
  const structure = lp.structure?.();
  if (!structure) return direct("it has neither independent parts nor hints on its structure");
  if (!backend.abilities.duals) return direct(`${backend.name} gives no duals`);
  const blocks = hintedBlocks(lp, structure);
  if (hasIntegers(lp) && lp.integer.some((flag, j) => flag && blocks.owner[j] !== LINK)) {
    return direct("its periods hold integer variables, such as unit commitment, and are not independent");
  }
  const spans = cutIntoSpans(lp, blocks, structure.step, isTightlyCoupled(lp));
  const split = withBudgets(lp, spans);
  const layout = layOut(split.lp, split.ownership);
  if (layout.blocks.length < 2) return direct("it has only one short period");
  if (heaviest(layout) > backend.abilities.maxSize) return direct(`a period is too large for ${backend.name}`);
  return { method: "benders", layout, pairs: pairLinks(blocks, spans, structure.step) };
}

function apart(lp: Lp, backend: Solver): Plan | undefined {
  const parts = components(lp, Math.ceil(lp.cost.length / MOST_PARTS));
  if (parts.count < 2) return undefined;
  const layout = layOut(lp, parts);
  const limit = Math.min(backend.abilities.maxSize, LARGEST_PART * weightOf(lp));
  return heaviest(layout) <= limit ? { method: "apart", layout } : undefined;
}

function heaviest({ lp, blocks }: Layout): number {
  return blocks.reduce((most, part) => Math.max(most, weightOfPart(lp, part)), 0);
}
