import {
  type Asset,
  type Constraint,
  check,
  energyCapacity,
  known,
  type Operand,
  type Query,
  relate,
  type Series,
  sum,
} from "@tulipa-ts/model";
import { milestoneInput } from "./inputs.ts";
import { isSeasonal, stores } from "./store.ts";

const { min_storage_level, initial_storage_level } = milestoneInput.columns;

export function lowestLevel(asset: Asset): number {
  return asset.get(min_storage_level) < 0 ? Number.NEGATIVE_INFINITY : 0;
}

/** A level against a share of the energy capacity. Without a limit on that, only a share of 0 still binds. */
export function levelLimit(
  asset: Asset,
  q: Query,
  level: Series,
  sense: "<=" | ">=",
  share: Operand,
): Constraint | undefined {
  if (share === 0 && sense === ">=") return undefined;
  if (!asset.isUnlimited("energy")) return relate(level, sense, q(energyCapacity, asset).times(share)).on(level.grid);
  const mask = sum(share)
    .valuesOn(level.grid)
    .map((value) => Number(sense === "<=" ? value <= 0 : value >= 0));
  return mask.includes(1) ? relate(level, sense, 0).where(known(level.grid, mask)) : undefined;
}

export const lowestFits = check<Asset>({
  over: stores,
  run: (asset) => {
    const share = isSeasonal(asset) ? asset.get(min_storage_level) : asset.varying(min_storage_level);
    const shares = typeof share === "number" ? [share] : share.valuesOn(asset.year.timesteps);
    if (lowestLevel(asset) === 0 && shares.some((value) => value < 0))
      asset.warn(
        min_storage_level,
        `The profile of ${asset} is negative in places, but its level stays above zero unless this cell is negative. Write -1 here, and turn the profile's sign.`,
      );
    if (lowestLevel(asset) === 0 && (asset.get(initial_storage_level) ?? 0) < 0)
      asset.refuse(
        initial_storage_level,
        `This is negative, and the level of ${asset} cannot be. Give it a negative min_storage_level.`,
      );
    if (asset.isUnlimited("energy") && shares.some((value) => value > 0))
      asset.refuse(min_storage_level, `This is a share of the energy capacity of ${asset}, which is Inf.`);
  },
});
