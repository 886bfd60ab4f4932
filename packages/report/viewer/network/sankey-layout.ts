import { groupBy, largest, sum } from "../../src/groups.ts";
import type { Band, Stage } from "./energy-bands.ts";

export interface PlacedStage extends Stage {
  readonly column: number;
  readonly entering: number;
  readonly leaving: number;
  /** Set where this is no stage, but the place of a band in a column that it passes. */
  readonly passing?: Band;
}

/** The part of a band between two neighbouring columns. */
export interface Leg {
  readonly source: string;
  readonly target: string;
  readonly band: Band;
}

/** Each stage stands just after what feeds it, and a source just before what it feeds, which keeps bands short. */
function columnsOf(bands: readonly Band[]): (id: string) => number {
  const entering = groupBy(bands, ({ to }) => to.id);
  const depths = new Map<string, number>();
  const depthOf = (id: string): number => {
    const depth = depths.get(id) ?? largest(entering.get(id) ?? [], ({ from }) => depthOf(from.id) + 1);
    depths.set(id, depth);
    return depth;
  };
  const fed = (id: string): number[] => bands.filter(({ from }) => from.id === id).map(({ to }) => depthOf(to.id));
  return (id) => (entering.has(id) ? depthOf(id) : Math.min(...fed(id)) - 1);
}

/** A band takes up room in every column that it passes (Sugiyama, 1981), so that no stage stands on top of it. */
export function layOutSankey(bands: readonly Band[]): { stages: PlacedStage[]; legs: Leg[] } {
  const sides = [groupBy(bands, ({ to }) => to.id), groupBy(bands, ({ from }) => from.id)];
  const columnOf = columnsOf(bands);
  const ends = new Map(bands.flatMap(({ from, to }) => [from, to]).map((stage) => [stage.id, stage]));
  const stages = [...ends.values()].map((stage): PlacedStage => {
    const [entering, leaving] = sides.map((side) => sum(side.get(stage.id) ?? [], ({ energy }) => energy));
    return { ...stage, entering, leaving, column: columnOf(stage.id) };
  });
  const legs = bands.flatMap((band, index) => {
    const way = [band.from.id];
    for (let column = columnOf(band.from.id) + 1; column < columnOf(band.to.id); column++) {
      const id = `band ${index} in ${column}`;
      way.push(id);
      stages.push({ ...band.from, id, column, entering: band.energy, leaving: band.energy, passing: band });
    }
    return way.map((source, leg) => ({ source, target: way[leg + 1] ?? band.to.id, band }));
  });
  return { stages, legs };
}
