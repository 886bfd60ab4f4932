import { otherFormats } from "@tulipa-ts/formats";
import { parseCase } from "@tulipa-ts/io";
import { standardMethods as methods } from "@tulipa-ts/methods";
import { checkCase, columnTypes, formatFault, rowsOf } from "@tulipa-ts/model";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { solve } from "../src/index.ts";

const types = columnTypes(methods);
const read = (name, text) => parseCase([{ name, bytes: new TextEncoder().encode(text) }], types, otherFormats);
const messages = ({ faults }) => faults.map(formatFault).join("\n");

const GRID = `function mpc = three
%% Two circuits from bus 1 to the load at bus 2. Bus 3 is isolated.
mpc.version = '2';
mpc.baseMVA = 100;
mpc.bus = [
  1 3 -5 0 0 0 1 1 0 230 1 1.1 0.9;
  2 1 98 0 2 0 1 1 0 230 1 1.1 0.9; % with a shunt
  3 4 70 0 0 0 1 1 0 230 1 1.1 0.9;
];
mpc.gen = [
  1 0 0 0 0 1 100 1 200 0;
  2 0 0 0 0 1 100 1 200 10;
  2 0 0 0 0 1 100 0 200 0;
  2 0 0 0 0 1 100 1 0 -20;
];
mpc.gencost = [
  2 0 0 3 0 10 7;
  2 0 0 3 0 50 0;
  2 0 0 3 0 1 0;
  2 0 0 3 0 60 0;
];
mpc.branch = [
  1 2 0.01 0.1 0 40 0 0 0 0 1 -360 360;
  1 2 0.01 0.1 0 0 0 0 2 0 1 0 0;
  1 2 0.01 0.1 0 90 0 0 0 0 0 -360 360;
  2 3 0.01 0.1 0 90 0 0 0 0 1 -360 360;
];
mpc.bus_name = { 'it''s 100% north'; 'south'; 'off' };
`;
/** 60 MW cross, 5 of them from the negative load. A bid of 60 takes 20 MW more. */
const GRID_COST = 7 + 55 * 10 + 60 * 50 - 20 * 60;

async function costOf(name, text) {
  const parsed = await read(name, text);
  expect(parsed.faults.filter(({ severity }) => severity === "error")).toEqual([]);
  return (await solve(parsed.tables, { gap: 1e-9 })).summary.objective;
}

