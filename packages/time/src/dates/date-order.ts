import { DAY } from "./clock.ts";
import { type DateOrder, type Spelling, wallReader } from "./spelling.ts";
import { TimeError } from "./time-error.ts";

/** The wrong order turns the step from one day to the next into one from month to month. */
const LEAP_OF_A_MONTH = 27 * DAY;

/** The one order of day, month and year in which the whole column makes sense. `series` are the rows of each series. */
export function findOrder(
  texts: readonly string[],
  spellings: readonly Spelling[],
  series: readonly (readonly number[])[],
  stated: DateOrder | undefined,
): DateOrder {
  const open = spellings.findIndex(({ orders }) => orders.length > 1);
  const orders = stated ? [stated] : (spellings[open] ?? spellings[0]).orders;
  const readings = orders.map((order) => {
    const walls = Float64Array.from(spellings, wallReader(order));
    return { order, walls, invalid: walls.findIndex(Number.isNaN) };
  });
  const valid = readings.filter(({ invalid }) => invalid < 0);
  if (valid.length === 0) {
    const { order, invalid } = readings.reduce((a, b) => (b.invalid > a.invalid ? b : a));
    const how = open < 0 ? "" : ` with the ${order.replace("_", " ")}, as ${stated ? "date_order says" : "above"}`;
    throw new TimeError(`"${texts[invalid]}" is not a date${how}.`, invalid);
  }
  if (valid.every(({ walls }) => walls.every((wall, row) => wall === valid[0].walls[row]))) return valid[0].order;

  const unbroken = valid.filter(({ walls }) => series.every((rows) => isUnbroken(rows.map((row) => walls[row]))));
  if (unbroken.length === 1) return unbroken[0].order;
  const [first, second] = unbroken.length > 1 ? unbroken : valid;
  const row = Math.max(
    first.walls.findIndex((wall, row) => wall !== second.walls[row]),
    0,
  );
  const choices = [first, second].map(
    ({ order, walls }) => `${order} for ${new Date(walls[row]).toJSON().slice(0, 10)}`,
  );
  throw new TimeError(
    `No stamp shows the order of day and month in "${texts[row]}". Set date_order in model_parameters or profile_sources: ${choices.join(", or ")}.`,
    row,
  );
}

/** Whether it never leaps by a month, or always does. */
function isUnbroken(walls: readonly number[]): boolean {
  const sorted = Float64Array.from(new Set(walls)).sort();
  const steps = sorted.subarray(1).map((wall, index) => wall - sorted[index]);
  return steps.every((step) => step < LEAP_OF_A_MONTH) || steps.every(isMonth);
}

export const isMonth = (length: number): boolean => length > LEAP_OF_A_MONTH && length < 32 * DAY;
