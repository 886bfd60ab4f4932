import { mkdirSync, writeFileSync } from "node:fs";
import { PANELS, plot } from "./formulation/plot.ts";
import { investmentYear, netZeroYear } from "./formulation/systems.ts";
import { type Comparison, compareCommitment, compareTime } from "./formulation/trials.ts";
import { describeMachine, markdownTable } from "./shared/format.ts";

const DOCS = new URL("../../docs/", import.meta.url);

function section({ description, measurements }: Comparison): string {
  const panels = PANELS.filter((panel) => measurements.some((one) => panel.of(one) !== undefined));
  const rows = measurements.map((one) => {
    const cells = panels.map(({ of, format }) => {
      const value = of(one);
      return value === undefined ? "" : format(value);
    });
    return [one.name, one.rows.toLocaleString("en-US"), ...cells];
  });
  return `${description}:\n\n${markdownTable(["Formulation", "Rows", ...panels.map(({ title }) => title)], rows)}`;
}

const LOST_LOAD_PRICE = 10_000;

const netZero = await netZeroYear();
const times = [
  await compareTime(await investmentYear()),
  ...(netZero ? [await compareTime(netZero, LOST_LOAD_PRICE)] : []),
];
const commitment = await compareCommitment(7);
const page = `# What each formulation costs

\`npm run bench:formulation\` writes this page. Each figure is from one run, with the default solver and a gap
of 0.01%, on ${describeMachine()}.

![Variables, time and cost error of each formulation, as in the tables below](images/formulation.svg)

- **Time** covers clustering, coarsening or refining, building and solving.
- **Cost error** is the formulation's optimum against that of the first row.
- **Extra cost of its plan** is what its investments cost in the hourly year, by \`--fix-investments\`, against that
  optimum. In the net-zero system, demand that a plan cannot meet costs ${LOST_LOAD_PRICE.toLocaleString("en-US")} per MWh.

## Time resolution

${times.map(section).join("\n\n")}

## Commitment

${section(commitment)}
`;
mkdirSync(new URL("images", DOCS), { recursive: true });
writeFileSync(new URL("images/formulation.svg", DOCS), `${plot([...times, commitment])}\n`);
writeFileSync(new URL("formulation-benchmark.md", DOCS), page);
console.log(page);
