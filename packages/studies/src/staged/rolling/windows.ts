import type { Model, Tables } from "@tulipa-ts/model";
import { describe, spanOf } from "../../case/groups.ts";
import { periodKey } from "../../case/periods.ts";
import { groupBy, refuse, select } from "../../case/records.ts";
import { GIVEN, type Stage, type Staging } from "../staging.ts";
import type { Wrapped } from "./wrap.ts";

const LEVELS = "storage_level_rep_period";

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

interface Store {
  /** The column of its level, by the end of the block. */
  readonly levels: ReadonlyMap<number, number>;
  readonly last: number;
  /** `null` if it ends at whatever level it starts from. */
  readonly initial: number | null;
}

/** Lays the periods end to end, and cuts them into windows at timesteps where no block is split. */
export function planWindows(
  model: Model,
  long: Tables,
  horizons: readonly Horizon[],
): Pick<Staging, "times" | "wrapping"> & { stages: Window[] } {
  let length = 0;
  const origins = new Map<string, number>();
  for (const { year, id, timesteps, overhang } of horizons) {
    origins.set(periodKey(year, id), length);
    length += timesteps + overhang;
  }
  const { times, isSplit } = placeColumns(model, origins, length);
  refuseLongRows(model, times);
  const stores = storesOf(model, long);
  const nextCut = (time: number): number => isSplit.indexOf(0, time);

  const stages = horizons.flatMap((horizon) => {
    const { year, id, timesteps, move, window } = horizon;
    const origin = origins.get(periodKey(year, id)) ?? 0;
    const own = stores.get(periodKey(year, id)) ?? [];
    const windows: Window[] = [];
    for (let start = origin; start < origin + timesteps; ) {
      const keep = nextCut(Math.min(start + move, origin + timesteps));
      // Where a long block makes it keep more than the move, that must not use up its look-ahead.
      const end = nextCut(Math.max(start + window, Math.min(keep + window - move, origin + timesteps)));
      const name = `timesteps ${start - origin + 1} to ${end - origin}${horizons.length > 1 ? ` of period ${id} in ${year}` : ""}`;
      const adjust = (start === origin ? opening : closing)(own, end - origin, timesteps);
      windows.push({ name, start, keep, end, horizon, origin, adjust });
      start = keep;
    }
    return windows;
  });
  const cyclic = [...stores.values()].flat().filter(({ initial }) => initial === null);
  return { times, stages, wrapping: new Set(cyclic.map(({ last }) => last)) };
}

/** The first window ends no lower than a given initial level. Without one, it ends where it chooses to start. */
function opening(stores: readonly Store[], end: number, timesteps: number): Stage["adjust"] {
  const aliases = new Map<number, number>();
  const bounds = new Map<number, [number, number]>();
  for (const { levels, last, initial } of stores) {
    if (initial === null) aliases.set(last, columnAt(levels, Math.min(end, timesteps)));
    else for (const time of [end, timesteps]) bounds.set(columnAt(levels, time), [initial, Infinity]);
  }
  return () => ({ aliases, bounds });
}

/** Each later window, and the period, end as the first window did; or a store would be drained for nothing. */
function closing(stores: readonly Store[], end: number, timesteps: number): Stage["adjust"] {
  return (values) => {
    const bounds = stores.flatMap(({ levels, last, initial }) => {
      const range = initial === null ? ([values[last], values[last]] as const) : ([initial, Infinity] as const);
      return [end, timesteps].map((time) => [columnAt(levels, time), range] as const);
    });
    return { bounds: new Map(bounds) };
  };
}

function columnAt(levels: Store["levels"], end: number): number {
  const column = levels.get(end);
  if (column === undefined) throw new Error(`No block of a store's level ends at timestep ${end}.`);
  return column;
}

function placeColumns(
  model: Model,
  origins: ReadonlyMap<string, number>,
  length: number,
): { times: Int32Array; isSplit: Uint8Array } {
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
        const advice = group.block(index) ? "" : " If it is an investment, fix it at those of an earlier run.";
        refuse(
          `A rolling horizon cannot decide ${describe(group.family, group.key)}, which no window contains.${advice}`,
        );
      }
    }
  }
  return { times, isSplit };
}

function refuseLongRows({ lp, rowGroups }: Model, times: Int32Array): void {
  for (const group of rowGroups) {
    for (let index = 0; index < group.length && !spanOf(group, index); index++) {
      const row = group.row(index);
      if (
        row >= 0 &&
        lp.column.subarray(lp.rowStart[row], lp.rowStart[row + 1]).some((column) => times[column] !== GIVEN)
      ) {
        refuse(`A rolling horizon cannot hold ${describe(group.family, group.key)}, which spans all its windows.`);
      }
    }
  }
}

function storesOf(model: Model, long: Tables): Map<string | undefined, Store[]> {
  const milestones = groupBy(select(long, "asset_milestone"), (row) => `${row.milestone_year} ${row.asset}`);
  const stores = model.columnGroups
    .filter(({ family }) => family === LEVELS)
    .flatMap((group) => {
      const given = milestones.get(`${group.key.milestone_year} ${group.key.asset}`)?.[0].initial_storage_level;
      const blocks = Array.from({ length: group.length }, (_, index) => ({
        ...spanOf(group, index),
        column: group.first + index,
      }));
      return [...groupBy(blocks, ({ period }) => period)].map(([period, own]) => ({
        period,
        levels: new Map(own.map(({ end = 0, column }) => [end, column])),
        last: own[own.length - 1].column,
        initial: typeof given === "number" ? given : null,
      }));
    });
  return groupBy(stores, ({ period }) => period);
}
