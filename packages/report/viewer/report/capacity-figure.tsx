import type { JSX } from "preact";
import { ascending } from "../../src/groups.ts";
import type { Capacity, Plan } from "../../src/page-data.ts";
import { BarFigure } from "../charts/bar-figure.tsx";
import { Switch, useChoice } from "../charts/choice.tsx";
import { EmptyFigure } from "../charts/figure.tsx";
import { type Amount, NEGLIGIBLE, stacksOf } from "../charts/stacks.ts";
import { ENERGY, POWER, sentenceCase, type Units } from "../format.ts";
import { isUnserved } from "../system/palette.ts";
import { type Technologies, TRANSPORT } from "../system/technologies.ts";

const STORAGE = "Storage energy";
const MEASURES = ["built", "available", "retired"] as const;

interface CapacityView {
  readonly title: string;
  readonly measure: (typeof MEASURES)[number];
  readonly quantity: string;
  readonly units: Units;
  readonly switches: JSX.Element;
  readonly withoutGiant: boolean;
  readonly nothingBuilt: boolean;
  amount(row: Capacity, bar: number): Amount;
}

/** Which of the capacities to show. Only those that some row has are on offer. */
export function useCapacityView(rows: readonly Capacity[], technologies: Technologies): CapacityView | undefined {
  const measures = MEASURES.filter((measure) => rows.some((row) => row[measure] > NEGLIGIBLE));
  const [measure, setMeasure] = useChoice(measures);
  const groupOf = (row: Capacity): string | undefined => {
    const technology = technologies.owning(row);
    // What stands for lost load is no plant, and the lines of a grid that exists add up to more than all its plants.
    if (isUnserved(technology)) return undefined;
    return row.unit === "MWh" ? STORAGE : technology === TRANSPORT && measure === "available" ? TRANSPORT : "Power";
  };
  const units = ["Power", STORAGE, TRANSPORT].filter((unit) =>
    rows.some((row) => row[measure] > NEGLIGIBLE && groupOf(row) === unit),
  );
  const [unit, setUnit] = useChoice(units);
  if (measures.length === 0) return undefined;
  return {
    title: `Capacity ${measure}`,
    measure,
    quantity: unit,
    units: unit === STORAGE ? ENERGY : POWER,
    withoutGiant: measure === "available",
    nothingBuilt: !measures.includes("built"),
    amount: (row, bar) => ({
      bar,
      technology: technologies.owning(row),
      amount: groupOf(row) === unit ? row[measure] : 0,
    }),
    switches: (
      <>
        <Switch label="Capacity" options={measures} value={measure} onChange={setMeasure} describe={sentenceCase} />
        <Switch label="Unit" options={units} value={unit} onChange={setUnit} />
      </>
    ),
  };
}

export function CapacityFigure(props: { readonly plan: Plan; readonly technologies: Technologies }): JSX.Element {
  const { plan, technologies } = props;
  const view = useCapacityView(plan.capacity, technologies);
  if (!view) return <EmptyFigure title="Capacity built">No asset has a capacity.</EmptyFigure>;
  const years = ascending(plan.capacity.map((row) => row.milestone_year));
  const amounts = plan.capacity.map((row) => view.amount(row, years.indexOf(row.milestone_year)));
  const when = years.length > 1 ? "In each milestone year." : `In ${years[0]}.`;
  return (
    <BarFigure
      {...view}
      note={view.nothingBuilt ? `${when} Nothing is built.` : when}
      controls={view.switches}
      layer="Technology"
      bars={years.map(String)}
      stacks={stacksOf(amounts, years.length, technologies)}
      upright={years.length > 1}
      spread={years.length === 1}
      height={290}
    />
  );
}
