import { type Fault, formatFault } from "@tulipa-ts/model";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isRange } from "../case/paste.ts";

/** How a cell shows its faults. */
export interface Marks {
  readonly id: string;
  readonly class?: Fault["severity"];
  readonly title?: string;
}

export function marksOf(id: string, byCell: ReadonlyMap<string, readonly Fault[]>): Marks {
  const faults = byCell.get(id);
  if (!faults) return { id };
  const severity = faults.some((fault) => fault.severity === "error") ? "error" : "warning";
  return { id, class: severity, title: faults.map(formatFault).join("\n") };
}

interface FieldProps {
  readonly text: string;
  readonly label: string;
  readonly marks: Marks;
  readonly onChange: (input: HTMLInputElement) => void;
  /** Is given pasted text of more than one cell. */
  readonly onRange: (text: string) => void;
}

const MOVES: Readonly<Record<string, "previousElementSibling" | "nextElementSibling">> = {
  ArrowUp: "previousElementSibling",
  ArrowDown: "nextElementSibling",
  Enter: "nextElementSibling",
};

export function Field({ text, label, marks, onChange, onRange }: FieldProps): JSX.Element {
  const element = useRef<HTMLInputElement>(null);
  // Set only when the cell changes: a check that ends while someone types must not undo their typing.
  useLayoutEffect(() => {
    if (element.current) element.current.value = text;
  }, [text]);
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    const input = element.current as HTMLInputElement;
    const cell = input.parentElement as HTMLTableCellElement;
    if (key === "Escape") input.value = text;
    if (key in MOVES) cell.parentElement?.[MOVES[key]]?.children[cell.cellIndex].querySelector("input")?.focus();
  };
  const onPaste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData?.getData("text/plain") ?? "";
    if (!isRange(pasted)) return;
    event.preventDefault();
    (element.current as HTMLInputElement).value = text;
    onRange(pasted);
  };
  return (
    <input
      ref={element}
      {...marks}
      aria-label={label}
      aria-invalid={marks.class === "error"}
      style={{ minWidth: `${Math.min(40, text.length) + 3}ch` }}
      size={1}
      spellcheck={false}
      onChange={(event) => onChange(event.currentTarget)}
      onKeyDown={onKeyDown}
      onPaste={onPaste}
    />
  );
}
