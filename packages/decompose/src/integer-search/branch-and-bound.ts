import type { Lp } from "@tulipa-ts/lp";
import { presolve } from "@tulipa-ts/reduce";
import { type Basis, withWholeBounds } from "@tulipa-ts/solver";
import { allowance, finite, withinGap } from "../gap.ts";
import { type Limits, limitReached, optionsWithin } from "../limits.ts";
import { gather, range } from "../rows.ts";
import { DualSimplex } from "../simplex/dual-simplex.ts";
import { type Branching, Pseudocosts } from "./pseudocosts.ts";

/** The open nodes keep their bases in at most this many bytes. */
const BASIS_BYTES = 2 ** 28;

export interface TreeOptions {
  readonly gap: number;
  /** How many times it may branch after its first plunge; and if it has no solution by then, as often again. */
  readonly branchings: number;
  /** Only a solution that costs less counts. */
  readonly cutoff?: number;
  /** For the first LP. */
  readonly rootSeconds?: number;
}

export interface TreeResult {
  /** The optimum without integrality. */
  readonly relaxation?: Float64Array;
  readonly values?: Float64Array;
  readonly bound?: number;
}

interface Node {
  readonly parent?: Node;
  /** The bounds that it adds to its parent's. */
  readonly column: number;
  readonly lower: number;
  readonly upper: number;
  bound: number;
  /** Its LP is not solved yet, so it has its parent's bound. */
  isPending?: boolean;
  /** Where its LP ended, or if it is pending, its parent's. */
  basis?: Basis;
  /** As of its solve, and only until it is branched on. */
  next?: Branching;
}

/**
 * A short branch and bound without cuts (Land and Doig, 1960). It plunges into the cheaper child of each node, and
 * then goes on from the lowest bound. Its first solution comes long before a general solver has left the root.
 */
export async function branchAndBound(original: Lp, options: TreeOptions, limits: Limits): Promise<TreeResult> {
  const { lp, objectiveScale, restoreValues } = presolve(withWholeBounds(original));
  const model = await DualSimplex.open(lp);
  try {
    const tree = new Tree(lp, model, limits, (options.cutoff ?? Infinity) / objectiveScale);
    const { relaxation, values, bound } = await tree.search(options);
    return {
      relaxation: relaxation && restoreValues(relaxation),
      values: values && restoreValues(values),
      bound: bound && bound * objectiveScale,
    };
  } finally {
    model.dispose();
  }
}

class Tree {
  readonly #lp: Lp;
  readonly #model: DualSimplex;
  readonly #limits: Limits;
  readonly #pseudocosts: Pseudocosts;
  readonly #integers: Int32Array;
  readonly #open: Node[] = [];
  #objective: number;
  #values: Float64Array | undefined;
  /** The least bound of the nodes that were left. One whose LP has no optimum keeps its parent's, for want of a proof. */
  #leftBound = Infinity;
  /** What a solution may cost to be within the gap of the root's bound. */
  #affordable = -Infinity;
  /** The basis that the model is at, and need not factorise again. */
  #loaded: Basis | undefined;

  constructor(lp: Lp, model: DualSimplex, limits: Limits, cutoff: number) {
    this.#lp = lp;
    this.#model = model;
    this.#limits = limits;
    this.#objective = cutoff;
    this.#pseudocosts = new Pseudocosts(lp);
    this.#integers = range(lp.cost.length).filter((j) => lp.integer[j] === 1);
  }

