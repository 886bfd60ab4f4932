import { type Mapping, mappingMatrix } from "@tulipa-ts/time";
import { multiply, SparseRows } from "./sparse.ts";
import { assertSameTimeline, type Grid, ONCE } from "./timeline.ts";

/** A run of LP columns, one for each block of a grid. `first` is set once all variables are known. */
export interface Variable {
  readonly grid: Grid;
  first: number;
}

/**
 * Part of a series, on the blocks of one grid: `scale · factor[b] · (map · x)[b]`. Without a variable it is the
 * constant `scale · factor[b]`. Thousands of terms share one map, so stating a series costs nothing per block.
 */
export interface Term {
  readonly scale: number;
  readonly factor: Float64Array | undefined;
  readonly variable: Variable | undefined;
  readonly map: Mapping | undefined;
}

export interface VariableTerm extends Term {
  readonly variable: Variable;
  readonly map: Mapping;
}

export function constantTerm(scale: number, factor?: Float64Array): Term {
  return { scale, factor, variable: undefined, map: undefined };
}

/** Takes the blocks of `source` to their time-weighted mean over each block of `target`. */
export function meanMap(target: Grid, source: Grid): Mapping {
  return target.derive(source, () => {
    if (source === ONCE) return mappingMatrix(target.ends, target.ends.slice(-1), "row");
    assertSameTimeline(source.timeline, target.timeline);
    const map = mappingMatrix(target.ends, source.ends, "row");
    return target.timeline.uneven ? weighedByHours(map, target, source) : map;
  });
}

/** Where timesteps differ in length, an overlap counts by its hours and not by its timesteps. */
function weighedByHours(map: Mapping, target: Grid, source: Grid): Mapping {
  const { hours } = target.timeline;
  for (let row = 0, step = 0; row < target.length; row++) {
    for (let at = map.start[row]; at < map.start[row + 1]; at++) {
      let overlap = 0;
      for (const end = Math.min(target.ends[row], source.ends[map.block[at]]); step < end; step++)
        overlap += hours[step];
      map.weight[at] = overlap / target.hours[row];
    }
  }
  return map;
}

/** The term times `by[b]` in each block b. */
export function scaled({ scale, factor, variable, map }: Term, byScale: number, by?: Float64Array): Term {
  return { scale: scale * byScale, factor: factor && by ? product(factor, by) : (factor ?? by), variable, map };
}

function product(a: Float64Array, b: Float64Array): Float64Array {
  const result = new Float64Array(a.length);
  for (let block = 0; block < a.length; block++) result[block] = a[block] * b[block];
  return result;
}

/** The constant terms as one. */
export function constantOf(terms: readonly Term[], length: number): Term {
  const constants = terms.filter((term) => !term.variable && term.scale !== 0);
  if (constants.length === 1) return constants[0];
  if (constants.every((term) => !term.factor))
    return constantTerm(constants.reduce((total, term) => total + term.scale, 0));
  return constantTerm(1, valuesOf(constants, length, new Float64Array()));
}

/** The value in each block, where the LP's columns have the values `x`. */
export function valuesOf(terms: readonly Term[], length: number, x: Float64Array): Float64Array {
  const values = new Float64Array(length);
  for (const { scale, factor, variable, map } of terms) {
    const mapped = variable && map && multiply(map, x, variable.first);
    for (let block = 0; block < length; block++) {
      values[block] += scale * (factor ? factor[block] : 1) * (mapped ? mapped[block] : 1);
    }
  }
  return values;
}

/** The term after a linear map from the `length` blocks of its grid to those of another. */
export function transformed({ scale, factor, variable, map }: Term, operator: Mapping, length: number): Term {
  if (!variable || !map) return constantTerm(scale, multiply(operator, factor ?? new Float64Array(length).fill(1)));
  if (!factor && map === meanMap(variable.grid, variable.grid)) return { scale, factor, variable, map: operator };
  const { start, block, weight } = operator;
  const rows = new SparseRows(start.length - 1, variable.grid.length);
  for (let row = 0; row < start.length - 1; row++) {
    for (let at = start[row]; at < start[row + 1]; at++) {
      rows.addRow(map, block[at], weight[at] * (factor ? factor[block[at]] : 1));
    }
    rows.endRow();
  }
  return { scale, factor: undefined, variable, map: rows.finish() };
}

/** The terms with variables, merged where they meet: a row may name a column only once. */
export function variableTermsOf(terms: readonly Term[], length: number): VariableTerm[] {
  const byVariable = new Map<Variable, VariableTerm[]>();
  for (const term of terms) {
    if (!term.variable || term.scale === 0) continue;
    if (!byVariable.get(term.variable)?.push(term as VariableTerm))
      byVariable.set(term.variable, [term as VariableTerm]);
  }
  const merged = [...byVariable].flatMap(([variable, alike]): VariableTerm[] => {
    if (alike.length === 1 || (alike.length === 2 && neverMeet(alike[0].map, alike[1].map, length))) return alike;
    const rows = new SparseRows(length, variable.grid.length);
    for (let row = 0; row < length; row++) {
      for (const { scale, factor, map } of alike) rows.addRow(map, row, scale * (factor ? factor[row] : 1));
      rows.endRow();
    }
    return [{ scale: 1, factor: undefined, variable, map: rows.finish() }];
  });
  return merged.sort((a, b) => a.variable.first - b.variable.first);
}

const oneEach = new WeakMap<Mapping, boolean>();

/** Whether each row of a map has exactly one entry, as between equal grids or to a finer one. */
export function hasOneEach(map: Mapping): boolean {
  if (!oneEach.has(map))
    oneEach.set(
      map,
      map.start.every((start, row) => start === row),
    );
  return oneEach.get(map) === true;
}

/** As with a level and the one before it, unless a period has a single block. */
function neverMeet(a: Mapping, b: Mapping, length: number): boolean {
  if (!hasOneEach(a) || !hasOneEach(b)) return false;
  for (let row = 0; row < length; row++) if (a.block[row] === b.block[row]) return false;
  return true;
}
