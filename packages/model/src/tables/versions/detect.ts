import type { Catalogue } from "../catalogue.ts";
import { formatFault, type Location } from "../fault.ts";
import type { FaultLog } from "../fault-log.ts";
import { suggest } from "../suggest.ts";
import { cellAt, rowCount, type Table, type Tables } from "../table.ts";
import { DROPPED, GROUP_METHODS, GROUPS, isAdded, renamesIn, versionInput } from "./differences.ts";

export type Version = "0.22" | "0.23";

/** A column, or a value, that only one version has. */
interface Sign {
  readonly version: Version;
  readonly at: Location;
  /** A case that states v0.22 may have it all the same, as a column of ours. */
  readonly isOurs?: true;
}

const STATED = versionInput.columns.tulipa_version;

export const HOW_TO_STATE = `${STATED.name} in ${STATED.table}`;

export function locate(table: string, { file, lines }: Table, column: string, index?: number): Location {
  return { table, file, column, ...(index !== undefined && { row: lines?.[index] ?? index + 2 }) };
}

export function textsOf(table: Table | undefined, column: string): string[] {
  const cells = table?.columns[column] ?? [];
  return Array.from(cells.keys(), (index) => String(cellAt(cells, index) ?? "").trim());
}

/** The version that a case states or shows, if any. A mixture is refused. */
export function versionOf(tables: Tables, catalogue: Catalogue, log: FaultLog): Version | undefined {
  const wasSound = !log.hasErrors;
  const stated = statedVersion(tables, log);
  const signs = Object.entries(tables).flatMap(([name, table]) =>
    rowCount(table) > 0 ? signsIn(name, table, catalogue, log) : [],
  );
  const newer = signs.find(({ version }) => version === "0.23");
  const version = stated ?? newer?.version ?? signs[0]?.version;
  const shown = newer && formatFault({ severity: "error", ...newer.at, message: "" }).replace(/: $/, "");
  const strays = signs.filter((sign) => sign.version !== version && !sign.isOurs);
  for (const { at, version: other } of strays) {
    const mayState = !stated && signs.every((sign) => sign.version === other || sign.isOurs);
    log.error(
      at,
      `This is of TulipaEnergyModel.jl v${other}, but ${stated ? HOW_TO_STATE : shown} is of v${version}. ` +
        `The two read initial_storage_level and the annuity differently, so use the names of one` +
        (mayState ? `, or set ${HOW_TO_STATE} to 0.22.` : "."),
    );
  }
  // Faults found earlier are no reason to stop looking for more.
  if (wasSound || strays.length > 0) log.throwIfErrors();
  if (newer && !stated) {
    log.note(
      newer.at,
      "By this column the case is of TulipaEnergyModel.jl v0.23, where initial_storage_level is a share and an " +
        `annuity is paid at the end of the year. To say so, or otherwise, set ${HOW_TO_STATE}.`,
    );
  }
  return version;
}

function statedVersion(tables: Tables, log: FaultLog): Version | undefined {
  const table = tables[STATED.table];
  const [text] = textsOf(table, STATED.name);
  if (!text) return undefined;
  const version = /^v?(0\.2[23])(\.\d+)?$/i.exec(text)?.[1];
  if (version) return version as Version;
  log.error(locate(STATED.table, table, STATED.name, 0), `Only the formats 0.22 and 0.23 are read, and not "${text}".`);
  log.throwIfErrors();
  return undefined;
}

function signsIn(name: string, table: Table, catalogue: Catalogue, log: FaultLog): Sign[] {
  const renames = renamesIn(name, catalogue);
  const ofColumns = Object.keys(table.columns).flatMap((header): Sign | [] => {
    const at = locate(name, table, header);
    const ours = renames.get(header);
    if (ours && Object.hasOwn(table.columns, ours) && !DROPPED.includes(ours))
      log.error(at, `This is the name that TulipaEnergyModel.jl v0.23 has for ${ours}. Give only one of the two.`);
    if (ours) return { version: "0.23", at };
    if (isAdded(name, header, catalogue)) return { version: "0.23", at, isOurs: true };
    return DROPPED.includes(header) && catalogue.get(name)?.columns.has(header) ? { version: "0.22", at } : [];
  });
  const methods = name === GROUPS && catalogue.has(name) ? textsOf(table, "invest_method") : [];
  const ofMethods = methods.flatMap((text, index): Sign | [] => {
    const at = locate(name, table, "invest_method", index);
    if (GROUP_METHODS.has(text.toLowerCase())) return { version: "0.23", at };
    const meant = suggest(text, GROUP_METHODS.keys());
    if (meant) log.error(at, `"${text}" is not one of ${[...GROUP_METHODS.keys()].join(", ")}.`, meant);
    return text && !meant ? { version: "0.22", at } : [];
  });
  return [...ofColumns, ...ofMethods];
}
