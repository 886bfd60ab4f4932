import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ascending, distinct, groupBy, sum } from "../../src/groups.ts";
import type { Measure, Plan, Statistic } from "../../src/page-data.ts";
import { Select, Switch, useChoice } from "../charts/choice.tsx";
import { Figure } from "../charts/figure.tsx";
import { Swatch } from "../charts/legend.tsx";
import { ENERGY, moneyIn, POWER, priceIn, scaleFor, type Units } from "../format.ts";
import { type Technologies, TRANSPORT } from "../system/technologies.ts";
import { acrossRegions } from "./statistics.ts";

interface Column {
  readonly measure: Measure;
  readonly name: string;
  readonly unit: string;
  text(value: number): string;
}

const SECTIONS: Readonly<Record<string, string>> = {
  producer: "Production",
  conversion: "Conversion",
  storage: "Storage",
  line: "Transport",
  transport: "Transport",
  consumer: "Demand",
  hub: "Demand",
  market: "Markets",
  system: "Other",
};
const ORDER = distinct(Object.values(SECTIONS));

const [ALL, EACH] = ["All regions together", "Each region"];

function columnsOf(rows: readonly Statistic[], currency: string | undefined): Column[] {
  const money = moneyIn(currency);
  const column = (measure: Measure, name: string, units: Units, peers: readonly Measure[] = [measure]): Column[] => {
    if (!rows.some((row) => row[measure])) return [];
    const sizes = rows
      .flatMap((row) => peers.flatMap((peer) => (row[peer] ? Math.abs(row[peer]) : [])))
      .sort((a, b) => b - a);
    // The largest may stand for "no limit" or for lost load, so a typical figure sets the unit and the decimals.
    const typical = sizes[Math.min(sizes.length - 1, Math.ceil(sizes.length / 4))];
    const { unit } = scaleFor(typical, units);
    const factor = measure === "capacity_factor" ? 100 : 1000 ** -units.indexOf(unit);
    const decimals = Math.max(0, Math.min(4, 2 - Math.floor(Math.log10(typical * factor))));
    const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
    const format = new Intl.NumberFormat("en", { ...digits, signDisplay: "negative" });
    return [{ measure, name, unit, text: (value) => format.format(value * factor).replace("-", "−") }];
  };
  const accounts: Measure[] = ["capital_cost", "operating_cost", "purchases", "revenue"];
  const energies: Measure[] = ["energy", "consumption"];
  return [
    column("capacity", "Capacity", POWER),
    column("energy_capacity", "Storage", ENERGY),
    column("energy", "Energy out", ENERGY, energies),
    column("consumption", "Energy in", ENERGY, energies),
    column("capacity_factor", "Capacity factor", ["%"]),
    column("curtailment", "Curtailed", ENERGY, energies),
    column("capital_cost", "Capital cost", money, accounts),
    column("operating_cost", "Operating cost", money, accounts),
    column("purchases", "Purchases", money, accounts),
    column("revenue", "Revenue", money, accounts),
    column("market_value", "Market value", priceIn(currency)),
    column("levelised_cost", "Levelised cost", priceIn(currency)),
  ].flat();
}

/** Whether a row has anything to show at the table's precision. */
const isVisible = (row: Statistic, columns: readonly Column[]): boolean =>
  columns.some(({ measure, text }) => !/factor|value|levelised/.test(measure) && /[1-9]/.test(text(row[measure] ?? 0)));

export function StatisticsFigure(props: {
  readonly plan: Plan;
  readonly technologies: Technologies;
}): JSX.Element | null {
  const { plan, technologies } = props;
  const years = ascending(plan.statistics.map((row) => row.milestone_year));
  const [year, setYear] = useChoice(years.toReversed());
  const scopes = [ALL, EACH, ...technologies.regions.map((region) => `Region ${region}`)];
  const [scope, setScope] = useChoice(scopes);
  const [order, setOrder] = useState<Measure>("energy");
  if (years.length === 0) return null;

  const ofYear = plan.statistics.filter((row) => row.milestone_year === year);
  const all =
    scope === ALL ? acrossRegions(ofYear) : ofYear.filter((row) => scope === EACH || scope === `Region ${row.region}`);
  const columns = columnsOf(all, plan.currency);
  const rows = all.filter((row) => isVisible(row, columns));
  const size = (row: Statistic): number =>
    row[order] ?? (order === "energy" ? row.consumption : undefined) ?? -Number.MAX_VALUE;
  const sections = groupBy(
    rows.toSorted((a, b) => size(b) - size(a)),
    ({ type }) => SECTIONS[type] ?? "Other",
  );
  const unused = all.filter((row) => !rows.includes(row)).map(({ technology }) => technology);
  const idle =
    scope !== EACH && unused.length > 0 && unused.length < 12 ? ` Next to nothing: ${unused.join(", ")}.` : "";
  const title = "By technology";
  return (
    <Figure
      wide
      title={title}
      note={`${year}, not discounted. Capital cost is investment as yearly payments, and fixed cost. Purchases and revenue are at the model's prices. Levelised cost includes purchases.${idle}`}
      controls={
        (years.length > 1 || technologies.regions.length > 1) && (
          <>
            <Switch label="Year of the table" options={years} value={year} onChange={setYear} />
            {technologies.regions.length > 1 && (
              <Select label="Regions" options={scopes} value={scope} onChange={setScope} />
            )}
          </>
        )
      }
    >
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard */}
      <section class="scroll data statistics" tabIndex={0} aria-label={`${title}, as a table`}>
        <table>
          <thead>
            <tr>
              <th scope="col">Technology</th>
              {columns.map(({ measure, name, unit }) => (
                <th scope="col" aria-sort={measure === order ? "descending" : undefined}>
                  <button type="button" onClick={() => setOrder(measure)}>
                    {name} <small>{unit}</small>
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          {ORDER.filter((name) => sections.has(name)).map((name) => (
            <tbody>
              <tr class="section">
                <th scope="rowgroup">{name}</th>
                <td colSpan={columns.length} />
              </tr>
              {sections.get(name)?.map((row) => (
                <tr>
                  <th scope="row">
                    <Swatch
                      name={row.technology}
                      paint={technologies.paint(name === "Transport" ? TRANSPORT : row.technology)}
                    />
                    {row.technology}
                    {scope === EACH && row.region && `, ${row.region}`}
                  </th>
                  {columns.map(({ measure, text }) => (
                    <td>
                      {row[measure] === undefined || (row[measure] === 0 && /^(capital|operating)/.test(measure))
                        ? ""
                        : text(row[measure])}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          ))}
          <tfoot>
            <tr>
              <th scope="row">Total</th>
              {columns.map(({ measure, text }) => (
                <td>
                  {/^(capital|operating)_cost|curtailment/.test(measure)
                    ? text(sum(all, (row) => row[measure] ?? 0))
                    : ""}
                </td>
              ))}
            </tr>
          </tfoot>
        </table>
      </section>
    </Figure>
  );
}
