import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { roleOf } from "../../packages/format-pypsa/src/network/attributes.ts";
import { LINE_TYPES, TRANSFORMER_TYPES } from "../../packages/format-pypsa/src/network/standard-types.ts";
import { askPypsa, compareNetworks } from "../src/networks/compare.ts";
import { install, isInstalled } from "../src/pypsa/peer.ts";

const skip = !process.env.CI && !isInstalled();
if (skip) console.warn("Skipped the random PyPSA networks: `npm run bench:networks -- --count 1` installs PyPSA.");

const tulipa = fileURLToPath(new URL("../../packages/tulipa/bin/tulipa.js", import.meta.url));

/** Between them: CSV and netCDF, investment periods, scenarios, commitment and global constraints. */
const SEEDS = [2, 3, 4, 7];

describe.skipIf(skip)("real PyPSA", () => {
  const folder = mkdtempSync(join(tmpdir(), "networks-"));
  let comparisons = [];
  beforeAll(async () => {
    install();
    comparisons = await compareNetworks(SEEDS, folder);
  }, 600_000);
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  test("finds our optimum on random networks", () => {
    expect(comparisons).toMatchObject(SEEDS.map(() => ({ verdict: "same optimum" })));
  });

  test("opens our results, whose statistics balance and add up to the objective", () => {
    const paths = comparisons.map(({ path }, at) => {
      const out = join(folder, `solved-${at}`);
      execFileSync(process.execPath, [tulipa, "solve", path, "--format", "pypsa", "--out", out, "--gap", "1e-9"], {
        stdio: "pipe",
      });
      return out;
    });
    for (const [at, opened] of askPypsa(["open"], paths).entries()) {
      const { objective } = comparisons[at].theirs;
      expect(opened.objective / objective).toBeCloseTo(1, 6);
      expect((opened.capex + opened.fom + opened.opex) / objective).toBeCloseTo(1, 6);
      expect(opened.imbalance).toBeLessThan(1e-4);
    }
  });

  test("has no attribute, default or standard type that we do not know", () => {
    const [{ lists, line_types, transformer_types }] = askPypsa(["attributes"], [null]);
    const parsed = (text) =>
      ({ True: true, False: false, inf: Infinity, "-inf": -Infinity, nan: Number.NaN, "": "" })[text] ??
      (Number.isNaN(Number(text)) ? text : Number(text));
    const { sub_networks, ...components } = lists;
    for (const [list, attributes] of Object.entries(components)) {
      for (const [name, theirs] of Object.entries(attributes).filter(([name]) => name !== "name")) {
        const ours = roleOf(list, name);
        const id = `${list}.${name}`;
        expect(ours.kind, id).not.toBe("custom");
        if (ours.kind === "result" && !id.endsWith(".control")) expect(theirs.status, id).toBe("Output");
        if (ours.default !== undefined) expect(ours.default, id).toBe(parsed(theirs.default));
        if (ours.kind === "fixed") expect(theirs.varying, id).toBe("False");
      }
    }
    const pick = (types, names) =>
      Object.fromEntries(Object.entries(types).map(([type, row]) => [type, names.map((name) => row[name])]));
    expect(LINE_TYPES).toEqual(pick(line_types, ["r_per_length", "x_per_length"]));
    expect(TRANSFORMER_TYPES).toEqual(pick(transformer_types, ["s_nom", "vsc", "vscr", "phase_shift", "tap_step"]));
  });
});
