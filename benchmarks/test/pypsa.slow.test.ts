import { describe, expect, it } from "vitest";
import { hasReference } from "#reference";
import { ourSolve } from "../src/pypsa/ours.ts";
import { install, isInstalled, peerSolve } from "../src/pypsa/peer.ts";
import { withCase } from "../src/shared/cases.ts";

const skip = !process.env.CI && !isInstalled();
if (skip) console.warn("Skipped the comparison with PyPSA: `npm run bench:pypsa -- --small` installs it.");

describe.skipIf(skip)("PyPSA finds our optimum", () => {
  for (const [name, size, synthetic] of [
    ["on a synthetic case", { countries: 3, periods: 1, hours: 48, invest: true }, true],
    ["on the European case", { countries: 8, periods: 2, hours: 12, invest: true }, false],
  ] as const) {
    it.skipIf(!synthetic && !hasReference)(name, async () => {
      install();
      const solveBoth = async (folder: string) => [
        ourSolve(folder, 120, ["--gap", "1e-7"]).summary.objective,
        peerSolve({ kind: "tables", path: folder }, ["simplex"], 120).best?.objective,
      ];
      const [ours, theirs] = await withCase(size, solveBoth, synthetic);
      expect(Number(ours) / Number(theirs)).toBeCloseTo(1, 6);
    });
  }
});
