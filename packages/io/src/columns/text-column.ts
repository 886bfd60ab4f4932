import type { Cell, Cells } from "@tulipa-ts/model";

/** Excel saves TRUE and FALSE in the user's language. */
const TRUE = "true yes 1 1.0 1,0 wahr vrai waar verdadero verdadeiro vero sant sann sand tosi prawda pravda";
const FALSE = "false no 0 0.0 0,0 falsch faux onwaar falso falskt usann falsk epätosi fałsz nepravda";
const BOOLEANS = new Map([
  ...TRUE.split(" ").map((word) => [word, true] as const),
  ...FALSE.split(" ").map((word) => [word, false] as const),
]);

/** Excel's errors, as CSV has them in several languages too, and our reader's text for a formula never calculated. */
const FAILED_FORMULA = /^#(N\/[ADB]|NV|GETTING_DATA|[¡¿]?\p{Lu}[\p{Lu}/0]+[!?])$|^Err:\d{3}$|^=.*\(not calculated/u;

export const isFailedFormula = (cell: Cell): boolean => typeof cell === "string" && FAILED_FORMULA.test(cell);

/** A column with more distinct texts than this gains nothing from sharing them. */
const MOST_SHARED = 1_000_000;

/** Collects a column of text or of booleans. Equal texts become one string. Rows are set in order. */
export class TextColumn {
  readonly cells: Cell[] = [];
  hasFailedFormula = false;
  private readonly shared = new Map<string, Cell>();
  private readonly isBoolean: boolean;
  private readonly verbatim: boolean;

  constructor(isBoolean: boolean, verbatim: boolean) {
    this.isBoolean = isBoolean;
    this.verbatim = verbatim;
  }

  reserve(rows: number): void {
    this.cells.length = rows;
  }

  set(row: number, cell: Cell): void {
    this.cells[row] = cell === null ? null : this.cellOf(String(cell));
  }

  private cellOf(written: string): Cell {
    let cell = this.shared.get(written);
    if (cell === undefined) {
      const text = this.verbatim ? written : written.trim().normalize();
      cell = (this.isBoolean ? BOOLEANS.get(text.toLowerCase()) : undefined) ?? (text || null);
      this.hasFailedFormula ||= isFailedFormula(cell);
      if (this.shared.size < MOST_SHARED) this.shared.set(written, cell);
    }
    return cell;
  }

  finish(rows: number): Cells {
    this.cells.length = rows;
    return this.cells;
  }
}
