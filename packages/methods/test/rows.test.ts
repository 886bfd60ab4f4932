import { emittedRows } from "@tulipa-ts/model";
import { describe, expect, test } from "vitest";
import { standardMethods as methods } from "../src/index.ts";
import { features } from "./rows/features.ts";
import { grids } from "./rows/grids.ts";
import { investment } from "./rows/investment.ts";
import { newerFormat } from "./rows/newer-format.ts";
import { operation } from "./rows/operation.ts";
import { storage } from "./rows/storage.ts";
import { caseOf } from "./support/cases.ts";

const examples = [...features, ...grids, ...operation, ...storage, ...investment, ...newerFormat];

describe.each(examples)("$name", ({ system, rows }) => {
  test.each(Object.entries(rows))("%s", (family, expected) => {
    expect(emittedRows(caseOf(system), methods, family)).toEqual(expected.map((row) => family + row));
  });
});

test("every family of rows has a test of its expected rows", () => {
  const tested = new Set(examples.flatMap(({ rows }) => Object.keys(rows).filter((family) => rows[family].length > 0)));
  const declared = methods.flatMap(({ declarations }) =>
    declarations.filter(({ kind }) => kind === "rows").map(({ name }) => name),
  );
  expect(declared.filter((family) => !tested.has(family))).toEqual([]);
  expect(declared).toHaveLength(tested.size);
});