describe("MATPOWER", () => {
  test.each([
    ["as it is", GRID, GRID_COST],
    ["with Windows' line ends and a byte-order mark", `\uFEFF${GRID.replaceAll("\n", "\r\n")}`, GRID_COST],
    ["with commas and continued lines", GRID.replace("1 3 -5 0", "1, 3, ... the load\n -.5d1, 0,"), GRID_COST],
    ["with a block comment", `${GRID}%{\nmpc.baseMVA = 0;\n%}\nend\n`, GRID_COST],
    ["in version 1", GRID.replace("function mpc", "function [baseMVA, bus, gen]").replaceAll("mpc.", ""), GRID_COST],
    ["with no limit on a generator", GRID.replace("1 200 0;", "1 Inf 0;").replace("10 7;", "10 0;"), GRID_COST - 7],
    ["with a limit of 0.02 rad", GRID.replace("1 0 0;", `1 -9 ${3.6 / Math.PI};`), GRID_COST + 30 * 40],
    ["with a shift of 0.02 rad", GRID.replace("2 0 1 0 0;", `2 ${3.6 / Math.PI} 1 0 0;`), GRID_COST + 10 * 40],
    ["with a piecewise cost", GRID.replace("2 0 0 3 0 10 7", "1 0 0 3 0 7 50 507 200 3507"), GRID_COST + 5 * 10],
    ["with a DC line", `${GRID}mpc.dcline = [1 2 1 0 0 0 0 1 1 0 10 0 0 0 0 1 0.1];`, GRID_COST + 100 - 8 * 50],
  ])("a case solves %s", async (_, text, cost) => {
    expect(await costOf("three.m", text)).toBeCloseTo(cost, 6);
  });

  test("a quadratic cost is too high by no more than its warning says", async () => {
    const text = GRID.replace("3 0 10 7", "3 0.7 10 7");
    const output = 40 / 1.4;
    const exact = 7 + 10 * output + 0.7 * output ** 2 + (115 - output) * 50 - 20 * 60;
    const bound = Number(/at most ([\d.]+) an hour/.exec(messages(await read("three.m", text)))[1]);
    const excess = (await costOf("three.m", text)) - exact;
    expect(excess).toBeGreaterThan(0);
    expect(excess).toBeLessThanOrEqual(bound);
    expect(bound).toBeLessThan(0.5);
  });

  test.each([
    ["code", `${GRID}mpc.bus(:, 3) = mpc.bus(:, 3) / 1e3;`, /row 29: "mpc.bus" is not data/],
    ["a call", `${GRID}system('ls');`, /row 29: "system" is not data/],
    ["a sum", GRID.replace("98", "100-2"), /row 7: "100" is not data/],
    ["a transposed matrix", GRID.replace("];\nmpc.gen =", "]';\nmpc.gen ="), /row 9: "'" is not data/],
    ["a file cut short", GRID.slice(0, GRID.indexOf("  2 3 0.01")), /row 22: The "\[" on this line is never closed/],
    ["a short row", GRID.replace("2 1 98 0", "2 1 98"), /row 7: This row of mpc.bus has 12 columns/],
    ["NaN", GRID.replace("98", "NaN"), /row 7, column PD: .* finite number/],
    ["an unknown bus", GRID.replace("2 3 0.01", "2 9 0.01"), /row 26, column T_BUS: .* bus 9/],
    ["a cubic cost", GRID.replace("3 0 10 7", "4 1 0 10 7"), /row 17, column COST: .* degree above 2/],
    ["a concave cost", GRID.replace("3 0 10 7", "3 -1 10 7"), /row 17, column COST: .* not convex/],
    ["no costs", GRID.replace("mpc.gencost", "mpc.areas"), /no mpc.gencost/],
    ["constraints of its own", `${GRID}mpc.A = [1 0];`, /row 29: mpc.A would change the optimum/],
    ["an unknown field", `${GRID}mpc.colour = 'red';`, /row 29: mpc.colour is not read/],
  ])("%s is reported", async (_, text, message) => {
    expect(messages(await read("three.m", text))).toMatch(message);
  });
});

const unit = (more) => ({
  must_run: 0,
  power_output_minimum: 10,
  power_output_maximum: 50,
  ramp_up_limit: 50,
  ramp_down_limit: 50,
  ramp_startup_limit: 50,
  ramp_shutdown_limit: 50,
  time_up_minimum: 1,
  time_down_minimum: 1,
  power_output_t0: 0,
  unit_on_t0: 0,
  time_up_t0: 0,
  time_down_t0: 2,
  ...more,
});
const points = (...pairs) => pairs.map(([mw, cost]) => ({ mw, cost }));
const DAY = {
  time_periods: 3,
  demand: [30, 60, 25],
  reserves: [0, 5, 0],
  thermal_generators: {
    coal: unit({
      unit_on_t0: 1,
      power_output_t0: 20,
      time_up_t0: 1,
      time_down_t0: 0,
      ramp_up_limit: 15,
      startup: [{ lag: 1, cost: 900 }],
      piecewise_production: points([10, 100], [30, 300], [50, 700]),
    }),
    gas: unit({
      ramp_startup_limit: 12,
      startup: [
        { lag: 1, cost: 5 },
        { lag: 3, cost: 80 },
      ],
      piecewise_production: points([10, 400], [50, 2000]),
    }),
  },
  renewable_generators: { wind: { power_output_minimum: [0, 0, 5], power_output_maximum: [0, 8, 5] } },
};
const changed = (change) => {
  const day = structuredClone(DAY);
  change(day, day.thermal_generators.gas);
  return JSON.stringify(day, undefined, 1);
};

