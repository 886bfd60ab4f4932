import { buildModel, longForm, type Method, type Model, type Tables } from "@tulipa-ts/model";
import { readPeriods } from "../../case/periods.ts";
import { refuse, requireCount } from "../../case/records.ts";
import { warningOf } from "../../case/warnings.ts";
import { withConstantHours } from "./constants.ts";
import { flexibleBlocks } from "./flexible.ts";
import { keepingLevelLimits } from "./levels.ts";
import { type Chooser, type Original, withPartitions } from "./subjects.ts";
import { uniformBlocks } from "./uniform.ts";

/** Either uniform blocks (`uniform`, `carriers` or both) or a budget (`share` or `variables`). */
export interface CoarsenOptions {
  /** The hours in a block, for all that `carriers` does not name. */
  readonly uniform?: number;
  /** The hours in a block, by carrier. */
  readonly carriers?: Readonly<Record<string, number>>;
  /** At most this share of the case's variables, in blocks that are short where net load moves. */
  readonly share?: number;
  /** Likewise, at most so many variables. */
  readonly variables?: number;
}

export interface Coarsening {
  readonly tables: Tables;
  readonly variables: { readonly before: number; readonly after: number };
  /** Those of the new case. */
  readonly warnings: readonly string[];
}

interface Trial {
  readonly choose: Chooser;
  readonly tables: Tables;
  readonly variables: number;
  readonly warnings: readonly string[];
}

/** The same case with other partitions. Its profiles keep every timestep. */
export function coarsenCase(
  tables: Tables,
  options: CoarsenOptions & { readonly methods: readonly Method[] },
): Coarsening {
  const { original, trial } = coarsening(tables, options);
  const variables = { before: original.model.lp.cost.length, after: trial.variables };
  return { tables: trial.tables, variables, warnings: trial.warnings };
}

export function coarsening(
  tables: Tables,
  options: CoarsenOptions & { readonly methods: readonly Method[] },
): { original: Original; trial: Trial } {
  const { methods, uniform, carriers, share, variables } = options;
  if ([uniform ?? carriers, share, variables].filter((given) => given !== undefined).length !== 1) {
    refuse("Give one of: uniform blocks, a share of the variables, or a number of variables.");
  }
  if (share !== undefined && !(share > 0 && share <= 1))
    refuse(`The share must be above 0 and at most 1, not ${share}.`);
  if (variables !== undefined) requireCount("The number of variables", variables);

  const model = buildModel(tables, { methods });
  const before = model.lp.cost.length;
  const given = longForm(tables, methods);
  const periods = readPeriods(given);
  const long = withConstantHours(given, periods);
  const original = { long, methods, periods, model };
  const attempt = (choose: Chooser): Trial => trialWith(original, choose);
  const budget = share === undefined ? variables : Math.floor(share * before);
  const flexibly = (most: number): Trial => {
    const { cuts, keeping } = flexibleBlocks(long, periods);
    return largestWithin(most, { cuts, ...trialOf(long, model, () => undefined) }, (kept) => attempt(keeping(kept)));
  };
  const trial = budget === undefined ? attempt(uniformBlocks(long, uniform, carriers ?? {})) : flexibly(budget);
  return { original, trial };
}

export function trialWith(original: Original, choose: Chooser): Trial {
  const tables = withPartitions(original, keepingLevelLimits(original.long, choose));
  return trialOf(tables, buildModel(tables, { methods: original.methods }), choose);
}

function trialOf(tables: Tables, { lp, warnings }: Model, choose: Chooser): Trial {
  return { choose, tables, variables: lp.cost.length, warnings: warnings.map(warningOf) };
}

/** Size grows almost in proportion to the cuts, so interpolation mostly needs two trials; bisection bounds the rest. */
function largestWithin(budget: number, finest: Trial & { cuts: number }, attempt: (cuts: number) => Trial): Trial {
  if (finest.variables <= budget) return finest;
  let [low, high] = [{ cuts: 0, ...attempt(0) }, finest];
  if (low.variables > budget)
    refuse(`The budget is ${budget} variables, but one block for each period already takes ${low.variables}.`);
  for (let trial = 0; high.cuts - low.cuts > 1; trial++) {
    const fraction = trial < 3 ? (budget - low.variables) / (high.variables - low.variables) : 1 / 2;
    const cuts = low.cuts + Math.max(1, Math.floor(fraction * (high.cuts - low.cuts)));
    const next = { cuts, ...attempt(cuts) };
    if (next.variables <= budget) low = next;
    else high = next;
  }
  return low;
}
