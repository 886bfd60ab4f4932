import { type SolveOptions, solveWithDuals } from "@tulipa-ts/engine";
import { buildModel, type Method, type Model, type Run, type Tables } from "@tulipa-ts/model";
import { SolverError, solveLp } from "@tulipa-ts/solver";
import { refuse, select, sum } from "../../case/records.ts";
import { withoutSeasons } from "../../case/seasons.ts";
import { addLostLoad, checkLostLoadPrice, defaultLostLoadPrice } from "../../staged/replay/lost-load.ts";
import { fixPlan } from "../../staged/replay/plan.ts";
import { explainWhole } from "../../staged/stages.ts";

export interface Priced {
  readonly model: Model;
  readonly values: Float64Array;
  readonly rowDuals: Float64Array;
}

/** A plan in the full case. */
export interface Replayed extends Priced {
  readonly cost: number;
  readonly unserved: number;
}

type Replay = (plan: Run, options: SolveOptions) => Promise<Replayed | Pick<Run["summary"], "status" | "explanation">>;

/** What a solve of the full case with open investments has shown. */
export interface Reference {
  /** No plan costs less. */
  readonly bound?: number;
  /** The cost of the best plan that it found. */
  readonly cost?: number;
  /** Whether the two are within the gap that was asked for. */
  readonly isClosed: boolean;
  /** That plan, if it is closed and has prices. */
  readonly optimum?: Priced;
}

interface Replayer {
  readonly price: number;
  readonly replay: Replay;
  reference(options: SolveOptions): Promise<Reference>;
}

/** Of the energy that flows; less is a solver's tolerance. */
const NOTICEABLE = 1e-8;

/** Builds the full case once, with lost load, so that any plan has a cost in it. */
export function replayer(long: Tables, methods: readonly Method[], given?: number): Replayer {
  checkLostLoadPrice(given);
  const price = given ?? defaultLostLoadPrice(long);
  const { tables, producers } = addLostLoad(withoutSeasons(long).long, price);
  const open = buildModel(tables, { methods });
  const replay: Replay = async (plan, options) => {
    const model = fixPlan(open, plan);
    const { status, solution } = (await solveWithDuals(model.lp, options)).answer;
    if (!solution || (status !== "optimal" && !solution.rowDuals)) {
      const withAllRows = (): Model => fixPlan(buildModel(tables, { methods, keepRows: true }), plan);
      return { status, explanation: await explainWhole(withAllRows, status, options) };
    }
    const { values, objective: cost } = solution;
    const rowDuals = solution.rowDuals ?? refuse(`Refining needs prices, and ${options.solver.name} gave none.`);
    const flows = select(model.results(solution).tables, "flow_energy");
    const lost = sum(flows, ({ from_asset, energy }) => (producers.includes(String(from_asset)) ? Number(energy) : 0));
    const unserved = lost > NOTICEABLE * sum(flows, ({ energy }) => Math.abs(Number(energy))) ? lost : 0;
    return { model, values, rowDuals, cost, unserved };
  };
  return { replay, price, reference: (options) => referenceOf(open, options) };
}

async function referenceOf(model: Model, options: SolveOptions): Promise<Reference> {
  const { solver, gap, timeLimit, signal, algorithm, raw } = options;
  try {
    const { status, solution, bound } = await solveLp(solver, model.lp, { gap, timeLimit, signal, algorithm, raw });
    const isClosed = status === "optimal" && bound !== undefined;
    const { values, rowDuals } = (isClosed && solution) || {};
    return { bound, cost: solution?.objective, isClosed, optimum: values && rowDuals && { model, values, rowDuals } };
  } catch (error) {
    // A solver that can replay a plan may still find the open case too large.
    if (error instanceof SolverError) return { isClosed: false };
    throw error;
  }
}
