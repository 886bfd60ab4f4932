import { standardMethods } from "@tulipa-ts/methods";
import type { Method, Tables } from "@tulipa-ts/model";
import {
  type Alternatives,
  type AlternativesOptions,
  type Clustering,
  type ClusterOptions,
  type Coarsening,
  type CoarsenOptions,
  clusterCase,
  coarsenCase,
  findAlternatives,
  type Refinement,
  type RefineOptions,
  refineCase,
  type StudyOptions,
} from "@tulipa-ts/studies";
import { type Case, tablesOf } from "./case.ts";
import { refuseUnknown } from "./known-options.ts";
import type { SolveOptions } from "./solve.ts";
import { stagedSolver } from "./staged-solver.ts";

const CLUSTER_OPTIONS = {
  periods: true,
  hours: true,
  method: true,
  seed: true,
  seasonal: true,
  scenarios: true,
} as const;
const COARSEN_OPTIONS = { uniform: true, carriers: true, share: true, variables: true } as const;
const SOLVER_OPTIONS = {
  solver: true,
  strategy: true,
  threads: true,
  plugins: true,
  gap: true,
  timeLimit: true,
  algorithm: true,
  raw: true,
  signal: true,
  onProgress: true,
} as const;

type Solving<Plugin extends Method> = Pick<SolveOptions<Plugin>, keyof typeof SOLVER_OPTIONS>;

interface WithPlugins<Plugin extends Method> {
  /** Methods to add to the standard ones. */
  readonly plugins?: readonly Plugin[];
}

/** Turns whole years of profiles into representative periods. Throws an `InputError` if it cannot. */
export function cluster<Plugin extends Method = never>(
  system: NoInfer<Case<Plugin>> | Tables,
  { plugins = [], ...options }: ClusterOptions & WithPlugins<Plugin>,
): Clustering {
  refuseUnknown("cluster", options, CLUSTER_OPTIONS);
  return clusterCase(tablesOf<Plugin>(system), { ...options, methods: [...standardMethods, ...plugins] });
}

/** Chooses the partitions of a case: uniform by carrier, or to a budget. Throws an `InputError` if it cannot. */
export function coarsen<Plugin extends Method = never>(
  system: NoInfer<Case<Plugin>> | Tables,
  { plugins = [], ...options }: CoarsenOptions & WithPlugins<Plugin>,
): Coarsening {
  refuseUnknown("coarsen", options, COARSEN_OPTIONS);
  return coarsenCase(tablesOf<Plugin>(system), { ...options, methods: [...standardMethods, ...plugins] });
}

/** Clusters or coarsens a case, and adds periods or splits blocks until its plan holds in the full case. */
export async function refine<Plugin extends Method = never>(
  system: NoInfer<Case<Plugin>> | Tables,
  options: RefineOptions & Solving<Plugin>,
): Promise<Refinement> {
  const own = { cluster: true, coarsen: true, tolerance: true, lostLoadPrice: true, onRound: true } as const;
  refuseUnknown("refine", options, { ...own, ...SOLVER_OPTIONS });
  if (options.cluster) refuseUnknown("cluster", options.cluster, CLUSTER_OPTIONS);
  if (options.coarsen) refuseUnknown("coarsen", options.coarsen, COARSEN_OPTIONS);
  return refineCase(tablesOf<Plugin>(system), { ...options, ...engineOf(options) });
}

/** The least and the most of each technology that can be built within a share above the optimal cost, with the plans. */
export async function alternatives<Plugin extends Method = never>(
  system: NoInfer<Case<Plugin>> | Tables,
  options: AlternativesOptions & Solving<Plugin> & Pick<SolveOptions, "onStep">,
): Promise<Alternatives> {
  const own = { slack: true, by: true, only: true, plans: true, onStep: true } as const;
  refuseUnknown("alternatives", options, { ...own, ...SOLVER_OPTIONS });
  return findAlternatives(tablesOf<Plugin>(system), { ...options, ...engineOf(options) });
}

function engineOf(options: Solving<Method>): Pick<StudyOptions, "methods" | "solver"> {
  const { solver, strategy, threads, plugins = [] } = options;
  return { methods: [...standardMethods, ...plugins], solver: stagedSolver(solver, strategy, threads) };
}
