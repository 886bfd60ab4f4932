import type { ColumnType, Fault } from "@tulipa-ts/model";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { cellOf, deleteRows, indexOfLine, lineOf, renameColumn, setCells, textAt } from "../case/edits.ts";
import { Field, type Marks, marksOf } from "./field.tsx";
import type { TableProps } from "./props.ts";
import { usePinning } from "./use-pinning.ts";

interface Props extends TableProps {
  /** The records on this page. */
  readonly indices: readonly number[];
  /** Without an index, into the header. */
  readonly onPaste: (index: number | undefined, column: string, text: string) => void;
}

export function Grid({ current, name, layouts, faults, shown, indices, edit, onPaste }: Props): JSX.Element {
  const table = current.tables[name];
  const columns = Object.keys(table.columns);
  const layout = layouts.get(name);
  const [element, pin] = usePinning(columns, layout?.key ?? []);
  // A fault without a record, such as an unknown column, belongs to the header: line 0.
  const lineAt = ({ row = 0 }: Fault): number => (indexOfLine(table, row) < 0 ? 0 : row);
  const columnAt = ({ column = "" }: Fault): string => (columns.includes(column) ? column : "");
  const idOf = (line: number, column: string): string => `cell-${line}-${columns.indexOf(column)}`;
  const byCell = new Map<string, Fault[]>();
  for (const fault of faults) {
    const id = idOf(lineAt(fault), columnAt(fault));
    byCell.set(id, [...(byCell.get(id) ?? []), fault].slice(0, 5));
  }
  const marks = (line: number, column: string): Marks => marksOf(idOf(line, column), byCell);
  useEffect(() => {
    if (shown) document.getElementById(idOf(lineAt(shown), columnAt(shown) || columns[0]))?.focus();
  }, [shown]);

  const typeOf = (column: string): ColumnType | undefined => layout?.types[column] ?? layout?.types["*"];
  const rename = (column: string, input: HTMLInputElement): void => {
    const typed = input.value.trim();
    input.setCustomValidity(typed === "" || columns.includes(typed) ? "A column needs a name of its own." : "");
    if (input.reportValidity()) edit((latest) => renameColumn(latest, name, column, typed));
    else input.value = column;
  };
  return (
    <div ref={element} class="grid">
      <table aria-label={name}>
        <thead>
          <tr>
            <th scope="col">Row</th>
            {columns.map((column) => (
              <th scope="col" key={column} {...pin(column)}>
                <Field
                  text={column}
                  label={`Name of column ${column}`}
                  marks={marks(0, column)}
                  onChange={(input) => rename(column, input)}
                  onRange={(text) => onPaste(undefined, column, text)}
                />
              </th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {indices.map((index) => {
            const line = lineOf(table, index);
            return (
              <tr key={line}>
                <th scope="row" {...marks(line, "")}>
                  {line}
                </th>
                {columns.map((column) => (
                  <td key={column} {...pin(column)}>
                    <Field
                      text={textAt(table, column, index)}
                      label={`${column}, row ${line}`}
                      marks={marks(line, column)}
                      onRange={(text) => onPaste(index, column, text)}
                      onChange={({ value }) =>
                        edit((latest) => setCells(latest, name, column, [index], cellOf(value, typeOf(column))))
                      }
                    />
                  </td>
                ))}
                <td>
                  <button
                    type="button"
                    aria-label={`Delete row ${line}`}
                    onClick={() => edit((latest) => deleteRows(latest, name, [index]))}
                  >
                    Delete
                  </button>
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
