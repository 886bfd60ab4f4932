import { levels } from "./levels.ts";
import { policy } from "./policy.ts";
import { profiles } from "./profiles.ts";
import { reserves } from "./reserves.ts";

export const features = [...profiles, ...levels, ...policy, ...reserves];
