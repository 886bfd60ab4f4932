import type { Cell } from "@tulipa-ts/model";
import { note } from "../network/network.ts";
import { collapsed, type Values } from "../network/values.ts";
import { stampOf } from "./horizon.ts";
import type { Translation } from "./translation.ts";

const HOUR = 3_600_000;

/** Our dates follow from the lengths of the timesteps, so they are PyPSA's only if its snapshots lie that far apart. */
function startOf({ network, horizon, faults }: Translation, start: number, end: number): string | undefined {
  const labels = network.snapshots.labels.slice(start, end);
  const times = labels.map((label) => Date.parse(`${stampOf(label)}Z`));
  if (times.some(Number.isNaN)) {
    if (start === 0 && /^\d+[./-]\w+[./-]\d+/.test(labels[0]))
      faults.push(note("The snapshots are not all written like 2030-01-31 17:00, so the results do not date them."));
    return undefined;
  }
  const gap = times.findIndex(
    (time, at) => at > 0 && Math.abs(time - times[at - 1] - horizon.hours[start + at - 1] * HOUR) > 1000,
  );
  if (gap < 0) return stampOf(labels[0]);
  const message = `Snapshot ${labels[gap]} does not begin when the weighting "stores" of the one before ends, so the results number these snapshots and do not date them.`;
  faults.push(note(message));
  return undefined;
}

/** The periods, the scenarios and the three weightings. Gives the model's parameters. */
export function translateTime(translation: Translation): Record<string, Cell | undefined> {
  const { network, horizon, draft } = translation;
  const { hours, periods, probabilities } = horizon;
  const isStochastic = network.scenarios.length > 0;
  const resolutions = new Map(
    periods.map((period) => {
      const lengths = collapsed(hours.subarray(period.start, period.end));
      return [period, typeof lengths === "number" ? lengths : 1];
    }),
  );
  for (const [{ year, start, end, objective, years }, resolution] of resolutions) {
    const stamp = startOf(translation, start, end);
    for (const at of probabilities.keys()) {
      const key = { milestone_year: year, rep_period: at + 1 };
      draft.add("rep_periods_data", { ...key, num_timesteps: end - start, resolution, start: stamp });
      draft.add("rep_periods_mapping", { ...key, scenario: isStochastic ? at + 1 : undefined, period: 1, weight: 1 });
    }
    if (horizon.hasPeriods) draft.add("milestone_weights", { milestone_year: year, weight: objective, years });
  }
  for (const [at, { name, weight }] of network.scenarios.entries())
    draft.add("stochastic_scenario", { scenario: at + 1, probability: weight, description: name });

  const { generators, objective } = network.snapshots;
  const profile = (name: string, values: Values): string | undefined =>
    values === 1 ? undefined : draft.profile(name, values);
  const costWeights = horizon.each((at) => objective[at] / hours[at]);
  const isOneWeight = objective.every((weight, at) => weight === generators[at]);
  return {
    resolution_profile: profile(
      "hours",
      horizon.each((at, period) => hours[at] / (resolutions.get(period) as number)),
    ),
    weight_profile: profile(
      "weight",
      horizon.each((at) => generators[at] / hours[at]),
    ),
    cost_weight_profile: isOneWeight ? undefined : draft.profile("cost weight", costWeights),
  };
}
