import { randomOf } from "../../case/random.ts";
import { groupBy, sum } from "../../case/records.ts";
import type { Signals } from "../../case/signals.ts";
import { energiesAbove, fitDurations, fitWeights } from "./duration-fit.ts";
import { assign, kMedoids, sampleCandidates } from "./medoids.ts";

export type ClusterMethod = "k-medoids" | "extremes";

/** The share of the representative periods that extreme ones may take. */
const EXTREME_SHARE = 1 / 4;
/** What a replay has shown counts so many times more than the profiles' own duration curves. */
const TOTALS_WEIGHT = 3;
/** To make those add up, a period may go to any of so many stand-ins, the nearest to it. */
const NEIGHBOURS = 5;

interface Request {
  readonly signals: readonly Signals[];
  /** How many times each period counts in an average year. */
  readonly weights: Float64Array;
  /** The periods to pick from: those that have all their timesteps, and are not kept. */
  readonly whole: readonly number[];
  readonly count: number;
  readonly method: ClusterMethod;
  readonly seed: number;
  /** Periods that stand for themselves alone, on top of `count`. */
  readonly kept: readonly number[];
  /** From each replay, the latest first: for each period, further amounts whose yearly totals should be met. */
  readonly totals?: readonly (readonly Float64Array[])[];
}

/** For each period, the one that stands for it. */
export function chooseRepresentatives(request: Request): number[] {
  const { signals, weights, whole, count, method, seed, kept, totals } = request;
  const limit = method === "extremes" ? Math.min(Math.ceil(count * EXTREME_SHARE), count - 1) : 0;
  const extremes = [...extremePeriods(signals, whole).slice(0, limit), ...kept];
  const series = signals.map(({ system, regions, loads, others }) => [system, ...regions, ...loads, ...others]);
  const length = signals[whole[0]].system.length;
  const shares = weights.map((weight, period) =>
    extremes.includes(period) ? 0 : (weight * signals[period].system.length) / length,
  );

  const random = randomOf(seed);
  const candidates = sampleCandidates(
    whole.filter((period) => !extremes.includes(period)),
    count,
    random,
  );
  const distances = candidates.map((candidate) =>
    Float64Array.from(series, (other) => distance(series[candidate], other)),
  );
  const problem = { distances, weights: shares };
  const medoids = kMedoids(problem, count + kept.length - extremes.length, random);
  const { nearest, first } = assign(problem, medoids);
  // Where periods are equal, each medoid must still be in its own cluster.
  for (const [place, medoid] of medoids.entries()) nearest[candidates[medoid]] = place;

  const members = groupBy(signals.keys(), (period) => (extremes.includes(period) ? -1 : nearest[period]));
  const isWhole = new Set(whole);
  const clusters = medoids.map((medoid, place) => {
    const periods = members.get(place) ?? [];
    const central = periods.filter((period) => isWhole.has(period)).sort((a, b) => first[a] - first[b]);
    return { weight: sum(periods, (period) => shares[period]), choices: [candidates[medoid], ...central] };
  });
  const typical = [...signals.keys()].filter((period) => !extremes.includes(period));
  const energies = totals ? joined(energiesAbove(series), totals, typical) : energiesAbove(series);
  const target = energies[0].map((_, index) => sum(typical, (period) => weights[period] * energies[period][index]));
  const chosen = fitDurations(clusters, energies, target);
  const standIns = signals.map((_, period) => (extremes.includes(period) ? period : chosen[nearest[period]]));
  if (!totals) return standIns;

  const all = [...new Set(standIns)].filter((period) => signals[period].system.length === length);
  const choices = standIns.map((standIn, period) => {
    const ranked =
      standIn === period ? [] : all.map((other) => ({ other, far: distance(series[period], series[other]) }));
    return ranked
      .sort((a, b) => a.far - b.far)
      .slice(0, NEIGHBOURS)
      .map(({ other }) => other);
  });
  return fitWeights(standIns, choices, { shares, amounts: energies, target });
}

/** Both kinds of amount for each period, scaled by how much they vary among the `typical` ones. */
function joined(
  energies: Float64Array[],
  totals: readonly (readonly Float64Array[])[],
  typical: readonly number[],
): Float64Array[] {
  const spread = (amounts: readonly Float64Array[]): number => {
    const mean = amounts[0].map((_, index) => sum(typical, (period) => amounts[period][index]) / typical.length);
    return Math.sqrt(sum(typical, (period) => distance([amounts[period]], [mean]) ** 2)) || 1;
  };
  const scales = totals.map((replay, age) => (TOTALS_WEIGHT * spread(energies)) / spread(replay) / (1 + age));
  return energies.map((own, period) =>
    Float64Array.from([
      ...own,
      ...totals.flatMap((replay, age) => [...replay[period]].map((total) => total * scales[age])),
    ]),
  );
}

/** The periods that size a system, the most telling first: its peak hour, its longest lull, each consumer's peak hour. */
function extremePeriods(signals: readonly Signals[], whole: readonly number[]): number[] {
  const peak = (values: Float64Array): number => values.reduce((a, b) => Math.max(a, b));
  const worst = (score: (period: Signals) => number): { period: number; score: number } =>
    whole.map((period) => ({ period, score: score(signals[period]) })).reduce((a, b) => (b.score > a.score ? b : a));
  const regional = signals[0].regions.map((_, region) => worst(({ regions }) => peak(regions[region])));
  const ranked = [
    worst(({ system }) => peak(system)),
    worst(({ system }) => sum(system, (value) => value)),
    ...regional.sort((a, b) => b.score - a.score),
  ];
  return [...new Set(ranked.map(({ period }) => period))];
}

/** Over the timesteps that both have. */
function distance(a: readonly Float64Array[], b: readonly Float64Array[]): number {
  let squares = 0;
  for (let index = 0; index < a.length; index++) {
    const [x, y] = [a[index], b[index]];
    for (let step = Math.min(x.length, y.length) - 1; step >= 0; step--) squares += (x[step] - y[step]) ** 2;
  }
  return Math.sqrt(squares);
}
