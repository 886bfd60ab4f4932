import { type Key, type Model, rowsOf, type Tables } from "@tulipa-ts/model";
import { describe, spanOf } from "../../case/groups.ts";
import { periodKey } from "../../case/periods.ts";
import { groupBy, refuse, select } from "../../case/records.ts";
import { GIVEN, type Stage, type Staging } from "../staging.ts";
import type { Layout, Window } from "./windows.ts";

const LEVELS = "storage_level_rep_period";

interface Store {
  /** The column of its level, by the end of the block. */
  readonly levels: ReadonlyMap<number, number>;
  readonly last: number;
  /** `null` if it ends at whatever level it starts from. */
  readonly initial: ((values: Float64Array) => number) | null;
  /** The levels at which it may end the period, given its initial one. */
  final(initial: number): readonly [number, number];
}

/** Without a guide, each window ends with its stores where the period began. */
export function withTargets(
  model: Model,
  long: Tables,
  { times, stages }: Layout,
): Pick<Staging, "times" | "wrapping"> & { stages: Window[] } {
  refuseLongRows(model, times);
  const stores = storesOf(model, long);
  const targeted = stages.map((window) => {
    const { horizon, origin, start, end } = window;
    const own = stores.get(periodKey(horizon.year, horizon.id)) ?? [];
    return { ...window, adjust: (start === origin ? opening : closing)(own, end - origin, horizon.timesteps) };
  });
  const cyclic = [...stores.values()].flat().filter(({ initial }) => initial === null);
  return { times, stages: targeted, wrapping: new Set(cyclic.map(({ last }) => last)) };
}

/** The first window ends no lower than a given initial level. Without one, it ends where it chooses to start. */
function opening(stores: readonly Store[], end: number, timesteps: number): Stage["adjust"] {
  return (values) => {
    const aliases = new Map<number, number>();
    const bounds = new Map<number, readonly [number, number]>();
    for (const { levels, last, initial, final } of stores) {
      if (initial === null) aliases.set(last, columnAt(levels, Math.min(end, timesteps)));
      else {
        bounds.set(columnAt(levels, end), [initial(values), Infinity]);
        bounds.set(columnAt(levels, timesteps), final(initial(values)));
      }
    }
    return { aliases, bounds };
  };
}

/** Each later window, and the period, end as the first window did; or a store would be drained for nothing. */
function closing(stores: readonly Store[], end: number, timesteps: number): Stage["adjust"] {
  return (values) => {
    const bounds = stores.flatMap(({ levels, last, initial, final }) => {
      const range = initial === null ? ([values[last], values[last]] as const) : ([initial(values), Infinity] as const);
      return [
        [columnAt(levels, end), range],
        [columnAt(levels, timesteps), initial ? final(initial(values)) : range],
      ] as const;
    });
    return { bounds: new Map(bounds) };
  };
}

function columnAt(levels: Store["levels"], end: number): number {
  const column = levels.get(end);
  if (column === undefined) throw new Error(`No block of a store's level ends at timestep ${end}.`);
  return column;
}

function refuseLongRows({ lp, rowGroups }: Model, times: Int32Array): void {
  for (const group of rowGroups) {
    for (let index = 0; index < group.length && !spanOf(group, index); index++) {
      const row = group.row(index);
      if (
        row >= 0 &&
        lp.column.subarray(lp.rowStart[row], lp.rowStart[row + 1]).some((column) => times[column] !== GIVEN)
      ) {
        refuse(
          `Without a guide, a rolling horizon cannot hold ${describe(group.family, group.key)}, which spans all its windows.`,
        );
      }
    }
  }
}

/** A share is one of the energy capacity, which is settled before the first window. */
function initialOf(model: Model, key: Key, level: unknown, share: unknown): Store["initial"] {
  if (typeof share !== "number") return typeof level === "number" ? () => level : null;
  let holds: number | undefined;
  return (values) => {
    holds ??= Number(
      rowsOf(model.results({ values }).tables.capacity).find(
        (row) => row.unit === "MWh" && row.asset === key.asset && row.milestone_year === key.milestone_year,
      )?.available ?? 0,
    );
    return share * holds;
  };
}

function storesOf(model: Model, long: Tables): Map<string | undefined, Store[]> {
  const milestones = groupBy(select(long, "asset_milestone"), (row) => `${row.milestone_year} ${row.asset}`);
  const stores = model.columnGroups
    .filter(({ family }) => family === LEVELS)
    .flatMap((group) => {
      const given = milestones.get(`${group.key.milestone_year} ${group.key.asset}`)?.[0];
      const initial = initialOf(model, group.key, given?.initial_storage_level, given?.initial_storage_share);
      const final: Store["final"] = (start) => {
        const level = Number(given?.final_storage_level ?? start);
        return [level, given?.storage_end === "equal" ? level : Infinity];
      };
      const blocks = Array.from({ length: group.length }, (_, index) => ({
        ...spanOf(group, index),
        column: group.first + index,
      }));
      return [...groupBy(blocks, ({ period }) => period)].map(([period, own]) => ({
        period,
        levels: new Map(own.map(({ end = 0, column }) => [end, column])),
        last: own[own.length - 1].column,
        initial,
        final,
      }));
    });
  return groupBy(stores, ({ period }) => period);
}
