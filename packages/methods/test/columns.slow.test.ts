import { readFileSync } from "node:fs";
import { buildModel, core, InputError, longForm, rowsOf, tableOf } from "@tulipa-ts/model";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { standardMethods as methods } from "../src/index.ts";
import { features } from "./rows/features.ts";
import { grids } from "./rows/grids.ts";
import { investment } from "./rows/investment.ts";
import { newerFormat } from "./rows/newer-format.ts";
import { operation } from "./rows/operation.ts";
import { storage } from "./rows/storage.ts";
import { bytesOf, caseOf, consumer, producer } from "./support/cases.ts";
import { randomCase, randomness } from "./support/random-case.ts";

const inputs = [core, ...methods].flatMap((method) => method.inputs);
const keysOf = new Map(inputs.filter(({ kind }) => kind === "table").map(({ table, key }) => [table, key]));
const columns = inputs
  .flatMap((input) => Object.values(input.columns ?? {}))
  .map((column) => ({ ...column, id: `${column.table}.${column.name}` }));

const financed = {
  investable: true,
  investment_cost: 9,
  economic_lifetime: 30,
  technical_lifetime: 5,
  discount_rate: 0.1,
};
const lines = {
  assets: { plant: producer(financed), town: consumer(1) },
  flows: { "plant>town": { ...financed, is_transport: true, capacity: 5, operational_cost: 1 } },
  years: [2030, 2040],
  rep_periods_mapping: [2030, 2040].flatMap((milestone_year) =>
    [1, 2].map((scenario) => ({ milestone_year, scenario, period: 1, rep_period: 1, weight: scenario })),
  ),
  stochastic_scenario: [
    { scenario: 1, probability: 0.25, description: "dry" },
    { scenario: 2, probability: 0.75 },
  ],
  model_parameters: [{ discount_rate: 0.1 }],
};
const systems = [
  ...[...features, ...grids, ...operation, ...storage, ...investment, ...newerFormat].map(({ system }) =>
    caseOf(system),
  ),
  caseOf(lines),
  randomCase(fc.sample(randomness, 1)[0]),
].map((tables) => longForm(tables, methods));

function outcome(tables) {
  try {
    return bytesOf(buildModel(tables, { methods, keepRows: true }).lp);
  } catch (error) {
    if (error instanceof InputError) return "refused";
    throw error;
  }
}
const unchanged = systems.map(outcome);

test("the systems that the columns are changed in are sound", () => expect(unchanged).not.toContain("refused"));

function otherValues(column, cell, others) {
  const value = cell ?? column.default;
  if (column.oneOf) return column.oneOf.filter((choice) => choice !== value);
  if (column.type === "boolean") return [!value];
  if (column.type === "text") return [...others, "1", "2", "demand"].filter((text) => text !== value);
  return column.type === "integer"
    ? [(value ?? 2020) + 1, (value ?? 0) + 10, value - 1]
    : value
      ? [value * 0.999, value / 3]
      : [0.5];
}

const isFilled = (tables, { table, name }) =>
  Array.from(tables[table]?.columns[name] ?? []).some((cell) => (cell ?? Number.NaN) === cell);

/** What comes of changing the column in one row of one system, each in turn; first in the systems that use it. */
function* outcomes(column) {
  const inOrder = [true, false].flatMap((wanted) =>
    [...systems.entries()].filter(([, tables]) => isFilled(tables, column) === wanted),
  );
  for (const [index, tables] of column.descriptive
    ? inOrder.filter(([, tables]) => tables[column.table]).slice(0, 3)
    : inOrder) {
    const rows = tables[column.table] ? rowsOf(tables[column.table]).slice() : [];
    const others = new Set(rows.flatMap((row) => row[column.name] ?? []));
    for (const [at, row] of rows.entries()) {
      for (const value of otherValues(column, row[column.name], others)) {
        const result = outcome({ ...tables, [column.table]: tableOf(rows.with(at, { ...row, [column.name]: value })) });
        yield result === unchanged[index] ? "same" : result === "refused" ? result : "changed";
      }
    }
  }
}

function canLeadTo(column, wanted) {
  for (const result of outcomes(column)) if (wanted.includes(result)) return true;
  return false;
}

