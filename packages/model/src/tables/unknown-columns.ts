import type { Catalogue } from "./catalogue.ts";
import type { Location } from "./fault.ts";
import type { FaultLog } from "./fault-log.ts";
import { suggest } from "./suggest.ts";
import { type Cells, cellAt } from "./table.ts";

const FOR_PEOPLE = /^(notes?|comments?|remarks?|descriptions?|sources?|references?)$/i;

/** Reports a column that no method reads. It is a mere note only if it is blank, or its name says it is for people. */
export function reportUnknownColumn(
  at: Location & { readonly column: string },
  cells: Cells,
  known: Iterable<string>,
  catalogue: Catalogue,
  log: FaultLog,
): void {
  const homes = [...catalogue].filter(
    ([, { schema, columns }]) => columns.get(at.column)?.table === schema.table && !schema.key.includes(at.column),
  );
  const message = "No loaded method reads this column here.";
  const isBlank = Array.from(cells.keys()).every((index) => (cellAt(cells, index) ?? "") === "");
  const report = (isBlank || FOR_PEOPLE.test(at.column) ? log.note : log.warn).bind(log);
  if (homes.length > 0) report(at, `${message} It is a column of ${homes.map(([table]) => table).join(" and of ")}.`);
  else report(at, message, suggest(at.column, known));
}
