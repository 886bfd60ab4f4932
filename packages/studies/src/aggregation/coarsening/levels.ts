import type { Cell, Tables } from "@tulipa-ts/model";
import type { Period } from "../../case/periods.ts";
import { groupBy, select } from "../../case/records.ts";
import type { Chooser } from "./subjects.ts";

/** Of the energy capacity: how far a level profile may move within one block. */
const DRIFT = 0.01;

/**
 * A block holds its last level to the mean of a level profile, which would blur a limit such as "90% full at 7:00".
 * So a store and its flows keep the cuts on both sides of each timestep in which such a profile has moved.
 */
export function keepingLevelLimits(long: Tables, choose: Chooser): Chooser {
  const links = select(long, "assets_profiles").filter(({ profile_type }) =>
    /^(max|min)_storage_level$/.test(String(profile_type)),
  );
  const limits = groupBy(links, ({ asset }) => asset);
  if (limits.size === 0) return choose;
  const cutsOf = (asset: Cell, { year, profiles }: Period): number[] =>
    (limits.get(asset) ?? [])
      .filter(({ commission_year }) => commission_year === year)
      .flatMap(({ profile_name }) => movesIn(profiles.get(String(profile_name)) ?? new Float64Array(0)));
  return (subject, period, present) => {
    const chosen = choose(subject, period, present);
    const { asset, from_asset, to_asset } = subject.row;
    const wanted = new Set([asset, from_asset, to_asset].flatMap((own) => cutsOf(own, period)));
    if (!chosen || wanted.size === 0) return chosen;
    return Int32Array.from(new Set([...chosen, ...present().filter((cut) => wanted.has(cut))])).sort();
  };
}

function movesIn(profile: Float64Array): number[] {
  const cuts = profile.some((value) => value !== profile[0]) ? [1] : [];
  for (let step = 1, held = profile[0]; step < profile.length; step++) {
    if (Math.abs(profile[step] - held) <= DRIFT) continue;
    cuts.push(step, step + 1);
    held = profile[step];
  }
  return cuts;
}
