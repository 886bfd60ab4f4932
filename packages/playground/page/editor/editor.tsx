import { type Fault, rowCount } from "@tulipa-ts/model";
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { isIn } from "../case/edits.ts";
import { addableTables, addTable } from "../case/tables.ts";
import { FaultList } from "./fault-list.tsx";
import type { EditorProps } from "./props.ts";
import { ResolutionForm } from "./resolution-form.tsx";
import { TableView } from "./table-view.tsx";

/** The tables of the graph come first. */
const GRAPH = /^(asset|flow)s?$/;

export function Editor(props: EditorProps & { readonly hidden: boolean }): JSX.Element {
  const { current, faults, saved, undo, hidden, layouts, addition, edit } = props;
  const [place, setPlace] = useState<{ name?: string; fault?: Fault }>({});
  useLayoutEffect(() => addition && setPlace({ name: addition.added[0] }), [addition]);
  const names = Object.keys(current.tables)
    .sort()
    .sort((a, b) => Number(GRAPH.test(b)) - Number(GRAPH.test(a)));
  const name = names.find((candidate) => candidate === place.name) ?? names[0];
  const faultsIn = (table: string): Fault[] => faults.filter((fault) => isIn(fault, table, current.tables[table]));
  const onAddTable = (event: Event): void => {
    event.preventDefault();
    const table = String(new FormData(event.currentTarget as HTMLFormElement).get("table"));
    edit((latest) => addTable(latest, table, layouts));
    setPlace({ name: table });
  };
  return (
    <div class="editor" hidden={hidden}>
      <aside>
        <h2>{current.name}</h2>
        <p class="quiet">{saved ? `${current.edited ? "Edits are kept" : "Kept"} in this browser` : "Saving…"}</p>
        <button type="button" disabled={!undo} onClick={undo}>
          Undo
        </button>
        <nav aria-label="Tables">
          {names.map((table) => (
            <button type="button" aria-current={table === name} onClick={() => setPlace({ name: table })}>
              <span class="grow">{table}</span>
              <Badge faults={faultsIn(table)} />
              <span class="quiet">{rowCount(current.tables[table]).toLocaleString("en")}</span>
            </button>
          ))}
        </nav>
        <form class="group" onSubmit={onAddTable}>
          <select name="table" aria-label="Table to add" required>
            {addableTables(current, layouts).map((table) => (
              <option key={table} title={layouts.get(table)?.about}>
                {table}
              </option>
            ))}
          </select>
          <button type="submit">Add table</button>
        </form>
      </aside>
      <div class="sheet">
        {addition && (
          <p class="alert mild" role="status">
            Added {addition.added.join(", ")} to {current.name}
            {addition.replaced.length > 0 && `, in place of its ${addition.replaced.join(", ")}`}. Undo takes that back.
          </p>
        )}
        <FaultList {...props} onShow={(table, fault) => setPlace({ name: table, fault: { ...fault } })} />
        <ResolutionForm {...props} onShow={(table) => setPlace({ name: table })} />
        {name !== undefined && (
          <TableView
            {...props}
            key={`${current.name} ${name}`}
            name={name}
            faults={faultsIn(name)}
            shown={place.fault}
          />
        )}
      </div>
    </div>
  );
}

function Badge({ faults }: { readonly faults: readonly Fault[] }): JSX.Element | null {
  if (faults.length === 0) return null;
  const severity = faults.some((fault) => fault.severity === "error") ? "error" : "warning";
  return <span class={`badge ${severity}`}>{severity}</span>;
}
