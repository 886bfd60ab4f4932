import { levels } from "./levels.ts";
import { profiles } from "./profiles.ts";

export const features = [...profiles, ...levels];