  async search({ gap, branchings, rootSeconds = Infinity }: TreeOptions): Promise<TreeResult> {
    const root: Node = { column: -1, lower: 0, upper: 0, bound: -Infinity };
    const deadline = Math.min(this.#limits.deadline, Date.now() + 1000 * rootSeconds);
    const relaxation = await this.#solve(root, { ...this.#limits, deadline });
    if (!relaxation) return {};
    this.#model.startsNear = true;
    this.#affordable = root.bound + allowance(gap, root.bound);
    let node: Node | undefined = root;
    let isFirstPlunge = this.#objective === Infinity;
    for (let count = 0; node && !limitReached(this.#limits); count += isFirstPlunge ? 0 : 1) {
      if (count >= (this.#objective < Infinity ? 1 : 2) * branchings) break;
      const child: Node | undefined = await this.#branch(node, gap);
      isFirstPlunge &&= child !== undefined;
      node = child ?? this.#takeLowest(gap);
    }
    return { relaxation, values: this.#values, bound: finite(this.#bound(node)) };
  }

  #bound(current?: Node): number {
    const rest = Math.min(this.#objective, this.#leftBound, current?.bound ?? Infinity);
    return this.#open.reduce((least, { bound }) => Math.min(least, bound), rest);
  }

  /** Returns the child to plunge into. */
  async #branch(parent: Node, gap: number): Promise<Node | undefined> {
    if (parent.isPending) await this.#solve(parent, this.#limits);
    if (!this.#isOpen(parent, gap) || !parent.next) return undefined;
    const { column, value, fractional } = parent.next;
    const { basis, bound } = parent;
    const below = Math.floor(value);
    const down: Node = { parent, column, lower: -Infinity, upper: below, bound, basis, isPending: true };
    const up: Node = { ...down, lower: below + 1, upper: Infinity };
    parent.next = parent.basis = undefined;
    const riseOf = async (child: Node): Promise<number> =>
      (await this.#solve(child, this.#limits)) ? child.bound - bound : Infinity;
    const riseUp = await riseOf(up);
    // A unit that is switched off leaves its fraction to the next. So it is switched on, if the gap can pay for that.
    if (riseUp <= (Math.min(this.#affordable, this.#objective) - bound) / fractional) {
      this.#keep(down);
      return up;
    }
    this.#pseudocosts.record(column, value - below, await riseOf(down), riseUp);
    const [cheaper, dearer] = [down, up].filter((child) => this.#isOpen(child, gap)).sort((a, b) => a.bound - b.bound);
    if (dearer) this.#keep(dearer);
    return cheaper;
  }

  #keep(node: Node): void {
    const bytes = this.#open.length * 4 * (this.#lp.cost.length + this.#lp.rowLower.length);
    if (bytes > BASIS_BYTES) node.basis = undefined;
    this.#open.push(node);
  }

  #isOpen(node: Node, gap: number): boolean {
    if ((node.next || node.isPending) && !withinGap(gap, this.#objective, node.bound)) return true;
    this.#leftBound = Math.min(this.#leftBound, node.bound);
    return false;
  }

  #takeLowest(gap: number): Node | undefined {
    const lowest = this.#open.sort((a, b) => b.bound - a.bound).pop();
    return lowest && this.#isOpen(lowest, gap) ? lowest : undefined;
  }

  async #solve(node: Node, limits: Limits): Promise<Float64Array | undefined> {
    const [lower, upper] = [this.#lp.columnLower.slice(), this.#lp.columnUpper.slice()];
    for (let above = node; above.parent; above = above.parent) {
      lower[above.column] = Math.max(lower[above.column], above.lower);
      upper[above.column] = Math.min(upper[above.column], above.upper);
    }
    this.#model.setColumnBounds(this.#integers, gather(lower, this.#integers), gather(upper, this.#integers));
    if (node.basis && node.basis !== this.#loaded) this.#model.startFrom(node.basis);
    node.isPending = false;
    node.basis = this.#loaded = undefined;
    const { solution } = await this.#model.solve(optionsWithin(limits));
    if (!solution) return undefined;
    const { values, objective } = solution;
    node.bound = Math.max(node.bound, objective);
    node.next = this.#pseudocosts.choose(values);
    if (node.next) node.basis = this.#loaded = this.#model.basis();
    else if (objective < this.#objective) [this.#values, this.#objective] = [values, objective];
    return values;
  }
}
