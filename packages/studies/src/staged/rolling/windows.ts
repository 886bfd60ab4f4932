import type { Model } from "@tulipa-ts/model";
import { describe, spanOf } from "../../case/groups.ts";
import { periodKey } from "../../case/periods.ts";
import { refuse } from "../../case/records.ts";
import { isDecision } from "../replay/plan.ts";
import { GIVEN, type Stage } from "../staging.ts";
import type { Wrapped } from "./wrap.ts";

/** A period of the case, with its window and its move in timesteps. The model has it longer by its overhang. */
export interface Horizon extends Wrapped {
  readonly move: number;
  readonly window: number;
}

export interface Window extends Stage {
  readonly horizon: Horizon;
  /** The time of the period's first timestep. */
  readonly origin: number;
}

/** The periods end to end on one line of time. */
export interface Layout {
  /** The time of each column. */
  readonly times: Int32Array;
  /** The time of each period's first timestep, by {@link periodKey}. */
  readonly origins: ReadonlyMap<string, number>;
  /** 1 at each time that lies inside a block. */
  readonly isSplit: Uint8Array;
  readonly stages: readonly Window[];
}

/** Cuts the periods into windows, at timesteps where no block is split. */
export function planWindows(model: Model, horizons: readonly Horizon[]): Layout {
  let length = 0;
  const origins = new Map<string, number>();
  const yearEnds = new Map<unknown, number>();
  for (const { year, id, timesteps, overhang } of horizons) {
    origins.set(periodKey(year, id), length);
    length += timesteps + overhang;
    yearEnds.set(year, length);
  }
  const { times, isSplit } = placeColumns(model, origins, yearEnds, length);
  const nextCut = (time: number): number => isSplit.indexOf(0, time);

  const stages = horizons.flatMap((horizon) => {
    const { year, id, timesteps, overhang, move, window } = horizon;
    const origin = origins.get(periodKey(year, id)) ?? 0;
    const windows: Window[] = [];
    for (let start = origin; start < origin + timesteps; ) {
      const keep = nextCut(Math.min(start + move, origin + timesteps));
      // Where a long block makes it keep more than the move, that must not use up its look-ahead.
      const wanted = Math.max(start + window, Math.min(keep + window - move, origin + timesteps));
      const end = nextCut(Math.min(wanted, origin + timesteps + overhang));
      const name = `timesteps ${start - origin + 1} to ${end - origin}${horizons.length > 1 ? ` of period ${id} in ${year}` : ""}`;
      windows.push({ name, start, keep, end, horizon, origin });
      start = keep;
    }
    return windows;
  });
  return { times, origins, isSplit, stages };
}

/** What lies in no period, such as a seasonal level, is left to the last window of its year. */
function placeColumns(
  model: Model,
  origins: Layout["origins"],
  yearEnds: ReadonlyMap<unknown, number>,
  length: number,
): Pick<Layout, "times" | "isSplit"> {
  const { columnLower, columnUpper } = model.lp;
  const times = new Int32Array(columnLower.length).fill(GIVEN);
  const isSplit = new Uint8Array(length + 1);
  for (const group of model.columnGroups) {
    for (let index = 0, column = group.first; index < group.length; index++, column++) {
      const span = spanOf(group, index);
      if (span) {
        const origin = origins.get(span.period) ?? 0;
        times[column] = origin + span.start;
        isSplit.fill(1, origin + span.start + 1, origin + span.end);
      } else if (columnLower[column] !== columnUpper[column]) {
        if (isDecision(group)) {
          refuse(
            `A rolling horizon cannot decide ${describe(group.family, group.key)}, which no window contains. Fix the investments at those of an earlier run.`,
          );
        }
        times[column] = (yearEnds.get(group.key.milestone_year) ?? length) - 1;
      }
    }
  }
  return { times, isSplit };
}
