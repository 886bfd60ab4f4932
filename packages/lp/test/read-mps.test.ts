import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { findDefect, MpsError, readMps } from "../src/index.ts";
import { plain } from "./plain.ts";

const SAMPLE = `* a comment
NAME plant
ROWS
 G demand
 N cost
 L fuel
COLUMNS
 gas cost 3 demand 1
 gas fuel 2.5D0
 M1 'MARKER' 'INTORG'
 éolien cost 1e1 demand +.5
 M2 'MARKER' 'INTEND'
RHS
 B demand 5 cost -7
 B fuel 20
BOUNDS
 UP S éolien 4
ENDATA
`;
const EXPECTED = {
  cost: [3, 10],
  offset: 7,
  bounds: [
    [0, Infinity],
    [0, 4],
  ],
  integer: [0, 1],
  rows: [
    { coefficients: [1, 0.5], bounds: [5, Infinity] },
    { coefficients: [2.5, 0], bounds: [-Infinity, 20] },
  ],
};
const edited = (from: string, to: string) => readMps(SAMPLE.replace(from, to));

describe("reads", () => {
  it.each([
    ["text", SAMPLE],
    ["gzip", gzipSync(SAMPLE)],
    ["a byte-order mark and CRLF", Buffer.from(`\ufeff${SAMPLE.replaceAll("\n", "\r\n")}`)],
    ["UTF-16", Buffer.from(`\ufeff${SAMPLE}`, "utf16le")],
    ["a Windows code page", Buffer.from(SAMPLE, "latin1")],
    ["tabs and no indent", SAMPLE.replaceAll("\n ", "\n").replaceAll(/(?<!\*) /g, "\t")],
    ["sets without names", SAMPLE.replaceAll(/ [BS] /g, " ")],
    ["a file of many chunks", Buffer.from("* é\r\n".repeat(50_000) + SAMPLE)],
  ])("%s", async (_, source) => {
    const { lp, maximize } = await readMps(source);
    expect(plain(lp)).toEqual(EXPECTED);
    expect([lp.names?.column(1), lp.names?.row(1), maximize]).toEqual(["éolien", "fuel", false]);
  });

  it("fixed columns, where names hold spaces or are left out", async () => {
    const { lp } = await readMps(
      [
        "NAME          FIXED",
        "ROWS",
        " N  ALL COST",
        " E  ROW 1",
        " L  ROW 2",
        "COLUMNS",
        "    GAS 1     ALL COST            2.   ROW 1               4.",
        "              ROW 2               5.",
        "RHS",
        "              ROW 1               8.   $ in MW",
        "ENDATA",
      ].join("\n"),
    );
    expect(plain(lp)).toMatchObject({
      cost: [2],
      rows: [{ coefficients: [4], bounds: [8, 8] }, { coefficients: [5] }],
    });
    expect(lp.names?.column(0)).toBe("GAS 1");
  });

  it.each(["OBJSENSE\n    MAX\nROWS", "OBJSENSE MAXIMIZE\nROWS"])(
    "a maximum as the negated minimum",
    async (header) => {
      const { lp, maximize } = await edited("ROWS", header);
      expect([maximize, ...lp.cost, lp.offset]).toEqual([true, -3, -10, -7]);
    },
  );

  it("the objective that OBJNAME names, and other N rows as free", async () => {
    const { lp } = await readMps("OBJNAME\n b\nROWS\n N a\n N b\nCOLUMNS\n x a 1 b 2\nENDATA");
    expect(plain(lp)).toMatchObject({ cost: [2], rows: [{ coefficients: [1], bounds: [-Infinity, Infinity] }] });
  });

  it.each([
    ["G", 2, [5, 7]],
    ["G", -2, [5, 7]],
    ["L", 2, [3, 5]],
    ["L", -2, [3, 5]],
    ["E", 2, [5, 7]],
    ["E", -2, [3, 5]],
    ["G", 1e30, [5, Infinity]],
  ])("a row of type %s with the range %d", async (type, range, bounds) => {
    const { lp } = await readMps(
      SAMPLE.replace(" G ", ` ${type} `).replace("BOUNDS", `RANGES\n R demand ${range}\nBOUNDS`),
    );
    expect(plain(lp).rows[0].bounds).toEqual(bounds);
  });

  it.each([
    ["LO S gas -2", [-2, Infinity], 0],
    ["UP S gas 1e30", [0, Infinity], 0],
    ["FX S gas 2", [2, 2], 0],
    ["FR S gas", [-Infinity, Infinity], 0],
    ["MI S gas", [-Infinity, Infinity], 0],
    ["PL gas", [0, Infinity], 0],
    ["BV S gas 1", [0, 1], 1],
    ["BV S gas\n UP S gas 1", [0, 1], 1],
    ["LI S gas 2", [2, Infinity], 1],
    ["UI S gas 9", [0, 9], 1],
    ["UP S gas -1\n LO S gas 0", [0, -1], 0],
  ])("the bound %j", async (line, bounds, integer) => {
    const { lp, warnings } = await edited("BOUNDS", `BOUNDS\n ${line}`);
    expect([plain(lp).bounds[0], lp.integer[0], warnings]).toEqual([bounds, integer, []]);
  });
});

