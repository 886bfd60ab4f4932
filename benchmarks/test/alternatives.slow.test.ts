import { expect, test } from "vitest";
import { hasReference } from "#reference";
import { largestDifference, ourRanges, peerRanges, writeNetZero } from "../src/alternatives/compare.ts";
import { install, isInstalled } from "../src/pypsa/peer.ts";
import { withFolder } from "../src/shared/cases.ts";

test.skipIf(!hasReference || (!process.env.CI && !isInstalled()))(
  "PyPSA finds our ranges",
  { timeout: 900_000 },
  async () => {
    install();
    await withFolder(async (folder) => {
      const network = writeNetZero(folder, 48);
      const [ours, peer] = [await ourRanges(network, 400), peerRanges(network, ["default"], 400)];
      expect(ours && peer && largestDifference(ours, peer)).toBeLessThan(1e-4);
    });
  },
);
