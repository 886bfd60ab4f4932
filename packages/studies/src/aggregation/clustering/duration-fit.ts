/** How many levels of each series are compared. */
const LEVELS = 8;
/** The share of the squared error that a move must remove, since it takes a period from its nearest stand-in. */
const WORTH_A_MOVE = 1e-3;

/**
 * For each period, the energy of each series above each of some levels. Dispatch by merit order costs a weighted sum
 * of such energies of the net load, so periods that add up to the year's energies add up to the year's cost.
 */
export function energiesAbove(periods: readonly (readonly Float64Array[])[]): Float64Array[] {
  const levels = periods[0].map((_, index) => {
    const sorted = Float64Array.from(periods.flatMap((series) => Array.from(series[index]))).sort();
    const [least, most] = [sorted[0], sorted[sorted.length - 1]];
    return Array.from({ length: LEVELS }, (_, level) => least + ((most - least) * level) / LEVELS);
  });
  return periods.map((series) =>
    Float64Array.from(
      series.flatMap((values, index) =>
        levels[index].map((level) => values.reduce((total, value) => total + Math.max(0, value - level), 0)),
      ),
    ),
  );
}

export interface Cluster {
  readonly weight: number;
  /** The periods that may stand for the cluster, the most central first. */
  readonly choices: readonly number[];
}

/**
 * A period for each cluster, such that their weighted energies come close to `target`. Medoids alone are biased:
 * the centre of a cluster is calmer than its members, so it lacks their peaks.
 */
export function fitDurations(
  clusters: readonly Cluster[],
  energies: readonly Float64Array[],
  target: Float64Array,
): number[] {
  const chosen = clusters.map(({ choices }) => choices[0]);
  const residual = target.map((total, index) =>
    clusters.reduce((rest, { weight }, cluster) => rest - weight * energies[chosen[cluster]][index], total),
  );
  const errorWith = (cluster: number, period: number): number => {
    const [leaving, entering] = [energies[chosen[cluster]], energies[period]];
    let error = 0;
    for (let i = 0; i < residual.length; i++)
      error += (residual[i] + clusters[cluster].weight * (leaving[i] - entering[i])) ** 2;
    return error;
  };
  for (;;) {
    let best = { cluster: -1, period: -1, error: errorWith(0, chosen[0]) * (1 - 1e-6) };
    for (const [cluster, { choices }] of clusters.entries()) {
      for (const period of choices) {
        const error = errorWith(cluster, period);
        if (error < best.error) best = { cluster, period, error };
      }
    }
    const { cluster, period } = best;
    if (cluster < 0) return chosen;
    for (let i = 0; i < residual.length; i++) {
      residual[i] += clusters[cluster].weight * (energies[chosen[cluster]][i] - energies[period][i]);
    }
    chosen[cluster] = period;
  }
}

/**
 * Moves periods among the stand-ins that each may have, while that brings the weighted amounts closer to `target`.
 * Swapping a stand-in moves a whole cluster's weight; this moves one period's, and so can fit much more closely.
 */
export function fitWeights(
  standIns: readonly number[],
  choices: readonly (readonly number[])[],
  { shares, amounts, target }: { shares: Float64Array; amounts: readonly Float64Array[]; target: Float64Array },
): number[] {
  const chosen = [...standIns];
  const residual = target.map((total, index) =>
    chosen.reduce((rest, standIn, period) => rest - shares[period] * amounts[standIn][index], total),
  );
  for (let hasMoved = true; hasMoved; ) {
    hasMoved = false;
    for (const [period, others] of choices.entries()) {
      for (const other of others) {
        const [leaving, entering] = [amounts[chosen[period]], amounts[other]];
        let [before, after] = [0, 0];
        for (let i = 0; i < residual.length; i++) {
          before += residual[i] ** 2;
          after += (residual[i] + shares[period] * (leaving[i] - entering[i])) ** 2;
        }
        if (!(after < before * (1 - WORTH_A_MOVE))) continue;
        for (let i = 0; i < residual.length; i++) residual[i] += shares[period] * (leaving[i] - entering[i]);
        [chosen[period], hasMoved] = [other, true];
      }
    }
  }
  return chosen;
}
