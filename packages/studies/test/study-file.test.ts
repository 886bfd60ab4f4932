import { columnTypes, InputError } from "@tulipa-ts/model";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applyOverride } from "../src/sweep/study-file/overrides.ts";
import { parseStudy } from "../src/sweep/study-file/study.ts";
import { caseOf, gas, methods, peaker, rows, town } from "./cases.ts";

const parse = (...lines: string[]) => parseStudy(lines.join("\n"), "s.yaml");

test("each scenario runs at each point of the grid, and inner settings win", () => {
  const { variants } = parse(
    "case: town",
    "gap: 0.01",
    "cluster: { periods: 12 }",
    "set: &cheap { table: flows, column: operational_cost, scale: 0.5 }",
    "scenarios:",
    "  007:",
    "  no: { gap: 0, set: *cheap }",
    "grid:",
    "  solver: [highs, glpk]",
    "  time: { days: {}, year: { cluster: none } }",
    "  peak: { table: assets, column: peak_demand, values: [1e2] }",
  );
  expect(variants).toHaveLength(8);
  expect(variants[0]).toMatchObject({
    name: "007, solver=highs, time=days, peak=1e2",
    settings: { gap: 0.01, cluster: { periods: 12 }, set: [{ scale: 0.5 }, { value: "1e2", line: 11 }] },
  });
  expect(variants[7].labels).toEqual({ scenario: "no", solver: "glpk", time: "year", peak: "1e2" });
  expect(variants[7].settings).toMatchObject({
    gap: 0,
    solver: "glpk",
    cluster: null,
    set: [{ scale: 0.5 }, { scale: 0.5 }, {}],
  });
});

test("options for Slurm become one argument each", () => {
  const { sbatch } = parse("case: a", "slurm: { time: 01:00:00, cpus_per_task: 2, exclusive: true, comment: a b; c }");
  expect(sbatch).toEqual(["--time=01:00:00", "--cpus-per-task=2", "--exclusive", "--comment=a b; c"]);
});

test.each([
  ["senarios: {}", /line 2: .*Did you mean "scenarios"/],
  ["gap: tight", /line 2: gap must be a number/],
  ["gap: 1", /line 2: gap must be .*0.01 for 1%/],
  ['set: { table: a, column: b, value: " " }', /line 2: value needs one value/],
  ["case: b", /line 2: Map keys must be unique/],
  ["scenarios:\n  a: [1", /line 3: /],
  ["scenarios:\n  a:\n    cluster: { hours: 24 }", /line 4: cluster needs "periods"/],
  ["scenarios:\n  a:\n    rolling:\n      move: 24\n      window: 12", /line 6: window must be at least the move/],
  ["scenarios: [a, b]", /line 2: scenarios must hold names/],
  ["scenarios:", /line 2: scenarios is empty/],
  ["scenarios: { a: *b }", /line 2: There is no anchor/],
  ["coarsen: { share: 0.5, uniform: 2 }", /line 2: coarsen needs one of/],
  ["set:\n  - { table: a, column: b, value: 1 }\n  - { table: a, column: b }", /line 4: .*"value" or "scale"/],
  ["set:\r  table: a\r  column: b\r  value:", /line 5: value is empty/],
  ["grid:\n  price: [1, 2]", /line 3: "price" is no setting/],
  ["grid:\n  gap: [0.1, 0.1]", /line 3: gap has "0.1" twice/],
  ["grid:\n  strategy:\n    - auto\n    - drect", /line 5: .*Did you mean "direct"/],
  ["slurm: { out: x }", /line 2: The sweep sets out itself/],
  [
    `grid:\n${["gap", "time_limit", "solver"].map((name) => `  ${name}: [${Array.from({ length: 30 }, (_, i) => (i + 1) / 100)}]`).join("\n")}`,
    /27000 runs/,
  ],
])("a bad study names its line: %#", (text, message) => {
  expect(() => parse("case: a", text)).toThrow(message);
});

test("any text gives a study or an error with a line", () => {
  const words = [
    "case",
    "grid",
    "set",
    "scenarios",
    "table",
    "values",
    "__proto__",
    "a",
    "1",
    ": ",
    "\n",
    "  ",
    "- ",
    "[",
    "]",
    "{",
    "}",
    ",",
    "&a ",
    "*a",
    "!!int ",
    '"',
    "? ",
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...words), { maxLength: 25, size: "max" }), (parts) => {
      try {
        expect(parse("case: a", parts.join("")).variants.length).toBeGreaterThan(0);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(String(error)).toMatch(/s\.yaml, line \d+: /);
      }
    }),
    { numRuns: 1000 },
  );
});

describe("an override", () => {
  const apply = (override: string) => {
    const [{ settings }] = parse("case: a", `set: { ${override} }`).variants;
    return (settings.set ?? []).reduce(
      (tables, one) => applyOverride(tables, one, columnTypes(methods), "s.yaml"),
      caseOf(town([0.5, 1], [gas, peaker])),
    );
  };
  const column = (override: string, table: string, name: string) =>
    rows(apply(override), table).map((row) => row[name]);

  test("sets, scales, blanks and adds cells", () => {
    expect(
      column("table: assets, where: { capacity: 60.0 }, column: capacity, value: 7", "assets", "capacity"),
    ).toEqual([null, 7, 200]);
    expect(column("table: assets, column: capacity, scale: 2", "assets", "capacity")).toEqual([null, 120, 400]);
    expect(
      column("table: assets, where: { asset: [gas, peaker] }, column: capacity, value: null", "assets", "capacity"),
    ).toEqual([null, null, null]);
    expect(
      column("table: assets, where: { asset: gas }, column: fixed_cost, value: 3", "assets", "fixed_cost"),
    ).toEqual([null, 3, null]);
    expect(column("table: profiles, column: demand, scale: 2", "profiles", "demand")).toEqual([1, 2]);
  });

  test.each([
    ["table: asets, column: capacity, value: 1", 'Did you mean "assets"?'],
    ["table: assets, column: capcity, value: 1", 'Did you mean "capacity"?'],
    ["table: assets, where: { asset: [gas, peeker] }, column: capacity, value: 1", 'Did you mean "peaker"?'],
    ["table: assets, where: { name: gas }, column: capacity, value: 1", 'no column "name"'],
    ["table: assets, where: { asset: gas, capacity: 200 }, column: capacity, value: 1", "meets all"],
    ["table: assets, column: fixed_cost, scale: 2", "nothing to scale"],
    ["table: assets, column: type, scale: 2", "no numbers"],
  ])("that would change nothing is an error: %s", (override, message) => {
    expect(() => apply(override)).toThrow(message);
  });
});
