/** A column of stamps cannot be read as it stands. */
export class TimeError extends RangeError {
  override readonly name = "TimeError";
  /** The index of the stamp at fault. */
  readonly row: number;

  constructor(message: string, row: number) {
    super(message);
    this.row = row;
  }
}
