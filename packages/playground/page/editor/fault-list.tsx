import { type Fault, formatFault } from "@tulipa-ts/model";
import type { JSX } from "preact";
import { isIn } from "../case/edits.ts";
import type { EditorProps } from "./props.ts";

const MOST_LISTED = 200;

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

export function FaultList(
  props: EditorProps & { readonly onShow: (table: string, fault: Fault) => void },
): JSX.Element {
  const { current, faults, checking, onShow } = props;
  const errors = faults.filter(({ severity }) => severity === "error");
  const warnings = faults.filter(({ severity, note }) => severity === "warning" && !note);
  const notes = faults.filter(({ note }) => note);
  const counts = [counted(errors.length, "error"), counted(warnings.length, "warning")];
  if (notes.length > 0) counts.push(counted(notes.length, "note"));
  const verdict = faults.length === 0 ? "No faults" : counts.join(", ");
  const tables = Object.entries(current.tables);
  return (
    <section class={`faults ${errors.length > 0 ? "error" : warnings.length > 0 ? "warning" : ""}`} aria-label="Faults">
      <h3 aria-live="polite">{checking ? "Checking…" : verdict}</h3>
      <ul>
        {[...errors, ...warnings, ...notes].slice(0, MOST_LISTED).map((fault) => {
          const [table] = tables.find(([name, candidate]) => isIn(fault, name, candidate)) ?? [];
          const kind = fault.note ? "note" : fault.severity;
          return (
            <li>
              <span class={`badge ${kind}`}>{kind}</span>
              {table === undefined ? (
                formatFault(fault)
              ) : (
                <button type="button" onClick={() => onShow(table, fault)}>
                  {formatFault(fault)}
                </button>
              )}
            </li>
          );
        })}
        {faults.length > MOST_LISTED && <li>… and {faults.length - MOST_LISTED} more.</li>}
      </ul>
    </section>
  );
}
