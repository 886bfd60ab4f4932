import type { LpSolution } from "@tulipa-ts/lp";
import type { Results } from "../assembly/model.ts";
import { weigh } from "../assembly/objective.ts";
import { declared } from "../assembly/plan.ts";
import { blame } from "../assembly/resolver.ts";
import { ONCE } from "../series/timeline.ts";
import type { Table } from "../tables/table.ts";
import { blockTable, type Stretch, withIds } from "./block-table.ts";
import { type Assembled, type Reading, readSolution, weightedSum } from "./solved.ts";
import { systemTables } from "./system-tables.ts";

/** Part of a result table, worked out when the table is read. */
interface Part {
  readonly table: string;
  stretch(): Stretch | undefined;
}

const HEADERS: Readonly<Record<string, readonly string[]>> = {
  costs: ["asset", "to_asset", "item", "milestone_year", "kind", "cost"],
};

export function resultsOf(model: Assembled, solution: LpSolution | undefined): Results {
  const tables = { ...systemTables(model.q.system) };
  if (!solution) return { tables, warnings: [] };
  if (solution.values.length !== model.lp.cost.length) {
    throw new RangeError(
      `The solution has ${solution.values.length} values, and the model ${model.lp.cost.length} columns.`,
    );
  }
  const reading = readSolution(model, solution, tables);

  const byTable = new Map<string, Part[]>();
  for (const parts of [costParts, reportParts, priceParts, variableParts, dualParts]) {
    for (const part of parts(model, reading)) if (!byTable.get(part.table)?.push(part)) byTable.set(part.table, [part]);
  }
  for (const [name, parts] of byTable) {
    let table: Table | undefined;
    const get = (): Table => {
      table ??= /^(var|cons)_/.test(name)
        ? withIds(blockTable(merged(parts)))
        : blockTable(merged(parts), HEADERS[name]);
      return table;
    };
    Object.defineProperty(tables, name, { enumerable: true, configurable: true, get });
  }

  const warnings = declared(model.methods, "review").flatMap(({ method, declaration }) =>
    blame(method, () => declaration.over(model.q.system).flatMap((subject) => declaration.run(subject, reading) ?? [])),
  );
  return { tables, warnings };
}

/** Stretches with one key and grid become one, and single numbers in one column add up. */
function merged(parts: readonly Part[]): Stretch[] {
  const stretches = new Map<string, Stretch>();
  for (const stretch of parts.flatMap((part) => part.stretch() ?? [])) {
    const id = JSON.stringify([stretch.key, stretch.grid.id]);
    const earlier = stretches.get(id)?.values;
    if (!earlier) stretches.set(id, stretch);
    else for (const [name, value] of Object.entries(stretch.values)) earlier[name] = added(earlier[name], value);
  }
  return [...stretches.values()];
}

function added(earlier: Stretch["values"][string], value: Stretch["values"][string]): Stretch["values"][string] {
  if (typeof earlier === "number" && typeof value === "number") return earlier + value;
  if (earlier instanceof Float64Array && value instanceof Float64Array)
    return earlier.map((number, block) => number + value[block]);
  return value ?? earlier;
}

function costParts({ costs }: Assembled, { columnValues }: Reading): Part[] {
  return costs.map((cost) => ({
    table: "costs",
    stretch() {
      const amount = weightedSum(weigh(cost), columnValues);
      const { asset, from_asset, to_asset, circuit, milestone_year, commission_year: _, ...rest } = cost.subject.key;
      const item = Object.values(rest).join(" ") || undefined;
      const key = {
        asset: asset ?? from_asset,
        to_asset,
        ...(circuit && { circuit }),
        item,
        milestone_year,
        kind: cost.family.name,
      };
      return amount === 0 ? undefined : { key, grid: ONCE, values: { cost: amount } };
    },
  }));
}

function reportParts({ methods, q }: Assembled, reading: Reading): Part[] {
  const reports = declared(methods, "report").filter(({ declaration }) => reading.hasDuals || !declaration.needsPrices);
  return reports.flatMap(({ method, declaration: report }) =>
    blame(method, () => [...report.over(q.system), ...(report.found?.(reading) ?? [])]).map((subject) => {
      const stretch = (): Stretch | undefined => {
        if (report.keeps?.(subject, reading) === false) return undefined;
        const grid = report.grid?.(subject, q) ?? ONCE;
        const row = report.row(subject, reading);
        const values = Object.keys({ ...report.columns, ...row }).map((name) => {
          const cell = row[name];
          if (typeof cell !== "object" || cell === null) return [name, cell];
          return [name, grid === ONCE ? reading.value(cell) : reading.values(cell, grid)];
        });
        const key = Object.entries(report.key?.(subject) ?? subject.key).map(([name, part]) => [
          name,
          part === "" ? null : part,
        ]);
        return { key: Object.fromEntries(key), grid, values: Object.fromEntries(values) };
      };
      return { table: report.table, stretch: () => blame(method, stretch, subject) };
    }),
  );
}

function priceParts({ rows }: Assembled, reading: Reading): Part[] {
  return rows.flatMap((placed) => {
    const { family, subject, constraint } = placed;
    if (!family.price || !reading.hasDuals) return [];
    return {
      table: family.price.table,
      stretch: () => ({ key: subject.key, grid: constraint.grid, values: { price: reading.pricesOf(placed) } }),
    };
  });
}

function variableParts({ variables }: Assembled, { columnValues }: Reading): Part[] {
  return variables.map(({ family, subject, grid, first }) => ({
    table: `var_${family.name}`,
    stretch: () => ({
      key: subject.key,
      grid,
      values: { ...family.details?.(subject), solution: columnValues.subarray(first, first + grid.length) },
    }),
  }));
}

function dualParts({ rows, q }: Assembled, reading: Reading): Part[] {
  if (!reading.hasDuals) return [];
  return rows.map((placed) => {
    const { family, subject, constraint } = placed;
    const { table, dual = table } = family.storedAs?.(subject, q) ?? { table: family.name };
    return {
      table: `cons_${table}`,
      stretch: () => ({
        key: subject.key,
        grid: constraint.grid,
        values: { [`dual_${dual}`]: reading.dualsOf(placed) },
      }),
    };
  });
}
