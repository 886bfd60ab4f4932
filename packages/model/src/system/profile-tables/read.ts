import { InputError } from "../../tables/fault.ts";
import { FaultLog } from "../../tables/fault-log.ts";
import { PROFILES, readSheets } from "../../tables/sheets.ts";
import { suggest } from "../../tables/suggest.ts";
import { rowCount } from "../../tables/table.ts";
import { readDatedTable } from "../dates/dated-table.ts";
import { joinOnTime } from "../dates/join.ts";
import { findTimeColumns, type TimeColumn } from "../dates/time-columns.ts";
import { profileSources, repPeriods } from "../time-tables.ts";
import { entriesOf, type OpenCase } from "./amend.ts";
import { implyPeakDemand } from "./demand-in-mw.ts";
import { locate, namesIn, type ProfileTable, profileNames, tableNameOf, without } from "./find.ts";
import { numberedFromOne, withoutNotes, withoutUnits } from "./tidy.ts";

const NO_TIME =
  "No column holds time stamps such as 2024-06-15 17:00, or counts the steps. If dates show as numbers such as 45458.7, format them as dates.";

interface Candidate {
  readonly table: ProfileTable;
  readonly times: readonly TimeColumn[];
}

/** Adds the profiles by timestep, in one sheet or several, and fills what follows from them into the other tables. */
export function readProfileTables(tables: readonly ProfileTable[], open: OpenCase): void {
  const named = namesIn(open.sheets.values());
  checkSources(tables, open);
  const all = inUse(
    tables
      .map((table) => withoutUnits(table, open.log))
      .map((table) => ({ table, times: isWhole(table) ? findTimeColumns(table, named) : [] })),
    named,
    open.log,
  );
  const stamped = all.filter(({ times }) => times.length > 0);
  const dated = stamped.length === 1 && keepsItsNumbers(stamped[0], named, open) ? [] : stamped;
  const numbered = all.filter((one) => !dated.includes(one));

  const joined = dated.length > 0 ? [join(dated, named, open).table] : [];
  for (const { table } of dated.length > 0 ? numbered : [])
    open.log.warn(
      locate(table),
      "This table has no time stamps, so its steps are taken as those of the tables that have.",
    );
  const tidied = numbered.map(({ table, times }) => {
    const timeColumns = times.flatMap(({ columns }) => columns).filter((name) => name !== "timestep");
    const tidy = withoutNotes(numberedFromOne(without(table, timeColumns), named), named, open.log);
    if (!tidy.columns.timestep) open.log.warn(locate(table), NO_TIME);
    return tidy;
  });
  const sheets = [...joined, ...tidied].flatMap(
    (table) => readSheets({ [PROFILES]: table }, open.catalogue, open.log).get(PROFILES) ?? [],
  );
  for (const [index, sheet] of sheets.entries())
    open.sheets.set(index === 0 ? PROFILES : `${PROFILES} ${index}`, sheet);
  implyPeakDemand(open, sheets, dated.length > 0);
}

/** A table with columns of unequal length is left for the check of all tables to report. */
const isWhole = (table: ProfileTable): boolean =>
  Object.values(table.columns).every((cells) => cells.length === rowCount(table));

function join(dated: readonly Candidate[], named: ReadonlySet<unknown>, open: OpenCase): ReturnType<typeof joinOnTime> {
  const tables = dated.flatMap(({ table, times }) => readDatedTable(table, times, named, open) ?? []);
  open.log.throwIfErrors();
  return joinOnTime(tables, named, open);
}

function checkSources(tables: readonly ProfileTable[], open: OpenCase): void {
  const names = tables.map(({ name }) => name);
  for (const entry of entriesOf(open, profileSources.table)) {
    const given = entry.get(profileSources.columns.table);
    if (given !== undefined && !names.includes(tableNameOf(given))) {
      const location = entry.locate(profileSources.columns.table);
      open.log.error(location, `There is no table of profiles "${given}".`, suggest(given, names));
    }
  }
}

/** Folders keep old and raw versions beside the profiles in use, so a further table counts only if it adds to them. */
function inUse(all: readonly Candidate[], named: ReadonlySet<unknown>, log: FaultLog): Candidate[] {
  const main = all.find(({ table }) => table.isMain && table.columns.timestep && !isStampedInPlace(table));
  const fixed = new Set(main && all.length > 1 ? profileNames(main.table) : []);
  return all.flatMap(({ table, times }) => {
    if (table.isMain) return { table, times };
    const wanted = profileNames(table).filter((name) => named.has(name));
    const repeated = wanted.filter((name) => fixed.has(name));
    if (wanted.length > repeated.length) return { table, times };
    const reason = wanted.length > 0 ? `${main?.table.file} has its profiles too` : "nothing names a profile in it";
    log.warn(locate(table), `This table is not read, since ${reason}.`);
    return [];
  });
}

const isStampedInPlace = ({ columns }: ProfileTable): boolean => Number.isNaN(Number(columns.timestep[0]));

/**
 * Beside `timestep`, stamps are often mere labels, as of typical days laid end to end. A table that is complete
 * without them keeps its numbers unless they agree with its stamps.
 */
function keepsItsNumbers(one: Candidate, named: ReadonlySet<unknown>, open: OpenCase): boolean {
  const { table, times } = one;
  if (!table.columns.timestep || isStampedInPlace(table)) return false;
  const periods = open.sheets.get(repPeriods.table);
  // A day that stands in row after row does not tell the steps apart.
  const isLabel = times.every(({ textAt }) => textAt(0) === textAt(1));
  if (!isLabel && (periods ? periods.values("start") : !table.columns.profile_name)) return false;
  const trial = { ...open, sheets: new Map(open.sheets), log: new FaultLog() };
  let reason: string | undefined;
  try {
    if (!join([one], named, trial).keepsNumbers) reason = `They do not follow the timesteps of ${repPeriods.table}.`;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reason = error.faults.find(({ severity }) => severity === "error")?.message;
  }
  if (reason)
    open.log.warn(locate(table, times[0].columns[0]), `The stamps are not read, but only timestep. ${reason}`);
  return reason !== undefined;
}