it.each([
  [" UP S éolien 4\n", "", [0, 1], /taken to be binary: éolien/],
  ["éolien 4", "éolien -4", [-Infinity, -4], /no lower bound: éolien/],
  ["ENDATA", " UP T éolien 9\nENDATA", [0, 4], /only the first set of BOUNDS/],
  ["ENDATA", " UP T éolien 9\n LO éolien 2\nENDATA", [0, 4], /only the first set of BOUNDS/],
  ["* a comment", "*SENSE:Maximize", [0, 4], /only an OBJSENSE section/],
])("warns where readers differ (%#)", async (from, to, bounds, warning) => {
  const { lp, warnings } = await edited(from, to);
  expect(plain(lp).bounds[1]).toEqual(bounds);
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});

describe("refuses", () => {
  it.each([
    [" L fuel", " X fuel", 'Line 6: A row\'s type must be N, E, L or G, not "X".'],
    [" L fuel", " L demand", 'Line 6: The row "demand" is declared twice.'],
    ["gas fuel", "gas coal", 'Line 9: The row "coal" is not in ROWS.'],
    ["gas fuel", "gas demand", 'Line 9: The column "gas" names row "demand" twice.'],
    ["2.5D0", "2,5", 'Line 9: "2,5" is not a number.'],
    ["2.5D0", "0x10", 'Line 9: "0x10" is not a number.'],
    ["2.5D0", "1e999", "Line 9: The coefficient"],
    ["RHS", " gas cost 1\nRHS", "Line 13: The lines of column"],
    ["demand 5", "demand 1e30", "Line 14: The row"],
    ["UP S éolien", "UP S sun", 'Line 17: The column "sun" is not in COLUMNS.'],
    ["ENDATA", " FX S éolien 2\nENDATA", 'Line 18: The column "éolien" has two upper bounds, 4 and 2.'],
    ["UP S", "SC S", "Line 17: Semi-continuous columns are not supported."],
    ["ENDATA", "QUADOBJ\n gas gas 1\nENDATA", "Line 18: The section QUADOBJ is not supported"],
    ["ENDATA", "SOS\nENDATA", "Line 18: The section SOS is not supported"],
    ["ENDATA\n", "", "Line 17: The file ends without ENDATA"],
    ["ENDATA\n", "ENDATA\n UP S gas 1", "Line 19: The file goes on after ENDATA."],
    ["ROWS", "OBJSENSE\n BEST\nROWS", "Line 4: OBJSENSE must be MIN or MAX"],
    ["* a comment", "Minimize", "Line 1: Expected a section"],
  ])("%j changed to %j", async (from, to, message) => {
    await expect(edited(from, to)).rejects.toThrow(message);
  });

  it("a gzip file that is cut short", async () => {
    await expect(readMps(gzipSync(SAMPLE).subarray(0, -12))).rejects.toThrow("damaged or cut short");
  });

  it("a file without lines, before it has read it all", async () => {
    await expect(readMps(gzipSync(Buffer.alloc(1 << 24, "a")))).rejects.toThrow("too long");
  });
});

it("gives a well-formed LP or an MpsError for any input", async () => {
  const words = SAMPLE.split(/( |\n)/);
  const odd = ["", "\n", "RANGES\n", "inf", "-inf", "-1e30", "1e308", "NaN", "$", "FR", "BV", "__proto__"];
  const edit = fc.tuple(
    fc.nat(words.length - 1),
    fc.oneof(fc.constantFrom(...words, ...odd), fc.string({ unit: "binary" })),
  );
  const mutated = fc
    .array(edit, { maxLength: 4 })
    .map((edits) => edits.reduce((all, [at, word]) => all.with(at, word), words).join(""));
  const garbled = fc.uint8Array().map((bytes) => Uint8Array.of(0x1f, 0x8b, ...bytes));
  const property = fc.asyncProperty(
    fc.oneof({ arbitrary: mutated, weight: 8 }, fc.string(), fc.uint8Array(), garbled),
    async (source) => {
      const outcome = await readMps(source).catch((error) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(MpsError);
      else expect(findDefect(outcome.lp)).toBeUndefined();
    },
  );
  await fc.assert(property, { numRuns: 3000 });
});

it("frees an integer column that a lower bound of 0 has marked", async () => {
  const { lp } = await readMps("NAME\nROWS\n N c\nCOLUMNS\n n c 1\nBOUNDS\n LI b n 0\n MI b n\nENDATA\n");
  expect([lp.integer[0], lp.columnLower[0], lp.columnUpper[0]]).toEqual([1, -Infinity, Infinity]);
});