describe("every input column", () => {
  // A partition has one spelling in each specification, so another specification alone can only be refused.
  const isKey = ({ table, name }) => keysOf.get(table).includes(name) || name === "specification";

  // These act on profiles with time stamps only, and are tested with those.
  const readsStamps = ({ table, name }) =>
    table === "profile_sources" || ["start", "time_zone", "date_order"].includes(name);
  const modelled = columns.filter((column) => !column.descriptive && !readsStamps(column));

  test.each(modelled.filter((column) => !isKey(column)))("$id changes the model", (column) => {
    expect(canLeadTo(column, ["changed"])).toBe(true);
  });

  test.each(modelled.filter(isKey))("$id, a key, changes the model or is refused", (column) => {
    expect(canLeadTo(column, ["changed", "refused"])).toBe(true);
  });

  test.each(columns.filter((column) => column.descriptive))("$id is descriptive, and documented so", (column) => {
    expect(new Set(outcomes(column))).toEqual(new Set(["same"]));
    const page = readFileSync(new URL("../../../docs/tables.md", import.meta.url), "utf8");
    expect(page).toMatch(new RegExp(`\`${column.name}\`.*Descriptive`));
  });

  test.each(inputs.filter(({ kind }) => kind === "profile"))(
    "the profile type $name of $table changes the model",
    ({ table, name }) => {
      const changed = systems.filter((tables, index) => {
        const links = tables[table] ? rowsOf(tables[table]) : [];
        const kept = links.filter((row) => row.profile_type !== name);
        return (
          kept.length < links.length &&
          ![unchanged[index], "refused"].includes(outcome({ ...tables, [table]: tableOf(kept) }))
        );
      });
      expect(changed.length).toBeGreaterThan(0);
    },
  );
});

describe("every column that varies", () => {
  const numbers = (tables) => {
    const { cost, columnLower, columnUpper, rowLower, rowUpper, coefficient } = buildModel(tables, { methods }).lp;
    return [cost, columnLower, columnUpper, rowLower, rowUpper, coefficient].map((values) =>
      Array.from(values, (value) => Number(value.toPrecision(10)) + 0),
    );
  };

  /** The system with the column's cells scaled, and with a profile that holds `factor` in place of any that it had. */
  function scaled(tables, { table, name }, cells, factor) {
    const links = `${table.split("_")[0]}s_profiles`;
    const rows = rowsOf(tables[table]);
    const periods = rowsOf(tables.rep_periods_data);
    const owners = new Map(
      rows
        .filter((row) => typeof row[name] === "number")
        .flatMap(({ asset, from_asset, to_asset, circuit }) =>
          periods.map(({ milestone_year }) =>
            asset ? { asset, commission_year: milestone_year } : { from_asset, to_asset, circuit, milestone_year },
          ),
        )
        .map((owner) => [JSON.stringify(owner), { ...owner, profile_type: name, profile_name: "flat" }]),
    );
    const flat = periods.flatMap(({ milestone_year, rep_period, num_timesteps }) =>
      Array.from({ length: num_timesteps }, (_, step) => ({
        profile_name: "flat",
        milestone_year,
        rep_period,
        timestep: step + 1,
        value: factor,
      })),
    );
    const others = (tables[links] ? rowsOf(tables[links]) : []).filter((row) => row.profile_type !== name);
    return {
      ...tables,
      [table]: tableOf(
        rows.map((row) => (typeof row[name] === "number" ? { ...row, [name]: row[name] * cells } : row)),
      ),
      [links]: tableOf([...others, ...(factor === undefined ? [] : owners.values())]),
      profiles_rep_periods: tableOf([
        ...(tables.profiles_rep_periods ? rowsOf(tables.profiles_rep_periods) : []),
        ...(factor === undefined ? [] : flat),
      ]),
    };
  }

  /** Where the system gives the column a profile, those rows alone have a cell. */
  function withCells(tables, { table, name }) {
    const links = tables[`${table.split("_")[0]}s_profiles`];
    const ownerOf = (row) => row.asset ?? `${row.from_asset}>${row.to_asset}`;
    const owners = new Set(links && rowsOf(links).flatMap((row) => (row.profile_type === name ? ownerOf(row) : [])));
    if (owners.size === 0) return tables;
    const rows = rowsOf(tables[table]).map((row) => ({
      ...row,
      [name]: owners.has(ownerOf(row)) ? row[name] || 1 : null,
    }));
    return { ...tables, [table]: tableOf(rows) };
  }

  // A method that read the cell alone would pass over the profile in silence.
  test.each(columns.filter(({ varies }) => varies))("$id means the same in its cell and in its profile", (column) => {
    const pairs = systems
      .flatMap((tables) => [...new Set([tables, withCells(tables, column)])])
      .filter((tables) => isFilled(tables, column))
      .slice(0, 6)
      .map((tables) => [scaled(tables, column, 0.5), scaled(tables, column, 1, 0.5)])
      .filter((pair) => pair.every((tables) => outcome(tables) !== "refused"));
    for (const [inCell, inProfile] of pairs) expect(numbers(inProfile)).toEqual(numbers(inCell));
    expect(pairs.length).toBeGreaterThan(0);
  });
});
