import { type Tables, tableOf } from "@tulipa-ts/model";
import { blockStart, coarsest } from "@tulipa-ts/time";
import { partitionOf } from "../../case/partitions.ts";
import type { Period } from "../../case/periods.ts";
import { refuse, select } from "../../case/records.ts";

const TABLE = "flows_relationships";

/** A relationship's constant is for each block. This says for how many hours that was, before the blocks grow. */
export function withConstantHours(long: Tables, periods: readonly Period[]): Tables {
  const isPerBlock = ({ constant, constant_hours }: Record<string, unknown>): boolean =>
    Boolean(constant) && typeof constant_hours !== "number";
  const rows = select(long, TABLE);
  if (!rows.some(isPerBlock)) return long;
  const stated = rows.map((row) => {
    const own = periods.filter(({ year }) => year === row.milestone_year);
    if (!isPerBlock(row) || own.length === 0) return row;
    const hours = own.flatMap((period) => {
      const partitions = [1, 2].map((flow) => {
        const ends = { from_asset: row[`flow_${flow}_from_asset`], to_asset: row[`flow_${flow}_to_asset`] };
        const where = { ...ends, milestone_year: period.year, rep_period: period.id };
        return partitionOf(select(long, "flows_rep_periods_partitions", where)[0], period);
      });
      const blocks = coarsest(partitions);
      return Array.from(blocks, (end, block) => (end - blockStart(blocks, block)) * period.stepHours);
    });
    if (hours.some((length) => length !== hours[0])) {
      const message =
        "This is for each block, and the blocks differ in length, so other blocks cannot keep it. Set constant_hours.";
      refuse(message, { table: TABLE, column: "constant", value: row.constant });
    }
    return { ...row, constant_hours: hours[0] };
  });
  return { ...long, [TABLE]: tableOf(stated) };
}
