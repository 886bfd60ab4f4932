import type { Catalogue } from "../catalogue.ts";
import type { Location } from "../fault.ts";
import type { FaultLog } from "../fault-log.ts";
import { type Cell, rowCount, type Table, type Tables } from "../table.ts";
import { HOW_TO_STATE, locate, textsOf, versionOf } from "./detect.ts";
import { GROUP_METHODS, GROUPS, isStandardColumn, renamesIn, versionInput } from "./differences.ts";

const PARAMETERS = versionInput.table;
const LEVEL = "initial_storage_level";
const SHARE = "initial_storage_share";

/** Every folder of TulipaEnergyModel.jl has these, and few cases that are written for this program do. */
const JULIA_TABLES = ["asset_milestone", "asset_commission", "asset_both", "rep_periods_mapping"];

/** A table in our terms, which knows what its columns were called, for messages. */
export interface Translated extends Table {
  readonly givenAs?: ReadonlyMap<string, string>;
}

/**
 * A case of TulipaEnergyModel.jl v0.22 or v0.23 in our terms, which extend those of v0.22. It then states v0.22 where
 * that matters, so that what is derived from it reads the same.
 */
export function translate(tables: Tables, catalogue: Catalogue, log: FaultLog): Readonly<Record<string, Translated>> {
  const version = versionOf(tables, catalogue, log);
  const stated = { [versionInput.columns.tulipa_version.name]: "0.22" };
  if (version === "0.23") {
    const renamed = Object.entries(tables).map(([name, table]) => [name, inOurTerms(name, table, catalogue, log)]);
    const isOpen = isStandardColumn(PARAMETERS, "annuity", catalogue) && !textsOf(tables[PARAMETERS], "annuity")[0];
    return withParameters(Object.fromEntries(renamed), { ...(isOpen && { annuity: "end_of_year" }), ...stated });
  }
  const matters = version ? textsOf(tables[PARAMETERS], "tulipa_version")[0] : warnOfTwoReadings(tables, log);
  return matters ? withParameters(tables, stated) : tables;
}

function inOurTerms(name: string, table: Table, catalogue: Catalogue, log: FaultLog): Translated {
  if (name === GROUPS && table.columns.invest_method) {
    const counted = textsOf(table, "invest_method").map((text) => GROUP_METHODS.get(text.toLowerCase()));
    const invest_method = counted.map((what) => (what === undefined ? null : what !== null));
    return { ...table, columns: { ...table.columns, invest_method, units: counted.map((what) => what ?? null) } };
  }
  const renames = renamesIn(name, catalogue);
  if (isStandardColumn(name, SHARE, catalogue) && Object.hasOwn(table.columns, LEVEL)) {
    renames.set(LEVEL, SHARE);
    if (Object.hasOwn(table.columns, SHARE))
      log.error(locate(name, table, SHARE), `In v0.23, ${LEVEL} is this share. Give only one of the two.`);
    const above = textsOf(table, LEVEL).findIndex((text) => Number(text) > 1);
    if (above >= 0) {
      const remedy = `If it is in MWh, divide it by the energy capacity, or set ${HOW_TO_STATE} to 0.22.`;
      log.error(locate(name, table, LEVEL, above), `In v0.23 this is a share, from 0 to 1. ${remedy}`);
    }
    log.throwIfErrors();
  }
  const given = Object.entries(table.columns);
  return {
    ...table,
    columns: Object.fromEntries(given.map(([header, cells]) => [renames.get(header) ?? header, cells])),
    givenAs: new Map(given.map(([header]) => [renames.get(header) ?? header, header])),
  };
}

function withParameters(tables: Tables, cells: Readonly<Record<string, Cell>>): Tables {
  const given = tables[PARAMETERS] && rowCount(tables[PARAMETERS]) > 0 ? tables[PARAMETERS] : undefined;
  const added = Object.entries(cells).map(([name, cell]) => [name, Array(given ? rowCount(given) : 1).fill(cell)]);
  return { ...tables, [PARAMETERS]: { ...given, columns: { ...given?.columns, ...Object.fromEntries(added) } } };
}

/** Whether the case has a value that the two versions read differently. */
function warnOfTwoReadings(tables: Tables, log: FaultLog): boolean {
  const first = (names: readonly string[], column: string, test: (value: number) => boolean): Location | undefined =>
    names.flatMap((name) => {
      const index = textsOf(tables[name], column).findIndex((text) => test(Number(text)));
      return index < 0 ? [] : locate(name, tables[name], column, index);
    })[0];
  const remedy = `Nothing tells which is meant: set ${HOW_TO_STATE} to 0.22 or 0.23.`;
  const level = first(["asset", "asset_milestone"], LEVEL, (value) => value > 0 && value <= 1);
  if (level) {
    const readings = "as MWh, as in TulipaEnergyModel.jl v0.22. In v0.23 it is a share of the energy capacity";
    log.warn(level, `This is read ${readings}. ${remedy}`);
  }
  const isOpen = !textsOf(tables[PARAMETERS], "annuity")[0];
  const rate = isOpen ? first(["asset", "flow"], "discount_rate", (value) => value > 0) : undefined;
  const mayBuild = ["asset_milestone", "flow_milestone"].some((name) =>
    textsOf(tables[name], "investable").some((text) => /^[ty1]/i.test(text)),
  );
  if (rate && mayBuild && JULIA_TABLES.every((name) => name in tables)) {
    const readings = "at the start of the year, as in TulipaEnergyModel.jl v0.22. In v0.23 it is paid at the end";
    log.warn(rate, `The annuity is paid ${readings}, and is dearer by this rate. ${remedy}`);
  }
  return Boolean(level ?? rate);
}
