const RESTARTS = 8;

/** With more points than this, a sample of them may be medoids, so that the distances fit in memory. */
const MAX_CANDIDATES = 800;

export interface Problem {
  /** `distances[c][p]` is the distance from candidate c to point p. */
  readonly distances: readonly Float64Array[];
  readonly weights: Float64Array;
}

export function sampleCandidates(eligible: readonly number[], count: number, random: () => number): number[] {
  const shuffled = eligible.map((point) => [random(), point]).sort(([a], [b]) => a - b);
  return shuffled.slice(0, Math.max(MAX_CANDIDATES, count)).map(([, point]) => point);
}

/** The candidates that make the weighted distance from each point to its nearest least, as far as swaps can find. */
export function kMedoids(problem: Problem, count: number, random: () => number): number[] {
  const tries = Array.from({ length: RESTARTS }, () => improve(problem, spread(problem, count, random)));
  return tries.reduce((best, next) => (next.cost < best.cost ? next : best)).medoids;
}

/** For each point, the place in `medoids` of the nearest, and the distances to it and to the second nearest. */
export function assign(
  { distances, weights }: Problem,
  medoids: readonly number[],
): { nearest: Int32Array; first: Float64Array; second: Float64Array } {
  const nearest = new Int32Array(weights.length);
  const first = new Float64Array(weights.length).fill(Number.MAX_VALUE);
  const second = first.slice();
  for (const [place, medoid] of medoids.entries()) {
    const distance = distances[medoid];
    for (let point = 0; point < weights.length; point++) {
      second[point] = Math.min(second[point], Math.max(first[point], distance[point]));
      if (distance[point] < first[point]) nearest[point] = place;
      first[point] = Math.min(first[point], distance[point]);
    }
  }
  return { nearest, first, second };
}

function spread({ distances }: Problem, count: number, random: () => number): number[] {
  return sampleCandidates([...distances.keys()], count, random).slice(0, count);
}

/** Swaps a medoid for another candidate while that helps. One pass over the points prices all the medoids (FasterPAM). */
function improve(problem: Problem, medoids: number[]): { medoids: number[]; cost: number } {
  const { distances, weights } = problem;
  let { nearest, first, second } = assign(problem, medoids);
  const cost = (): number => first.reduce((total, distance, point) => total + distance * weights[point], 0);
  const noise = 1e-12 * cost();
  for (let candidate = 0, idle = 0; idle < distances.length; candidate = (candidate + 1) % distances.length, idle++) {
    if (medoids.includes(candidate)) continue;
    const distance = distances[candidate];
    const loss = new Float64Array(medoids.length);
    let gain = 0;
    for (let point = 0; point < weights.length; point++) {
      if (distance[point] < first[point]) gain += weights[point] * (first[point] - distance[point]);
      else loss[nearest[point]] += weights[point] * (Math.min(distance[point], second[point]) - first[point]);
    }
    const least = loss.reduce((a, b) => Math.min(a, b));
    if (gain - least <= noise) continue;
    medoids[loss.indexOf(least)] = candidate;
    ({ nearest, first, second } = assign(problem, medoids));
    idle = 0;
  }
  return { medoids, cost: cost() };
}
