import { rowCount } from "@tulipa-ts/model";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { addRows, indexOfLine, recordsWhere, setCells } from "../case/edits.ts";
import { paste } from "../case/paste.ts";
import { deleteTable } from "../case/tables.ts";
import { counted } from "./fault-list.tsx";
import { Grid } from "./grid.tsx";
import type { TableProps } from "./props.ts";

/** About as many cells as a page draws without delay. */
const CELLS_ON_A_PAGE = 1500;

export function TableView(props: TableProps): JSX.Element {
  const { current, name, layouts, shown, edit } = props;
  const layout = layouts.get(name);
  const [problem, setProblem] = useState("");
  useLayoutEffect(() => setProblem(""), [current]);
  const table = current.tables[name];
  const columns = Object.keys(table.columns);
  const [filter, setFilter] = useState("");
  const [wanted, setPage] = useState(0);
  const matches = useMemo(() => {
    const part = filter.toLowerCase();
    return recordsWhere(
      table,
      (text) => part === "" || columns.some((column) => text(column).toLowerCase().includes(part)),
    );
  }, [table, filter]);
  const size = Math.max(10, Math.min(100, Math.floor(CELLS_ON_A_PAGE / (columns.length || 1))));
  const pages = Math.max(1, Math.ceil(matches.length / size));
  const page = Math.min(wanted, pages - 1);
  const showRecord = (index: number): void => {
    setFilter("");
    setPage(Math.floor(Math.max(0, index) / size));
  };
  useLayoutEffect(() => shown && showRecord(indexOfLine(table, shown.row ?? 0)), [shown]);

  const missing = Object.keys(layout?.types ?? {}).filter((column) => column !== "*" && !columns.includes(column));
  const onAddColumn = (event: Event): void => {
    event.preventDefault();
    const column = String(new FormData(event.currentTarget as HTMLFormElement).get("column")).trim();
    if (column === "" || columns.includes(column)) setProblem("A column needs a name of its own.");
    else edit((latest) => setCells(latest, name, column, [], null));
  };
  const onPaste = (index: number | undefined, column: string, text: string): void => {
    const indices = matches.filter((match) => match >= (index ?? 0));
    try {
      const pasted = paste(current, { name, layout, column, indices }, text);
      edit(() => pasted);
    } catch (error) {
      setProblem((error as Error).message);
    }
  };
  const takesAny = layout?.types["*"] !== undefined;
  const onAddRow = (): void => {
    edit((latest) => addRows(latest, name));
    showRecord(rowCount(table));
  };
  return (
    <>
      <div class="group">
        <h3>{name}</h3>
        <input
          type="search"
          aria-label="Filter rows"
          placeholder="Filter rows"
          value={filter}
          onInput={(event) => setFilter(event.currentTarget.value)}
        />
        <span class="quiet grow">{counted(matches.length, "row")}</span>
        {pages > 1 && (
          <>
            <button type="button" disabled={page === 0} onClick={() => setPage(page - 1)}>
              Previous
            </button>
            <span class="quiet">
              Page {page + 1} of {pages}
            </span>
            <button type="button" disabled={page === pages - 1} onClick={() => setPage(page + 1)}>
              Next
            </button>
          </>
        )}
        <button type="button" onClick={onAddRow}>
          Add row
        </button>
        {(takesAny || missing.length > 0) && (
          <form class="group" onSubmit={onAddColumn}>
            {takesAny ? (
              <input name="column" aria-label="Column to add" placeholder="Name of a profile" required />
            ) : (
              <select name="column" aria-label="Column to add">
                {missing.sort().map((column) => (
                  <option key={column}>{column}</option>
                ))}
              </select>
            )}
            <button type="submit">Add column</button>
          </form>
        )}
        <button type="button" onClick={() => edit((latest) => deleteTable(latest, name))}>
          Delete table
        </button>
      </div>
      <p class="quiet">
        {layout?.about.replaceAll("`", "")} Paste a range into any cell; with its header, it fills the columns that it
        names.
      </p>
      {problem && (
        <p class="alert" role="alert">
          {problem}
        </p>
      )}
      <Grid {...props} onPaste={onPaste} indices={matches.slice(page * size, (page + 1) * size)} />
    </>
  );
}
