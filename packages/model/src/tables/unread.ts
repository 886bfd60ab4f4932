import type { CaseData } from "./case-data.ts";
import { GIVEN_ONCE_ON } from "./catalogue.ts";
import type { Column, Input } from "./schema.ts";
import { PROFILES } from "./sheets.ts";

/**
 * Warns of values that no method read, such as a `peak_demand` on a producer. Defaults and zeros pass, since
 * that is how full tables say "does not apply".
 */
export function reportUnread(data: CaseData): void {
  for (const [table, sheet] of data.sheets) {
    const listing = data.catalogue.get(table);
    if (!listing || table === PROFILES || table === "profiles_timeframe") continue;
    for (const name of sheet.columnNames) {
      const column = listing.columns.get(name);
      if (!column || column.standby || column.descriptive || listing.schema.key.includes(name)) continue;
      const unread = data.entries(table).flatMap(({ index }) => {
        const value = sheet.peek(name, index);
        return value && value !== column.default && !sheet.wasRead(name, index) ? index : [];
      });
      if (unread.length === 0) continue;
      const first = unread.reduce((a, b) => Math.min(a, b));
      const others = unread.length > 1 ? `, nor have ${unread.length - 1} more in this column` : "";
      data.log.warn(sheet.locate(name, first), `"${sheet.peek(name, first)}" has no effect on this model${others}.`);
    }
  }
}

/** Says where a plugin reads a filled column or table in place of the standard method that has the same name. */
export function reportHidden({ hidden, sheets, log }: CaseData): void {
  const inputs = hidden as ReadonlyMap<Column | Input, string>;
  const tables = new Set(
    [...inputs.keys()].flatMap((input) => ("kind" in input && input.kind === "table" ? input.table : [])),
  );
  for (const [input, plugin] of inputs) {
    if ("kind" in input ? input.kind !== "table" : tables.has(input.table)) continue;
    const column = "kind" in input ? undefined : input.name;
    const homes = [...sheets.values()].filter(({ name, columnNames }) =>
      column === undefined
        ? name === input.table
        : columnNames.includes(column) && (GIVEN_ONCE_ON[name] ?? name) === (GIVEN_ONCE_ON[input.table] ?? input.table),
    );
    for (const sheet of homes)
      log.warn(
        sheet.locate(column),
        `The plugin "${plugin}" has this name too, so it alone reads this, and no standard method does.`,
      );
  }
}
