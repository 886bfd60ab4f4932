import type { Lp } from "@tulipa-ts/lp";
import type { Method } from "../contract/method.ts";
import { LIMITS, overLimit } from "../limits.ts";
import { resultsOf } from "../results/results.ts";
import { writeOut } from "../system/long-form.ts";
import { System } from "../system/system.ts";
import { catalogueOf, typesOf } from "../tables/catalogue.ts";
import type { ColumnTypes } from "../tables/column-types.ts";
import { type Fault, InputError } from "../tables/fault.ts";
import { FaultLog, refuse } from "../tables/fault-log.ts";
import type { Tables } from "../tables/table.ts";
import { countColumns, layOutColumns, structureOf } from "./columns.ts";
import { expand, mostNonzeros } from "./expanded.ts";
import { groupsOf, namesOf } from "./groups.ts";
import { brokenRows, hasLazyRows } from "./lazy-rows.ts";
import type { Model } from "./model.ts";
import { objectiveOf } from "./objective.ts";
import { inOrder } from "./plan.ts";
import { blame } from "./resolver.ts";
import { RowWriter } from "./row-writer.ts";
import { type Statement, state } from "./statement.ts";

export interface BuildOptions {
  readonly methods: readonly Method[];
  /** Keep rows with one variable as rows. By default they become bounds. */
  readonly keepRows?: boolean;
  /** Leave out the families of rows that can tell which of them a solution breaks. `model.lazy` then adds those. */
  readonly lazyRows?: boolean;
}

/** Assembles a case into an LP. Throws an `InputError` that lists every fault in the case. */
export function buildModel(tables: Tables, { methods, keepRows = false, lazyRows = false }: BuildOptions): Model {
  const { statement, warnings } = stateCase(tables, methods, lazyRows);
  return assemble(statement, warnings, { keepRows, lazyRows });
}

function assemble(statement: Statement, warnings: readonly Fault[], options: Omit<BuildOptions, "methods">): Model {
  const { keepRows = false, lazyRows } = options;
  const { variables, costs, q } = statement;
  const columns = layOutColumns(variables);

  const expanded = statement.rows.map(({ method, constraint, subject }) =>
    blame(method, () => expand(constraint), subject),
  );
  const mostEntries = expanded.reduce((total, rows) => total + mostNonzeros(rows), 0);
  if (mostEntries > LIMITS.nonzeros) refuse(overLimit("non-zeros", mostEntries, LIMITS.nonzeros));
  const writer = new RowWriter(columns, countRows(statement), mostEntries, keepRows);
  const rows = statement.rows.map((stated, index) => ({
    ...stated,
    ...blame(stated.method, () => writer.write(expanded[index]), stated.subject),
  }));

  const groups = groupsOf(variables, rows);
  const lp: Lp = {
    ...columns,
    ...writer.finish(),
    ...objectiveOf(costs, columns.integer.length),
    names: namesOf(groups),
    structure: () => structureOf(variables, q.system.years),
  };
  const assembled = { ...statement, rows, lp };
  const model: Model = { lp, warnings, ...groups, results: (solution) => resultsOf(assembled, solution) };
  if (!lazyRows || !hasLazyRows(statement)) return model;
  const lazy: Model["lazy"] = {
    tightened(solution) {
      const added = brokenRows(assembled, solution);
      if (added.length === 0) return undefined;
      return assemble({ ...statement, rows: [...statement.rows, ...added] }, warnings, options);
    },
    withRowsKept: () => assemble(statement, warnings, { keepRows: true }),
  };
  return { ...model, lazy };
}

/** Every error and warning in a case, without building its matrix. */
export function checkCase(tables: Tables, methods: readonly Method[]): readonly Fault[] {
  try {
    return stateCase(tables, methods).warnings;
  } catch (error) {
    if (error instanceof InputError) return error.faults;
    throw error;
  }
}

/** The same case in the full, long tables: every short form is written out. */
export function longForm(tables: Tables, methods: readonly Method[]): Tables {
  return writeOut(stateCase(tables, methods).statement.q.system, tables);
}

export function columnTypes(methods: readonly Method[]): ColumnTypes {
  return typesOf(catalogueOf(inOrder(methods)));
}

function stateCase(
  tables: Tables,
  given: readonly Method[],
  lazyRows = true,
): { statement: Statement; warnings: readonly Fault[] } {
  const methods = inOrder(given);
  const log = new FaultLog();
  try {
    const statement = state(new System(tables, catalogueOf(methods), log), methods, lazyRows);
    log.throwIfErrors();
    countColumns(statement.variables);
    countRows(statement);
    return { statement, warnings: log.faults };
  } catch (error) {
    // Checking goes on past faulty cells, so a later failure is most likely their doing.
    log.throwIfErrors();
    throw error;
  }
}

function countRows({ rows }: Statement): number {
  const count = rows.reduce((total, { constraint }) => total + constraint.grid.length, 0);
  if (count > LIMITS.rows) refuse(overLimit("rows", count, LIMITS.rows));
  return count;
}
