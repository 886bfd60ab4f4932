import type { Regularisation } from "../kkt/part.ts";
import type { NewtonSystem, Residuals } from "../kkt/system.ts";
import type { Aim, Steps } from "../kkt/variables.ts";

const WHOLE: Steps = { primal: 1, dual: 1 };
const UNWEIGHTED = [1, 1, 1, 1];
/** The weights at which a centrality corrector is tried, for the primal and the dual step apart. */
const WEIGHTS = [1, 0.7, 0.45, 0.2];
/** A centrality corrector leaves alone the products within this factor of the target. */
const SPREAD = 10;
/** The share of the way to the boundary that a step takes: the least for a short step, the most for a full one. */
const TO_BOUNDARY = { least: 0.9, most: 0.9995 };
/** A step beyond this is as good as a full one. */
const AMPLE = 1.1;
/** After a shorter affine step the second-order term is damped, since at full size it would swamp the direction. */
const TRUSTED_STEP = 0.1;

/** Factorises, and takes the affine direction, which aims straight at the optimum. Returns its longest steps. */
export async function predict(system: NewtonSystem, regularisation: Regularisation): Promise<Steps> {
  await system.factorise(regularisation);
  return shortened(await amend(system, { kind: "affine" }), 1);
}

/** Corrects the affine direction, as Mehrotra (1992) and then Colombo and Gondzio (2008) do, and steps along it. */
export async function correct(system: NewtonSystem, now: Residuals, affine: Steps, refines: boolean): Promise<Steps> {
  const left = (await system.complementarityAfter(affine)) / (now.complementarity || 1);
  const target = now.mu * Math.min(0.3, Math.max(1e-6, left ** 4));
  const share = Math.min(1, shorter(affine) / TRUSTED_STEP);
  let longest = await amend(system, { kind: "secondOrder", target, share });

  for (let k = 0; k < system.correctors && shorter(longest) < TO_BOUNDARY.least; k++) {
    const before = longest;
    longest = await centre(system, target, before);
    if (longest.primal + longest.dual < 1.02 * (before.primal + before.dual)) break;
  }
  if (refines) longest = await amend(system, { kind: "refine" });
  const steps = shortened(longest, Math.max(TO_BOUNDARY.least, Math.min(TO_BOUNDARY.most, shorter(longest))));
  system.step(steps);
  return steps;
}

/** One centrality corrector, at the weights that lengthen the steps most. Returns those steps. */
async function centre(system: NewtonSystem, target: number, longest: Steps): Promise<Steps> {
  const aimed = (step: number): number => Math.min(1, 1.5 * step + 0.5);
  const trial = { primal: aimed(longest.primal), dual: aimed(longest.dual) };
  const options = await system.solve({ kind: "central", trial, low: target / SPREAD, high: target * SPREAD }, WEIGHTS);
  const best = (side: keyof Steps): { weight: number; step: number } =>
    WEIGHTS.map((weight, at) => ({ weight, step: Math.min(AMPLE, options[at][side]) })).reduce(
      (most, option) => (option.step > most.step ? option : most),
      { weight: 0, step: longest[side] },
    );
  const [primal, dual] = [best("primal"), best("dual")];
  system.accept({ primal: primal.weight, dual: dual.weight });
  return { primal: primal.step, dual: dual.step };
}

/** Adds a whole correction to the direction. Returns its longest steps. */
export async function amend(system: NewtonSystem, aim: Aim): Promise<Steps> {
  const [longest] = await system.solve(aim, UNWEIGHTED);
  system.accept(WHOLE);
  return longest;
}

function shorter({ primal, dual }: Steps): number {
  return Math.min(primal, dual);
}

function shortened({ primal, dual }: Steps, share: number): Steps {
  return { primal: Math.min(1, share * primal), dual: Math.min(1, share * dual) };
}
