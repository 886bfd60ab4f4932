import { columnName, type Lp, rowName } from "./lp.ts";
import { columnSizes } from "./magnitudes.ts";

/** How far a point lies outside one row, one column's bounds, or the integers. */
export interface Violation {
  readonly kind: "row" | "column" | "integer";
  readonly index: number;
  readonly amount: number;
  readonly message: string;
}

const TOLERANCE = 1e-6;
/** The loosest among the solvers' defaults: GLPK's. */
const INTEGER_TOLERANCE = 1e-5;

export function objectiveOf(lp: Lp, values: Float64Array): number {
  let sum = lp.offset;
  for (let j = 0; j < lp.cost.length; j++) sum += lp.cost[j] * values[j];
  return sum;
}

/**
 * The worst way in which `values` breaks the LP, or nothing if it is feasible. A row or bound may be missed
 * by 1e-6 of its largest term, or of the size that its terms typically have. So its unit does not matter.
 */
export function findViolation(lp: Lp, values: Float64Array): Violation | undefined {
  if (values.length !== lp.cost.length) {
    throw new RangeError(`The LP has ${lp.cost.length} columns, but the solution has ${values.length} values.`);
  }
  const { rowStart, column, coefficient } = lp;
  let worst: Omit<Violation, "message"> | undefined;
  let worstExcess = 1;
  const consider = (kind: Violation["kind"], index: number, amount: number, allowed: number): void => {
    const excess = amount / allowed;
    if (excess <= worstExcess) return;
    worstExcess = excess;
    worst = { kind, index, amount };
  };

  const broken = values.findIndex((x) => !Number.isFinite(x));
  if (broken >= 0) {
    const message = `column ${columnName(lp, broken)} is ${values[broken]}`;
    return { kind: "column", index: broken, amount: Infinity, message };
  }
  let known: Float64Array | undefined;
  const sizes = (): Float64Array => (known ??= columnSizes(lp, values));

  for (let j = 0; j < values.length; j++) {
    const x = values[j];
    const amount = Math.max(lp.columnLower[j] - x, x - lp.columnUpper[j]);
    if (amount > TOLERANCE * Math.abs(x)) {
      consider("column", j, amount, lp.integer[j] ? INTEGER_TOLERANCE : TOLERANCE * sizes()[j]);
    }
    if (lp.integer[j]) consider("integer", j, Math.abs(x - Math.round(x)), INTEGER_TOLERANCE);
  }
  for (let i = 0; i < lp.rowLower.length; i++) {
    let activity = 0;
    let scale = 0;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      const term = coefficient[k] * values[column[k]];
      activity += term;
      scale = Math.max(scale, Math.abs(term));
    }
    const amount = Math.max(lp.rowLower[i] - activity, activity - lp.rowUpper[i]);
    if (amount > TOLERANCE * scale) consider("row", i, amount, TOLERANCE * Math.max(scale, rowSize(lp, i, sizes())));
  }
  return worst && { ...worst, message: describe(lp, worst) };
}

/**
 * The size of a row whose terms may all be near zero: its smallest typical term, or a tenth of its largest. There
 * integers do not count, nor any column beyond its bounds, or a big M would hide what it is meant to forbid.
 */
function rowSize(lp: Lp, row: number, sizes: Float64Array): number {
  let [smallest, largest] = [Infinity, 0];
  for (let k = lp.rowStart[row]; k < lp.rowStart[row + 1]; k++) {
    const [j, a] = [lp.column[k], Math.abs(lp.coefficient[k])];
    if (a > 0) smallest = Math.min(smallest, a * sizes[j]);
    const reach = lp.integer[j] ? 0 : Math.max(-lp.columnLower[j], lp.columnUpper[j]);
    largest = Math.max(largest, a * Math.min(sizes[j], reach));
  }
  // A row without terms has no unit to go by, and its bounds may hold what rounding left of a sum.
  return smallest < Infinity ? Math.max(smallest, largest / 10) : 0.1;
}

function describe(lp: Lp, { kind, index, amount }: Omit<Violation, "message">): string {
  const by = Number(amount.toPrecision(3));
  if (kind === "row") return `row ${rowName(lp, index)} is missed by ${by}`;
  return `column ${columnName(lp, index)} is ${by} ${kind === "integer" ? "from a whole number" : "outside its bounds"}`;
}
