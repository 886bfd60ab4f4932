import type { JSX } from "preact";
import { ascending, distinct, largest } from "../../src/groups.ts";
import type { Range, ReportData } from "../../src/page-data.ts";
import { Chart } from "../charts/chart.tsx";
import { Switch, useChoice } from "../charts/choice.tsx";
import type { Figures } from "../charts/data-table.tsx";
import { Figure } from "../charts/figure.tsx";
import { Legend } from "../charts/legend.tsx";
import { amountAxis, categoryAxis, grid, type Part, tooltip } from "../charts/parts.ts";
import { ENERGY, formatPercent, POWER, type Scale, scaleFor } from "../format.ts";
import { INK, MUTED, PALETTE } from "../system/palette.ts";

const NEEDED = { name: "Every such plan builds this", paint: { colour: PALETTE.blue } };
const FREE = { name: "Free choice", paint: { colour: "#c6dcf3" } };
const OPTIMUM = { name: "Cheapest plan", paint: { colour: INK }, line: true };

/** Of the longest bar. Less is the solver's tolerance. */
const NOTHING = 1e-4;

function verdictOf({ min, max, unlimited }: Range, most: number): string {
  if (min !== undefined && min > NOTHING * most) return "Needed";
  if (min === undefined || (max === undefined && !unlimited)) return "Not known";
  return unlimited || (max ?? 0) > NOTHING * most ? "Optional" : "Never built";
}

function spanOf({ min, max, unlimited }: Range, scale: Scale, most: number): string {
  const end = (value: number | undefined): string =>
    value === undefined ? "?" : scale.label(value > NOTHING * most ? value : 0);
  return unlimited ? `${end(min)} or more` : `${end(min)} to ${end(max)}`;
}

export function RangesFigure({ data }: { readonly data: ReportData }): JSX.Element | null {
  const years = ascending(data.ranges.map((row) => row.milestone_year));
  const [year, setYear] = useChoice(years);
  const ofYear = data.ranges.filter((row) => row.milestone_year === year);
  const units = distinct(ofYear.map((row) => row.unit)).sort();
  const [unit, setUnit] = useChoice(units);
  if (years.length === 0) return null;

  const rows = ofYear.filter((row) => row.unit === unit);
  const most = largest(rows, ({ max, optimal }) => max ?? optimal);
  const needed = ({ min = 0 }: Range): number => (min > NOTHING * most ? min : 0);
  rows.sort((a, b) => needed(b) - needed(a) || (b.max ?? most) - (a.max ?? most));
  const slack = data.summary.study?.slack;
  const plans =
    typeof slack === "number"
      ? `plans that cost at most ${formatPercent(slack)} more than the cheapest`
      : "near-optimal plans";
  const figures = (): Figures => ({
    header: ["Technology", "Verdict", ...["Least", "Cheapest plan", "Most"].map((name) => `${name} (${unit})`)],
    rows: rows.map((row) => [
      row.technology,
      verdictOf(row, most),
      row.min ?? "Not known",
      row.optimal,
      row.unlimited ? "No limit" : (row.max ?? "Not known"),
    ]),
  });
  const title = "What every good plan needs";
  const describe = (option: string): string => (option === "MW" ? "Power" : "Storage energy");
  return (
    <Figure
      wide
      title={title}
      note={`The least and the most built in ${year} by ${plans}. Each range holds on its own: no one plan need reach several ends.`}
      figures={figures}
      controls={
        (years.length > 1 || units.length > 1) && (
          <>
            <Switch label="Year of building" options={years} value={year} onChange={setYear} />
            <Switch label="Unit" options={units} value={unit} onChange={setUnit} describe={describe} />
          </>
        )
      }
    >
      <Chart label={title} height={70 + 34 * rows.length} option={(width) => rangeOption(rows, most, unit, width)} />
      <Legend items={[NEEDED, FREE, OPTIMUM]} />
    </Figure>
  );
}

function rangeOption(rows: readonly Range[], most: number, unit: string, width: number): Part {
  const scale = scaleFor(most, unit === "MW" ? POWER : ENERGY);
  const reach = ({ max, optimal, unlimited }: Range): number => (unlimited ? 1.1 * most : (max ?? optimal));
  const bar = { type: "bar", stack: "range", barMaxWidth: 20, emphasis: { disabled: true } };
  const names = rows.map(({ technology }) => technology);
  const verdicts = categoryAxis(
    rows.map((row) => [verdictOf(row, most), spanOf(row, scale, most)].join(width < 600 ? "\n" : ": ")),
  );
  return {
    grid: grid({ top: 4 }),
    xAxis: { ...amountAxis("Capacity built", scale), splitNumber: width < 600 ? 2 : 5 },
    yAxis: [
      { ...categoryAxis(names, Math.min(260, width * 0.28)), inverse: true },
      {
        ...verdicts,
        inverse: true,
        axisLine: { show: false },
        axisLabel: { color: MUTED, interval: 0, lineHeight: 14 },
      },
    ],
    tooltip: tooltip<{ dataIndex: number }[]>("axis", ([{ dataIndex }]) => [
      names[dataIndex],
      [
        { name: verdictOf(rows[dataIndex], most), value: `${spanOf(rows[dataIndex], scale, most)} ${scale.unit}` },
        { name: OPTIMUM.name, value: scale.text(rows[dataIndex].optimal) },
      ],
    ]),
    series: [
      { ...bar, name: NEEDED.name, color: NEEDED.paint.colour, data: rows.map(({ min }) => min ?? 0) },
      {
        ...bar,
        name: FREE.name,
        color: FREE.paint.colour,
        data: rows.map((row) => (row.min === undefined ? 0 : reach(row) - row.min)),
      },
      {
        type: "scatter",
        name: OPTIMUM.name,
        symbol: "rect",
        symbolSize: [3, 28],
        itemStyle: { color: INK, opacity: 1 },
        data: rows.map(({ optimal }, row) => [optimal, row]),
      },
    ],
  };
}
