import { ascending } from "../../src/groups.ts";
import { NEGLIGIBLE } from "./stacks.ts";

/** A value that holds from each edge to the next. There is one more edge than values. */
export interface Steps {
  readonly edges: readonly number[];
  readonly values: readonly number[];
}

/** The finest partition: an edge wherever any of the series has one. */
export function commonEdges(all: readonly Steps[]): readonly number[] {
  const first = all[0]?.edges ?? [];
  const others = all.filter(
    ({ edges }) => edges.length !== first.length || edges.some((edge, at) => edge !== first[at]),
  );
  return others.length === 0 ? first : ascending([...first, ...others.flatMap(({ edges }) => edges)]);
}

/** The series' value between each two of `edges`, which include its own; NaN where it has none. */
export function valuesOn(steps: Steps, edges: readonly number[]): number[] {
  let block = -1;
  return edges.slice(0, -1).map((start) => {
    while (steps.edges[block + 1] <= start) block++;
    return steps.values[block] ?? Number.NaN;
  });
}

/** The series' mean over time between each two of `edges`; NaN where it has no value. */
export function meansOn(steps: Steps, edges: readonly number[]): number[] {
  let first = 0;
  return edges.slice(1).map((end, index) => {
    const start = edges[index];
    while (steps.edges[first + 1] <= start) first++;
    let [total, length] = [0, 0];
    for (let block = first; block < steps.values.length && steps.edges[block] < end; block++) {
      if (Number.isNaN(steps.values[block])) continue;
      const overlap = Math.min(end, steps.edges[block + 1]) - Math.max(start, steps.edges[block]);
      total += overlap * steps.values[block];
      length += overlap;
    }
    return total / length;
  });
}

/** At each time, what `pick` makes of the series' values, two at a time. */
export function combined(all: readonly Steps[], pick: (a: number, b: number) => number): Steps {
  const edges = commonEdges(all);
  const columns = all.map((steps) => valuesOn(steps, edges));
  return { edges, values: columns.reduce((kept, values) => kept.map((value, block) => pick(value, values[block]))) };
}

export const isIdle = ({ values }: Steps): boolean => values.every((value) => Math.abs(value) <= NEGLIGIBLE);

export function added(all: readonly Steps[]): Steps {
  const edges = commonEdges(all);
  const values = new Array<number>(Math.max(0, edges.length - 1)).fill(0);
  for (const steps of all) for (const [block, value] of valuesOn(steps, edges).entries()) values[block] += value || 0;
  return { edges, values };
}

export const mapped = ({ edges, values }: Steps, change: (value: number) => number): Steps => ({
  edges,
  values: values.map(change),
});

/** Every value from the highest down, each as long as it lasts in the year: its hours times its period's weight. */
export function durationCurve(periods: readonly { readonly steps: Steps; readonly weight: number }[]): Steps {
  const hours = new Map<number, number>();
  for (const { steps, weight } of periods) {
    for (const [block, value] of steps.values.entries()) {
      const length = weight * (steps.edges[block + 1] - steps.edges[block]);
      if (length > 0 && !Number.isNaN(value)) hours.set(value, (hours.get(value) ?? 0) + length);
    }
  }
  const sorted = [...hours].sort(([a], [b]) => b - a);
  const edges = [0];
  for (const [, length] of sorted) edges.push(edges[edges.length - 1] + length);
  return { edges, values: sorted.map(([value]) => value) };
}
