import fc from "fast-check";
import { expect, it } from "vitest";
import { denseLp, type Lp, readMps, writeLp, writeMps } from "../src/index.ts";
import { AWKWARD_NAMES, smallLp } from "./arbitrary.ts";
import { plain } from "./plain.ts";

const text = (chunks: Iterable<string>) => [...chunks].join("");

function named(names: readonly string[]): Lp {
  const rows = names.map((_, i) => ({ coefficients: names.map((_, j) => (i === j ? i + 1 : 0)), lower: 1 / 3 }));
  const lp = denseLp({ columns: names.map(() => ({ cost: Math.PI })), rows });
  return { ...lp, names: { column: (j) => names[j], row: (i) => names[i] } };
}

it("reads back the MPS that it writes", async () => {
  const property = fc.asyncProperty(smallLp, async (lp) => {
    const read = await readMps(text(writeMps(lp)));
    expect(plain(read.lp)).toEqual(plain(lp));
    expect(read.warnings).toEqual([]);
  });
  await fc.assert(property, { numRuns: 300 });
});

it("keeps every digit, and keeps apart names that are awkward or alike", async () => {
  const lp = named(AWKWARD_NAMES);
  const written = text(writeMps(lp));
  expect(written).toMatch(/^[ -~\n]*$/);
  expect(plain((await readMps(written)).lp)).toEqual(plain(lp));
});

it("gives back any name that is within the limit on length", async () => {
  const names = fc.uniqueArray(fc.string({ unit: "binary", minLength: 1, maxLength: 11 }), { maxLength: 6 });
  const property = fc.asyncProperty(names, async (given) => {
    const { lp } = await readMps(text(writeMps(named(given))));
    expect(given.map((_, k) => [lp.names?.column(k), lp.names?.row(k)])).toEqual(given.map((name) => [name, name]));
  });
  await fc.assert(property);
});

it("writes LP text", () => {
  const lp = denseLp({
    columns: [
      { cost: 2, lower: -Infinity },
      { cost: -1, upper: 4, integer: true },
    ],
    rows: [{ coefficients: [1, -0.5], lower: 1, upper: 3 }],
    offset: -7,
  });
  const names = { column: (j: number) => ["flow[gas turbine]", "inflow"][j], row: () => "é" };
  expect(
    text(writeLp({ ...lp, names }))
      .split("\n")
      .slice(1),
  ).toEqual([
    "Minimize",
    " total_cost: + 2 flow{gas%20turbine} - 1 %69nflow - 7 constant#",
    "Subject To",
    " %C3%A9#lower: + 1 flow{gas%20turbine} - 0.5 %69nflow >= 1",
    " %C3%A9#upper: + 1 flow{gas%20turbine} - 0.5 %69nflow <= 3",
    "Bounds",
    " flow{gas%20turbine} free",
    " 0 <= %69nflow <= 4",
    " constant# = 1",
    "Generals",
    " %69nflow",
    "End",
    "",
  ]);
});

it.each([writeMps, writeLp])("writes a large model in small chunks and short lines", (write) => {
  const columns = Array(30_000).fill({ cost: 1 });
  const chunks = [...write(denseLp({ columns, rows: [{ coefficients: columns.map(() => 2), lower: 1 }] }))];
  expect(chunks.length).toBeGreaterThan(5);
  expect(chunks.filter((chunk) => chunk.length > 70_000)).toEqual([]);
  expect(
    text(chunks)
      .split("\n")
      .filter((line) => line.length > 255),
  ).toEqual([]);
});

it("refuses what it cannot state, before it has written anything", () => {
  expect(() => writeLp(denseLp({ columns: [{ cost: Number.NaN }] }))).toThrow("column x0 costs NaN");
  expect(() => writeMps(denseLp({ columns: [{}], rows: [{ coefficients: [1], lower: 2, upper: 1 }] }))).toThrow(
    "cross",
  );
});
