import { profiles } from "./profiles.ts";

export const features = [...profiles];