describe("pglib-uc", () => {
  // In hour 2, coal has 45 MW within its ramp and gas 12 within its start: just the 52 MW of output and 5 of reserve.
  test("a day solves", async () => {
    const { tables } = await read("day.json", JSON.stringify(DAY));
    const run = await solve(tables, { gap: 1e-9 });
    expect(run.summary.warnings).toEqual([]);
    expect(run.summary.objective).toBeCloseTo(300 + (540 + 400 + 80) + 200);
    const output = rowsOf(run.tables.var_flow).filter(({ from_asset }) => from_asset === "coal");
    expect(output.map(({ solution }) => solution)).toEqual([30, 42, 20].map((value) => expect.closeTo(value)));
  });

  test("reserve counts against ramps and starts", async () => {
    const text = changed((day) => day.reserves.fill(5.5, 1, 2));
    // Gas must then start an hour earlier, while it is still warm.
    expect(await costOf("day.json", text)).toBeCloseTo(200 + 405 + (400 + 680) + 200);
  });

  test.each([
    ["broken JSON", changed(() => {}).replace('"demand":', '"demand"'), /day.json, row 3: The file is not valid JSON/],
    ["a name used twice", changed(() => {}).replace('"gas"', '"coal"'), /row \d+: "coal" is given twice/],
    ["other JSON", "{}", /not a pglib-uc instance/],
    ["a short series", changed((day) => day.demand.pop()), /demand has 2 values for 3/],
    [
      "a missing value",
      changed((_, gas) => Reflect.deleteProperty(gas, "must_run")),
      /gas.must_run must be 0 or 1, and is missing/,
    ],
    [
      "text",
      changed((_, gas) => Object.assign(gas.startup[1], { cost: "80" })),
      /gas.startup\[1\].cost must be a number/,
    ],
    [
      "a curve that ends early",
      changed((_, gas) => gas.piecewise_production.pop()),
      /must run from power_output_minimum/,
    ],
    [
      "a concave curve",
      changed((_, gas) => gas.piecewise_production.splice(1, 0, { mw: 20, cost: 1900 })),
      /is not convex/,
    ],
    ["an unknown key", changed((_, gas) => Object.assign(gas, { fuel: 3 })), /gas.fuel is not part of the format/],
  ])("%s is reported", async (_, text, message) => {
    expect(messages(await read("day.json", text))).toMatch(message);
  });
});

test.each([
  ["three.m", GRID],
  ["day.json", changed(() => {})],
])("a mangled %s gives a case or a located error", async (name, text) => {
  const words = text.split(/([\s,;:[\]{}]+)/);
  const junk = fc.constantFrom(
    "",
    "0",
    "-1",
    "2",
    "1e308",
    "-1e308",
    "1e-320",
    "1e999",
    "Inf",
    "NaN",
    "null",
    "'",
    '"x"',
    "[",
    "]",
    "{}",
    "[]",
    ";",
    "\n",
    "%",
    "\0",
  );
  const edits = fc.array(fc.tuple(fc.nat(words.length - 1), junk), { minLength: 1, maxLength: 3 });
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(
      edits,
      fc.option(fc.nat(text.length), { freq: 2, nil: undefined }),
      fc.boolean(),
      async (all, end, isWhole) => {
        const mangled = all.reduce((kept, [at, word]) => kept.with(at, word), words).join("");
        const parsed = await read(name, isWhole ? mangled : mangled.slice(0, end));
        const isError = ({ severity }) => severity === "error";
        const errors = (parsed.faults.some(isError) ? parsed.faults : checkCase(parsed.tables, methods)).filter(
          isError,
        );
        for (const { file, table } of errors) expect(file ?? table).toBeTruthy();
        outcomes.add(errors.length > 0 ? "error" : "case");
      },
    ),
    { numRuns: 400 },
  );
  expect(outcomes).toEqual(new Set(["error", "case"]));
});
