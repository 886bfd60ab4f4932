import type { MatrixRow } from "./matrices.ts";

/** The chords of a parabola stay within this share of what the generator's cost can vary by. */
const CHORD_ERROR = 1e-5;

export interface Cost {
  /** Per MWh. */
  readonly slope: number;
  /** The rest, as points of a curve. */
  readonly points: readonly { readonly output: number; readonly cost: number }[];
  /** The most by which the curve lies above the true cost, per hour. */
  readonly error: number;
}

function piecewise(row: MatrixRow<"gencost">, count: number): Cost {
  const points: { output: number; cost: number }[] = [];
  for (let index = 0; index < count; index++) {
    const point = { output: row.at(5 + 2 * index, "COST"), cost: row.at(6 + 2 * index, "COST") };
    const last = points.at(-1);
    if (last?.output === point.output && last.cost === point.cost) continue;
    if (last && point.output <= last.output) row.refuse("COST", "has points whose outputs do not rise.");
    points.push(point);
  }
  return { slope: 0, points, error: 0 };
}

function polynomial(row: MatrixRow<"gencost">, count: number, least: number, most: number): Cost {
  const coefficients: number[] = [];
  for (let index = 0; index < count; index++) coefficients.push(row.at(5 + index, "COST"));
  const [constant = 0, slope = 0, square = 0, ...higher] = coefficients.reverse();
  if (higher.some((coefficient) => coefficient !== 0))
    row.refuse("COST", "is a polynomial of a degree above 2. Give it as a piecewise-linear cost.");
  if (square === 0) return { slope, points: constant === 0 ? [] : [{ output: 0, cost: constant }], error: 0 };

  const range = most - least;
  if (square < 0 && range > 0) row.refuse("COST", "has a negative quadratic term, so the cost is not convex.");
  const bend = square * range ** 2;
  if (!Number.isFinite(bend)) row.refuse("COST", "is quadratic, so its generator needs a finite PMIN and PMAX.");
  // A chord over a width w lies at most c w² / 4 above the parabola c p².
  const variation = bend + Math.abs(slope + 2 * square * least) * range;
  const chords = bend > 0 ? Math.max(1, Math.ceil(Math.sqrt(bend / (4 * CHORD_ERROR * variation)))) : 0;
  const outputs = Array.from({ length: chords + 1 }, (_, index) => least + (range * index) / (chords || 1));
  const points = [...new Set(outputs)].map((output) => ({ output, cost: constant + square * output ** 2 }));
  return { slope, points, error: bend / (4 * (chords || 1) ** 2) };
}

/** The cost of a generator whose output lies between `least` and `most`. */
export function costOf(row: MatrixRow<"gencost">, least: number, most: number): Cost {
  const [model, count] = [row.get("MODEL"), row.get("NCOST")];
  if (!Number.isInteger(count) || count < 0) row.refuse("NCOST", `needs a count here, not ${count}.`);
  if (model === 1) return piecewise(row, count);
  return model === 2
    ? polynomial(row, count, least, most)
    : row.refuse("MODEL", `needs 1 (piecewise linear) or 2 (polynomial) here, not ${model}.`);
}
