import type { Run, Summary } from "@tulipa-ts/model";
import { type Difference, differences } from "@tulipa-ts/report";
import { aligned, duration, figure, percent } from "./text.ts";

interface NamedRun {
  readonly name: string;
  readonly run: Run;
}

const MOST_LINES = 10;
const NONE = "-";

/** A table for the terminal, with a column for each run and, after the first, one for its change. What differs comes first. */
export function sideBySide(runs: readonly NamedRun[]): string {
  const summaries = runs.map(({ run }) => run.summary);
  const base = Math.max(
    0,
    summaries.findIndex(({ objective }) => objective !== null),
  );
  const row = (label: string, cell: (run: number) => string, change = (_run: number): string => ""): string[] => [
    label,
    ...runs.flatMap((_, run) => (run === base ? [cell(run)] : [cell(run), change(run)])),
  ];
  const fact = (label: string, cell: (summary: Summary) => string): string[] =>
    row(label, (run) => cell(summaries[run]));
  const amounts = (label: string, values: Difference["values"], unit: string): string[] =>
    row(
      label,
      (run) => (values[run] === null ? NONE : figure(values[run])),
      (run) => changeOf(values[base], values[run], unit),
    );

  const found = differences(runs.map(({ run }) => run));
  const lines = [...new Set(found.map(({ section }) => section))].flatMap((section) => {
    const all = found.filter((difference) => difference.section === section);
    const indent = section === "System" ? "" : "  ";
    const shown = (indent ? all.slice(0, MOST_LINES) : all).map(({ name, unit, values }) =>
      amounts(`${indent}${name}${unit && ` (${unit})`}`, values, unit),
    );
    return [
      ...(indent ? [[section]] : []),
      ...shown,
      ...(shown.length < all.length ? [[`  and ${all.length - shown.length} more`]] : []),
    ];
  });
  const status = fact("Status", ({ status }) => status.replace("_", " "));
  const allOptimal = summaries.every(({ status }) => status === "optimal");
  return (
    aligned([
      row(
        "",
        (run) => runs[run].name,
        () => "change",
      ),
      ...(allOptimal ? [] : [status]),
      amounts(
        "Total cost",
        summaries.map(({ objective }) => objective),
        "",
      ),
      ...lines,
      [],
      ...(allOptimal ? [status] : []),
      fact("Input", ({ input }) => input.slice(0, 8)),
      fact("Gap", ({ gap }) => (gap === null ? NONE : percent(gap))),
      fact("Variables", ({ size }) => figure(size.columns)),
      fact("Rows", ({ size }) => figure(size.rows)),
      fact("Non-zeros", ({ size }) => figure(size.nonzeros)),
      fact("Solve time", ({ seconds }) => duration(seconds.solve)),
      fact("Solver", ({ solver, strategy }) => `${solver}, ${strategy}`),
    ]).join("\n") +
    `\n\n${found.length > 0 ? "Figures within 0.1% are left out" : "No other figure differs by more than 0.1%"}.`
  );
}

/** As a share, unless that would be of next to nothing. */
function changeOf(from: number | null, to: number | null, unit: string): string {
  if (from === null || to === null) return NONE;
  const sign = to > from ? "+" : "";
  if (unit === "%") return `${sign}${figure(to - from)} points`;
  return Math.abs(to - from) < 100 * Math.abs(from)
    ? sign + percent((to - from) / Math.abs(from))
    : sign + figure(to - from);
}
