import { type SolveOptions, solveWithDuals } from "@tulipa-ts/engine";
import { buildModel, type Method, type Model, type Run, type Tables } from "@tulipa-ts/model";
import { refuse, select, sum } from "../../case/records.ts";
import { withoutSeasons } from "../../case/seasons.ts";
import { addLostLoad, checkLostLoadPrice, defaultLostLoadPrice } from "../../staged/replay/lost-load.ts";
import { fixPlan } from "../../staged/replay/plan.ts";
import { explainWhole } from "../../staged/stages.ts";

/** A plan in the full case. */
export interface Replayed {
  readonly model: Model;
  readonly values: Float64Array;
  readonly rowDuals: Float64Array;
  readonly cost: number;
  readonly unserved: number;
}

type Replay = (plan: Run, options: SolveOptions) => Promise<Replayed | Pick<Run["summary"], "status" | "explanation">>;

/** Of the energy that flows; less is a solver's tolerance. */
const NOTICEABLE = 1e-8;

/** Builds the full case once, with lost load, so that any plan has a cost in it. */
export function replayer(long: Tables, methods: readonly Method[], given?: number): { replay: Replay; price: number } {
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
  return { replay, price };
}
