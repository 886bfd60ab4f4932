import type { Lp } from "@tulipa-ts/lp";
import type { Model } from "@tulipa-ts/model";
import { type AddedColumn, withColumns } from "../../case/extend-lp.ts";
import { spanOf } from "../../case/groups.ts";
import { once, sliceLp } from "../slice.ts";
import { finder, GIVEN, type Part, type Stage } from "../staging.ts";
import type { Guide } from "./guide.ts";
import type { Layout } from "./windows.ts";

/** Near the guide, leaving it costs this share of the row's price. That breaks ties, and hardly moves the prices. */
const NEAR_PENALTY = 0.01;
/** "Near" is this share of what the guide leaves for later. It shrinks to nothing as the time to make up for it does. */
const NEAR = 0.1;
/** The price of a row that the guide finds slack, as a share of a typical cost. */
const LEAST_PRICE = 0.01;

/** A row whose columns lie at several times. */
interface Link {
  readonly row: number;
  readonly earliest: number;
  readonly latest: number;
  /** The time of its own block. */
  readonly home: number;
  /** The size of the prices that its family has. */
  readonly usualPrice: number;
  /** Commitment has no meaning in a relaxation, so such a row waits for the window that holds all of it. */
  readonly isGuided: boolean;
}

/**
 * The LP of each window. A row that goes on after it, such as a store's next balance or a yearly cap, takes the later
 * columns from the guide. The window may hand over more or less than that, as far as their bounds allow: at the
 * guide's price y for the row, and a penalty μ on top. With z the change, its cost is y z + μ |z|.
 */
export function guidedParts(model: Model, layout: Layout, guide: Guide): (stage: Stage, values: Float64Array) => Part {
  const lp = { ...model.lp, structure: model.lp.structure && once(model.lp.structure) };
  const { times, isSplit } = layout;
  const { links, ofOneTime } = linksOf(model, layout, guide);
  const [columnsIn, rowsIn] = [finder(times), finder(ofOneTime)];
  const horizon = isSplit.length - 1;

  return ({ start, end }, values) => {
    const isInWindow = (column: number): boolean => times[column] >= start && times[column] < end;
    const linked = links.filter(
      ({ row, earliest, latest, isGuided }) =>
        earliest < end &&
        latest >= start &&
        (latest < end || (isGuided && lp.column.subarray(lp.rowStart[row], lp.rowStart[row + 1]).some(isInWindow))),
    );
    const columns = columnsIn(start, end);
    const rows = Int32Array.from([...linked.map(({ row }) => row), ...rowsIn(start, end)]);
    const part = sliceLp(lp, { columns, rows, isOpen: () => false }, values);
    const changes = linked.flatMap((link, place): AddedColumn[] => {
      if (link.latest < end) return [];
      const { later, shift, least, most } = laterPart(lp, link, guide, times, end);
      part.rowLower[place] -= shift;
      part.rowUpper[place] -= shift;
      const price = guide.rowDuals?.[link.row] ?? 0;
      const penalty = Math.max(Math.abs(price), link.usualPrice);
      const near = guide.isExact ? Infinity : NEAR * Math.abs(later) * (1 - end / horizon);
      return [1, -1].flatMap((sign) => {
        const room = sign > 0 ? most - later : later - least;
        const pieces = [
          { upper: Math.min(room, near), cost: sign * price + NEAR_PENALTY * penalty },
          { upper: room - near, cost: sign * price + penalty },
        ];
        return pieces.filter(({ upper }) => upper > 0).map((piece) => ({ ...piece, row: place, coefficient: sign }));
      });
    });
    // The price of a row whose own block has been kept stays that of its own window.
    const priced = rows.map((row, place) => (place < linked.length && linked[place].home < start ? -1 : row));
    return { lp: withColumns(part, changes), columns, rows: priced };
  };
}

/** What the later columns add to a row in the guide, and the least and the most that they could. */
function laterPart(
  lp: Lp,
  { row, home }: Link,
  { values, columnLower, columnUpper }: Guide,
  times: Int32Array,
  end: number,
): { later: number; shift: number; least: number; most: number } {
  let [earlier, given, least, most] = [0, 0, 0, 0];
  for (let k = lp.rowStart[row]; k < lp.rowStart[row + 1]; k++) {
    const [column, coefficient] = [lp.column[k], lp.coefficient[k]];
    if (times[column] < end) earlier += coefficient * values[column];
    else if (coefficient !== 0) {
      given += coefficient * values[column];
      least += coefficient * (coefficient > 0 ? columnLower : columnUpper)[column];
      most += coefficient * (coefficient > 0 ? columnUpper : columnLower)[column];
    }
  }
  // A coarse guide keeps only sums of rows. What has a meaning in one is the level that its block starts from.
  const fitting =
    home < end ? given : Math.min(Math.max(given, lp.rowLower[row] - earlier), lp.rowUpper[row] - earlier);
  const later = Math.min(Math.max(fitting, least), most);
  return { later, shift: later - given, least, most };
}

function linksOf(
  { lp, rowGroups }: Model,
  { times, origins }: Layout,
  { rowDuals, isExact }: Guide,
): { links: Link[]; ofOneTime: Int32Array } {
  const costs = lp.cost
    .filter((cost, column) => cost !== 0 && times[column] !== GIVEN)
    .map(Math.abs)
    .sort();
  const [typical = 1, dearest = 1] = [costs[costs.length >> 1], costs.at(-1)];
  // Without duals only the penalty speaks for what comes later. It must outweigh any cost to keep to an exact guide.
  const leastPrice = rowDuals ? LEAST_PRICE * typical : isExact ? (10 * dearest) / NEAR_PENALTY : dearest / 2;
  const links: Link[] = [];
  const ofOneTime = new Int32Array(lp.rowLower.length).fill(GIVEN);
  for (const group of rowGroups) {
    let meanPrice = 0;
    for (let index = 0; index < group.length; index++)
      meanPrice += Math.abs(rowDuals?.[group.row(index)] ?? 0) / group.length;
    for (let index = 0; index < group.length; index++) {
      const row = group.row(index);
      if (row < 0) continue;
      let [earliest, latest, largest, hasInteger] = [Infinity, 0, 0, false];
      for (let k = lp.rowStart[row]; k < lp.rowStart[row + 1]; k++) {
        const time = times[lp.column[k]];
        if (time === GIVEN) continue;
        earliest = Math.min(earliest, time);
        latest = Math.max(latest, time);
        largest = Math.max(largest, Math.abs(lp.coefficient[k]));
        hasInteger ||= lp.integer[lp.column[k]] === 1;
      }
      if (earliest >= latest) {
        ofOneTime[row] = latest;
        continue;
      }
      const span = spanOf(group, index);
      const home = span ? (origins.get(span.period) ?? 0) + span.start : latest;
      const usualPrice = Math.max(meanPrice, leastPrice / (largest || 1));
      links.push({ row, earliest, latest, home, usualPrice, isGuided: !(span && hasInteger) });
    }
  }
  return { links, ofOneTime };
}
