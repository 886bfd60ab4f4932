import type { Summary } from "@tulipa-ts/model";

/** A figure for people: whole from 1,000 up, with four significant digits below. */
export function figure(value: number): string {
  const digits = Math.abs(value) >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 };
  return (value + 0).toLocaleString("en-US", digits);
}

export function percent(share: number): string {
  return `${(100 * share).toLocaleString("en-US", { maximumSignificantDigits: 2, maximumFractionDigits: 6 })}%`;
}

export function duration(seconds: number): string {
  if (seconds < 100) return `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;
  const whole = Math.round(seconds);
  return `${Math.floor(whole / 60)} min ${whole % 60} s`;
}

export function counted(count: number, noun: string): string {
  return `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Lines of aligned columns: the first to the left, the others to the right. */
export function aligned(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows) for (const [at, cell] of row.entries()) widths[at] = Math.max(widths[at] ?? 0, cell.length);
  const pad = (cell: string, at: number): string => (at === 0 ? cell.padEnd(widths[at]) : cell.padStart(widths[at]));
  return rows.map((row) => row.map(pad).join("   ").trimEnd());
}

/** The warnings that may change the result. */
export function doubtsOf({ warnings, notes = [] }: Pick<Summary, "warnings" | "notes">): string[] {
  return warnings.filter((warning) => !notes.includes(warning));
}

/** Those that may change the result come first, and then the `notes` among them. */
export function printWarnings(warnings: readonly string[], notes: readonly string[] = []): void {
  for (const warning of doubtsOf({ warnings, notes })) console.error(`warning: ${warning}`);
  for (const note of notes) console.error(`note: ${note}`);
}
