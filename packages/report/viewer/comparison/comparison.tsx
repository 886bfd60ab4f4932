import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { ascending, groupBy } from "../../src/groups.ts";
import type { ComparisonData, Plan } from "../../src/page-data.ts";
import { BarFigure } from "../charts/bar-figure.tsx";
import { Select, useChoice } from "../charts/choice.tsx";
import { DataTable } from "../charts/data-table.tsx";
import { Figure } from "../charts/figure.tsx";
import { type Stack, stacksOf } from "../charts/stacks.ts";
import { counted, moneyIn } from "../format.ts";
import { useCapacityView } from "../report/capacity-figure.tsx";
import { Footer } from "../report/footer.tsx";
import { Warnings } from "../report/messages.tsx";
import { COST_NOTE } from "../system/outcome.ts";
import { NEUTRALS } from "../system/palette.ts";
import { Technologies } from "../system/technologies.ts";
import { DifferencesFigure } from "./differences-figure.tsx";
import { costTable, runTable } from "./tables.ts";

interface Props {
  readonly plans: readonly (Plan & { readonly name: string })[];
  readonly technologies: Technologies;
}

export function Comparison({ data }: { readonly data: ComparisonData }): JSX.Element {
  const plans = useMemo(() => data.runs.flatMap(({ name, plan }) => (plan ? [{ ...plan, name }] : [])), [data]);
  const technologies = useMemo(() => new Technologies(plans), [plans]);
  const solved = useMemo(() => plans.filter(({ summary }) => summary.objective !== null), [plans]);
  const said = data.runs.flatMap(({ name, plan, error }) => {
    const { warnings = [], notes = [] } = plan?.summary ?? {};
    const findings = plan?.summary.explanation.map(({ message }) => message) ?? [];
    return [...(error ? [error] : []), ...findings, ...warnings.filter((text) => !notes.includes(text))].map(
      (text) => ({ name, text }),
    );
  });
  const messages = [...groupBy(said, ({ text }) => text)].map(
    ([text, runs]) =>
      `${runs.length > 1 && runs.length === data.runs.length ? "All runs" : runs.map(({ name }) => name).join(", ")}: ${text}`,
  );
  return (
    <>
      <header class="title">
        <h1>{data.title}</h1>
        <p>
          {counted(data.runs.length, "run")}, {solved.length} with a solution
        </p>
      </header>
      <Warnings warnings={messages} />
      <section class="cards" aria-label="Runs side by side">
        {solved.length > 1 && <DifferencesFigure plans={solved} />}
        {solved.length > 0 && (
          <>
            <Costs plans={solved} technologies={technologies} />
            <Capacities plans={solved} technologies={technologies} />
          </>
        )}
        <Figure wide title="Runs" note={solved.length > 0 ? `Differences are from ${solved[0].name}.` : undefined}>
          <DataTable label="Runs" {...runTable(data.runs)} />
        </Figure>
        {plans.length > 0 && <Effort plans={plans} technologies={technologies} />}
        {solved.length > 0 && (
          <Figure wide title="Cost by kind" note={COST_NOTE}>
            <DataTable label="Cost by kind" {...costTable(solved)} />
          </Figure>
        )}
      </section>
      <Footer />
    </>
  );
}

function Costs({ plans, technologies }: Props): JSX.Element {
  const amounts = plans.flatMap(({ costs }, bar) =>
    costs.map((row) => ({ bar, technology: technologies.owning(row), amount: row.cost })),
  );
  return (
    <BarFigure
      title="Total cost"
      note={COST_NOTE}
      layer="Technology"
      bars={plans.map(({ name }) => name)}
      stacks={stacksOf(amounts, plans.length, technologies)}
      quantity="Cost"
      units={moneyIn(plans[0].currency)}
    />
  );
}

function Capacities({ plans, technologies }: Props): JSX.Element | null {
  const rows = plans.flatMap(({ capacity }) => capacity);
  const view = useCapacityView(rows, technologies);
  const years = ascending(rows.map((row) => row.milestone_year));
  // What is built adds up over the years; what is available does not.
  const options = view?.measure === "available" || years.length === 1 ? years : [undefined, ...years];
  const [year, setYear] = useChoice<number | undefined>(options);
  if (!view) return null;
  const amounts = plans.flatMap(({ capacity }, bar) =>
    capacity.filter((row) => year === undefined || row.milestone_year === year).map((row) => view.amount(row, bar)),
  );
  const describe = (option: number | undefined): string => String(option ?? "All years");
  return (
    <BarFigure
      {...view}
      note={`${describe(year)}.`}
      controls={
        <>
          {view.switches}
          {options.length > 1 && (
            <Select label="Year" options={options} value={year} onChange={setYear} describe={describe} />
          )}
        </>
      }
      layer="Technology"
      bars={plans.map(({ name }) => name)}
      stacks={stacksOf(amounts, plans.length, technologies)}
    />
  );
}

function Effort({ plans }: Props): JSX.Element {
  const bars = plans.map(({ name }) => name);
  const layer = (name: string, values: number[]): Stack => ({ name, values, paint: { colour: NEUTRALS.slate } });
  const variables = layer(
    "Variables",
    plans.map(({ summary }) => summary.size.columns),
  );
  const solving = layer(
    "Solving",
    plans.map(({ summary }) => summary.seconds.solve),
  );
  const rest = plans.map(({ summary: { seconds } }) => seconds.read + seconds.build + seconds.write);
  const overhead = { name: "Reading, building and writing", values: rest, paint: { colour: NEUTRALS.grey } };
  return (
    <>
      <BarFigure
        title="Model size"
        bars={bars}
        stacks={[variables]}
        quantity="Variables"
        units={["count", "thousand", "million"]}
      />
      <BarFigure title="Time" layer="Step" bars={bars} stacks={[solving, overhead]} quantity="Time" units={["s"]} />
    </>
  );
}
