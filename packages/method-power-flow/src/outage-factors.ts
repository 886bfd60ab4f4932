import type { Step } from "./graph.ts";

/** Relative to the largest entry of its row, a smaller pivot is rounding. */
const SINGULAR = 1e-12;

/** Gaussian elimination with row exchanges. It returns what solves the system, unless the matrix is singular. */
function factorise(rows: Float64Array[]): ((right: Float64Array) => Float64Array) | undefined {
  const size = rows.length;
  const order = Array.from(rows.keys());
  const scales = rows.map((row) => row.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0));
  for (let k = 0; k < size; k++) {
    const weight = (at: number): number => Math.abs(rows[order[at]][k]) / scales[order[at]];
    let best = k;
    for (let at = k + 1; at < size; at++) if (weight(at) > weight(best)) best = at;
    if (!(weight(best) > SINGULAR)) return undefined;
    [order[k], order[best]] = [order[best], order[k]];
    const pivot = rows[order[k]];
    for (let at = k + 1; at < size; at++) {
      const row = rows[order[at]];
      if (row[k] === 0) continue;
      row[k] /= pivot[k];
      for (let column = k + 1; column < size; column++) row[column] -= row[k] * pivot[column];
    }
  }
  return (right) => {
    const x = Float64Array.from(order, (row) => right[row]);
    const first = x.findIndex((entry) => entry !== 0);
    for (let k = first + 1; k < size; k++) {
      const row = rows[order[k]];
      for (let column = first; column < k; column++) x[k] -= row[column] * x[column];
    }
    for (let k = size - 1; k >= 0; k--) {
      const row = rows[order[k]];
      for (let column = k + 1; column < size; column++) x[k] -= row[column] * x[column];
      x[k] /= row[k];
    }
    return x;
  };
}

/**
 * For the outage of a line k, the share of its flow that each line takes over: the line outage distribution factors.
 * The flows change by flows round the cycles C, so the shares are column k of −C (Cᵀ X C)⁻¹ Cᵀ over its entry k
 * (Ronellenfitsch, Manik, Hörsch, Brown and Witthaut, 2017). That holds for reactances of zero too.
 * There are none where the reactances leave the flows undetermined, before or after the outage.
 */
export function outageFactors(
  reactances: readonly number[],
  cycles: readonly (readonly Step[])[],
): (outage: number) => Float64Array | undefined {
  const cyclesOf = reactances.map((): { cycle: number; sign: number }[] => []);
  for (const [cycle, steps] of cycles.entries())
    for (const { edge, sign } of steps) cyclesOf[edge].push({ cycle, sign });
  const matrix = cycles.map(() => new Float64Array(cycles.length));
  for (const [line, through] of cyclesOf.entries()) {
    for (const a of through) for (const b of through) matrix[a.cycle][b.cycle] += a.sign * b.sign * reactances[line];
  }
  const solve = factorise(matrix);

  return (outage) => {
    if (!solve) return undefined;
    const right = new Float64Array(cycles.length);
    for (const { cycle, sign } of cyclesOf[outage]) right[cycle] = sign;
    const round = solve(right);
    const change = Float64Array.from(cyclesOf, (through) =>
      through.reduce((total, { cycle, sign }) => total + sign * round[cycle], 0),
    );
    const factors = change.map((entry) => -entry / change[outage]);
    return factors.every((factor) => Math.abs(factor) < 1 / SINGULAR) ? factors : undefined;
  };
}
