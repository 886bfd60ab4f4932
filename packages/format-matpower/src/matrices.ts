import type { Field } from "./fields.ts";
import { refuse } from "./tokens.ts";

/** The columns that matter, by MATPOWER's names and counted from 1. */
const COLUMNS = {
  bus: { BUS_I: 1, BUS_TYPE: 2, PD: 3, GS: 5, BUS_AREA: 7 },
  gen: { GEN_BUS: 1, GEN_STATUS: 8, PMAX: 9, PMIN: 10 },
  branch: {
    F_BUS: 1,
    T_BUS: 2,
    BR_R: 3,
    BR_X: 4,
    RATE_A: 6,
    RATE_C: 8,
    TAP: 9,
    SHIFT: 10,
    BR_STATUS: 11,
    ANGMIN: 12,
    ANGMAX: 13,
  },
  gencost: { MODEL: 1, NCOST: 4 },
  dcline: { F_BUS: 1, T_BUS: 2, BR_STATUS: 3, PMIN: 10, PMAX: 11, LOSS0: 16, LOSS1: 17 },
} as const;

type Name = keyof typeof COLUMNS;
type ColumnOf<N extends Name> = keyof (typeof COLUMNS)[N] & string;

const MAY_BE_INFINITE = ["PMAX", "PMIN", "RATE_A", "RATE_C", "ANGMIN", "ANGMAX"];
/** Version 1 of the format has no limits on angles. */
const MAY_BE_ABSENT = ["ANGMIN", "ANGMAX"];

/** A row of one of the matrices. */
export class MatrixRow<N extends Name> {
  /** Its place in the matrix, from 1. */
  readonly number: number;
  readonly line: number;
  readonly #matrix: N;
  readonly #cells: readonly (number | string)[];

  constructor(matrix: N, number: number, line: number, cells: readonly (number | string)[]) {
    this.#matrix = matrix;
    this.number = number;
    this.line = line;
    this.#cells = cells;
  }

  get(column: ColumnOf<N>): number {
    const place = (COLUMNS[this.#matrix] as Readonly<Record<string, number>>)[column];
    return place > this.#cells.length && MAY_BE_ABSENT.includes(column) ? 0 : this.at(place, column);
  }

  at(place: number, column: string): number {
    const cell = this.#cells[place - 1];
    if (cell === undefined) this.refuse(column, `has ${this.#cells.length} columns, and needs column ${place}.`);
    if (typeof cell !== "number" || Number.isNaN(cell) || !(Number.isFinite(cell) || MAY_BE_INFINITE.includes(column)))
      this.refuse(column, `needs a finite number here, not ${cell}.`);
    return cell;
  }

  /** The message goes on from "Row 3 of mpc.gen". */
  refuse(column: string, message: string): never {
    return refuse(`Row ${this.number} of mpc.${this.#matrix} ${message}`, this.line, column);
  }
}

export function matrixOf<N extends Name>(fields: ReadonlyMap<string, Field>, name: N): MatrixRow<N>[] {
  const field = fields.get(name);
  if (!field && name !== "dcline")
    refuse(
      name === "gencost"
        ? "The file has no mpc.gencost, so there is no cost to minimise. It is a case for power flow only."
        : `The file has no mpc.${name}, so it is not a MATPOWER case.`,
    );
  return (field?.rows ?? []).map(({ line, cells }, index, [first]) => {
    // Costs of different degrees are often written without padding.
    if (cells.length !== first.cells.length && name !== "gencost")
      refuse(`This row of mpc.${name} has ${cells.length} columns, and its first has ${first.cells.length}.`, line);
    return new MatrixRow(name, index + 1, line, cells);
  });
}
