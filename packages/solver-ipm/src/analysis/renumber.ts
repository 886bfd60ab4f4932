import type { Columns, PartProblem, VariableSet } from "../form/problem.ts";
import type { Supernodes } from "./supernodes.ts";

/**
 * The part with its rows as the factor's nodes, and its variables of each kind in the order in which the factor meets
 * them, so that every pass walks through memory. `order` has the old index of each variable.
 */
export function renumber(problem: PartProblem, supernodes: Supernodes): { problem: PartProblem; order: Int32Array } {
  const { rows, own, linking, variables } = problem;
  const { nodeOf } = supernodes;
  const order = variableOrder(problem, supernodes);
  const rhs = problem.rhs.slice();
  for (let i = 0; i < rows; i++) rhs[nodeOf[i]] = problem.rhs[i];
  const unmoved = linking.start.slice(1).map((_, j) => j);
  const moved = { own: moveColumns(own, order, nodeOf), linking: moveColumns(linking, unmoved, nodeOf) };
  return { problem: { ...problem, ...moved, rhs, variables: moveVariables(variables, order) }, order };
}

function variableOrder(
  { rows, own: { start, index }, variables }: PartProblem,
  { nodeOf, stretchOf }: Supernodes,
): Int32Array {
  const count = variables.cost.length;
  let stretches = 1;
  for (let i = 0; i < rows; i++) stretches = Math.max(stretches, stretchOf[i] + 1);
  const key = new Int32Array(count);
  const next = new Int32Array(3 * stretches + 1);
  for (let j = 0; j < count; j++) {
    let earliest = -1;
    for (let k = start[j]; k < start[j + 1]; k++) {
      if (index[k] < rows && (earliest < 0 || nodeOf[index[k]] < nodeOf[earliest])) earliest = index[k];
    }
    const kind = +(j >= variables.free) + +(j >= count - variables.upper.length);
    key[j] = kind * stretches + (earliest < 0 ? 0 : stretchOf[earliest]);
    next[key[j] + 1]++;
  }
  for (let s = 1; s < next.length; s++) next[s] += next[s - 1];
  const order = new Int32Array(count);
  for (let j = 0; j < count; j++) order[next[key[j]]++] = j;
  return order;
}

function moveColumns(columns: Columns, order: Int32Array, nodeOf: Int32Array): Columns {
  const start = new Int32Array(columns.start.length);
  const index = new Int32Array(columns.index.length);
  const value = new Float64Array(columns.index.length);
  for (let j = 0, at = 0; j < order.length; j++) {
    for (let k = columns.start[order[j]], end = columns.start[order[j] + 1]; k < end; k++) {
      index[at] = columns.index[k] < nodeOf.length ? nodeOf[columns.index[k]] : columns.index[k];
      value[at++] = columns.value[k];
    }
    start[j + 1] = at;
  }
  return { start, index, value };
}

function moveVariables(set: VariableSet, order: Int32Array): VariableSet {
  const [cost, upper, size, isUse] = [set.cost.slice(), set.upper.slice(), set.size.slice(), set.isUse.slice()];
  const firstBoxed = cost.length - upper.length;
  for (let j = 0; j < order.length; j++) {
    cost[j] = set.cost[order[j]];
    size[j] = set.size[order[j]];
    isUse[j] = set.isUse[order[j]];
    if (j >= firstBoxed) upper[j - firstBoxed] = set.upper[order[j] - firstBoxed];
  }
  return { free: set.free, cost, upper, size, isUse };
}
