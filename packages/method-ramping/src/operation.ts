import {
  type Asset,
  block,
  coreColumns,
  finestGrid,
  footroom,
  type Grid,
  headroom,
  known,
  type Operand,
  output,
  type Query,
  quantity,
  runningUnits,
  type Series,
  type Switching,
  sum,
  switching,
} from "@tulipa-ts/model";
import { assetInput, milestoneInput } from "./inputs.ts";

const { ramp_includes_reserve, start_up_ramp, shut_down_ramp } = assetInput.columns;

/** An asset's output from block to block, on the finest grid of all that enters its ramps. */
export class Operation {
  readonly asset: Asset;
  readonly grid: Grid;
  readonly isCyclic: boolean;
  readonly units: Series;
  readonly switching: Switching | undefined;
  /** The output before a period's first block, if it is known. */
  readonly initialOutput: number | undefined;
  /** The units that start and stop at the beginning of each block of `grid`. None if they are not counted. */
  readonly started: Series;
  readonly stopped: Series;

  constructor(asset: Asset, q: Query) {
    this.asset = asset;
    this.isCyclic = asset.get(coreColumns.asset.cyclic_operation);
    this.units = q(runningUnits, asset);
    this.switching = q(switching, asset);
    const given = asset.get(milestoneInput.columns.initial_output);
    this.initialOutput = given ?? (this.switching?.initial?.isEmpty ? 0 : undefined);

    const seesReserve =
      asset.get(ramp_includes_reserve) || [start_up_ramp, shut_down_ramp].some((it) => asset.isGiven(it));
    const { grids } = sum(
      q(output, asset),
      this.units,
      ...(seesReserve ? [q(headroom, asset), q(footroom, asset)] : []),
    );
    this.grid = grids.length > 0 ? finestGrid(grids) : asset.grid;
    const changes = this.switching?.changes;
    const begins = changes && this.grid !== asset.grid ? beginnings(asset.grid, this.grid) : 1;
    this.started = changes?.started.times(begins) ?? sum();
    this.stopped = changes?.stopped.times(begins) ?? sum();
  }

  /** A series in the block before. Before a period's first block comes `initial`, unless the period wraps round. */
  before(series: Series, initial: Operand): Series {
    if (this.isCyclic || this.initialOutput === undefined) return series.previous();
    return series.previous().times(block.isLater).plus(block.isFirst.times(initial));
  }

  get unitsBefore(): Series {
    return this.before(this.units, this.switching?.initial ?? this.units);
  }

  /** The units that stop at the end of each block. */
  get stopping(): Series {
    return this.stopped.times(this.isCyclic ? 1 : block.isLater).shifted(-1);
  }

  /** Whether a period's first block has one before it. */
  get hasStart(): boolean {
    return this.isCyclic || this.initialOutput !== undefined;
  }

  /** Values that are known, and 0 in place of negative ones. */
  positive(values: Series): Series {
    return known(
      this.grid,
      values.valuesOn(this.grid).map((value) => Math.max(0, value)),
    );
  }
}

/** 1 in the blocks of `fine` that begin a block of `coarse`. */
function beginnings(coarse: Grid, fine: Grid): Series {
  const owners = known(coarse, Float64Array.from(coarse.hours.keys())).valuesOn(fine);
  return known(
    fine,
    owners.map((owner, index) => Number(owner !== owners[index - 1])),
  );
}

export const operation = quantity("ramping_operation", {
  about: "An asset's output from block to block.",
  fallback: (asset: Asset, q) => new Operation(asset, q),
});
