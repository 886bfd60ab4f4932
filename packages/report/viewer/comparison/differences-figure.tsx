import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { differencesOf } from "../../src/differences.ts";
import { distinct, groupBy, largest } from "../../src/groups.ts";
import type { Difference, Plan } from "../../src/page-data.ts";
import { Figure } from "../charts/figure.tsx";
import { ENERGY, formatPercent, MASS, moneyIn, POWER, scaleFor, signed, type Units } from "../format.ts";

type Named = Plan & { readonly name: string };

const MOST_IN_SECTION = 12;
const UNITS: Readonly<Record<string, Units>> = { MW: POWER, MWh: ENERGY, t: MASS, "%": ["%"] };

/** What the runs were given: the same input or not, and the options in which they differ. */
function causesOf(plans: readonly Named[]): string {
  const differ = (pick: (plan: Named) => unknown): boolean =>
    distinct(plans.map((plan) => JSON.stringify(pick(plan)))).length > 1;
  const options = distinct(plans.flatMap(({ summary }) => Object.keys(summary.options))).filter((name) =>
    differ(({ summary }) => summary.options[name]),
  );
  return [
    differ(({ summary }) => summary.input) ? "The input differs." : "The input is the same.",
    options.length > 0 && `Options that differ: ${options.join(", ")}.`,
    distinct(plans.flatMap(({ currency }) => currency ?? [])).length > 1 &&
      "The currencies differ, and are not converted.",
  ]
    .filter(Boolean)
    .join(" ");
}

export function DifferencesFigure({ plans }: { readonly plans: readonly Named[] }): JSX.Element {
  const found = useMemo(() => differencesOf(plans), [plans]);
  const money = moneyIn(plans.find(({ currency }) => currency)?.currency);
  const total = {
    section: "System",
    name: "Total cost",
    unit: "",
    values: plans.map(({ summary }) => summary.objective),
  };
  const sections = groupBy([total, ...found], ({ section }) => section);
  const title = "What differs";
  const verdict =
    found.length === 0 ? "No other figure differs by more than 0.1%." : "Figures within 0.1% are left out.";
  return (
    <Figure wide title={title} note={`Changes are from ${plans[0].name}. ${causesOf(plans)} ${verdict}`}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard */}
      <section class="scroll data statistics" tabIndex={0} aria-label={`${title}, as a table`}>
        <table>
          <thead>
            <tr>
              <td />
              {plans.map(({ name }, run) => (
                <>
                  <th scope="col">{name}</th>
                  {run > 0 && <th scope="col">Change</th>}
                </>
              ))}
            </tr>
          </thead>
          {[...sections].map(([section, rows]) => {
            const shown =
              section === "System"
                ? rows
                : [...groupBy(rows, ({ unit }) => unit).values()].flatMap((alike) => alike.slice(0, MOST_IN_SECTION));
            return (
              <tbody>
                <tr class="section">
                  <th scope="rowgroup">
                    {section}
                    {shown.length < rows.length && `: the ${shown.length} largest of ${rows.length} changes`}
                  </th>
                  <td colSpan={2 * plans.length - 1} />
                </tr>
                {shown.map((row) => (
                  <Row row={row} units={Object.hasOwn(UNITS, row.unit) ? UNITS[row.unit] : money} />
                ))}
              </tbody>
            );
          })}
        </table>
      </section>
    </Figure>
  );
}

function Row({ row: { name, values }, units }: { readonly row: Difference; readonly units: Units }): JSX.Element {
  const scale = scaleFor(largest(values, Number), units);
  const [base] = values;
  const changeOf = (value: number | null): string => {
    if (value === null || base === null) return "";
    const change = signed(scale.label(value - base), value - base);
    if (scale.unit === "%") return `${change} points`;
    const share = Math.round((1e6 * (value - base)) / Math.abs(base)) / 1e6;
    return Math.abs(share) < 100 ? `${change} (${signed(formatPercent(share), share)})` : change;
  };
  return (
    <tr>
      <th scope="row">
        {name} <small>{scale.unit}</small>
      </th>
      {values.map((value, run) => (
        <>
          <td>{value === null ? "" : scale.number(value)}</td>
          {run > 0 && <td class="change">{changeOf(value)}</td>}
        </>
      ))}
    </tr>
  );
}
