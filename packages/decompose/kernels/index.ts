// The dual simplex method in AssemblyScript. Nothing is freed: the memory goes when its last model does.
import { DualSimplex } from "./dual-simplex";

export function create(rows: i32, columns: i32, entries: i32): DualSimplex {
  return new DualSimplex(rows, columns, entries);
}

/** Where an array of the model lies, by its place in this list. */
export function address(model: DualSimplex, array: i32): usize {
  const tableau = model.tableau;
  if (array === 0) return changetype<usize>(tableau.cost);
  if (array === 1) return changetype<usize>(tableau.lower);
  if (array === 2) return changetype<usize>(tableau.upper);
  if (array === 3) return changetype<usize>(tableau.values);
  if (array === 4) return changetype<usize>(tableau.reducedCosts);
  if (array === 5) return changetype<usize>(tableau.status);
  if (array === 6) return changetype<usize>(tableau.rows.start);
  if (array === 7) return changetype<usize>(tableau.rows.index);
  return changetype<usize>(tableau.rows.value);
}

export function solve(model: DualSimplex, newBasis: bool, newCosts: bool, isNear: bool): i32 {
  if (newBasis) model.tableau.loadBasis();
  if (newCosts) model.tableau.loadCosts();
  return model.solve(isNear);
}

export function pivots(model: DualSimplex): i32 {
  return model.pivots;
}
