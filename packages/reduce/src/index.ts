export { presolve } from "./presolve.ts";
export { chain, type Reduction } from "./reduction.ts";
export { equilibrate, scaleIfNeeded } from "./scale.ts";
