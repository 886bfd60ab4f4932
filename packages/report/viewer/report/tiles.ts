import { sum } from "../../src/groups.ts";
import type { Indicators, Plan } from "../../src/page-data.ts";
import {
  ENERGY,
  formatAmount,
  formatNumber,
  formatPercent,
  MASS,
  moneyIn,
  POWER,
  scaleFor,
  type Units,
} from "../format.ts";

export interface Tile {
  readonly name: string;
  readonly value: string;
  readonly unit?: string;
  readonly note: string;
  readonly alert?: boolean;
}

/** Of the demand. Less is the solver's tolerance. */
const NOTICEABLE = 1e-7;

function amount(value: number, units: Units): Pick<Tile, "value" | "unit"> {
  const scale = scaleFor(value, units);
  return { value: scale.number(value), unit: scale.unit };
}

/** A yearly figure is that of the last milestone year, with the first beside it. */
export function tilesOf(plan: Plan): Tile[] {
  const { summary, currency, indicators } = plan;
  if (summary.objective === null)
    return [{ name: "Total cost", value: "No plan", note: "The solver found no solution" }];
  const total = {
    name: "Total cost",
    ...amount(summary.objective, moneyIn(currency)),
    note: formatNumber(summary.objective, 10),
  };
  if (indicators.length === 0) return [total, ...withoutIndicators(plan)];

  const [first, last] = [indicators[0], indicators[indicators.length - 1]];
  const when = first === last ? "" : ` in ${last.milestone_year}`;
  const since = (describe: (year: Indicators) => string, alone: string): string =>
    first === last ? alone : `${describe(first)} in ${first.milestone_year}`;
  const share = (value: number | undefined): string =>
    value === undefined ? "None" : formatPercent(Math.round(value * 1e4) / 1e4);
  const isUnsure = (last.unclassified_share ?? 0) >= 0.0005;
  const served = sum(indicators, (year) => year.weight * year.served);
  const intensity =
    last.served > 0 ? `${formatNumber((1000 * (last.emitted ?? 0)) / last.served, 3)} kg per MWh served` : "";
  return [
    total,
    {
      name: "Cost per MWh served",
      ...(served > 0 ? { value: formatNumber(summary.objective / served), unit: currency } : { value: "No demand" }),
      note: first === last ? `${formatAmount(last.served, ENERGY)} served` : "All years, both discounted",
    },
    last.emitted === undefined
      ? { name: "Emissions", value: "No data", note: "No asset has an emission factor" }
      : {
          name: `Emissions${when}`,
          ...amount(last.emitted, MASS),
          note: since((year) => formatAmount(year.emitted ?? 0, MASS), intensity),
        },
    {
      name: when ? `Renewables${when}` : "Renewable share",
      value: `${isUnsure ? "≥ " : ""}${share(last.renewable_share)}`,
      note: isUnsure
        ? `${share(last.unclassified_share)} is of unknown origin: set is_renewable`
        : since((year) => share(year.renewable_share), "Of the energy served"),
    },
    {
      name: `Curtailment${when}`,
      value: share(last.curtailment_share),
      note:
        last.curtailment_share === undefined
          ? "No output follows a profile"
          : `${formatAmount(last.curtailment, ENERGY)} of variable output`,
    },
    unservedTile(indicators),
  ];
}

/** The worst year counts, whichever it is. */
function unservedTile(years: readonly Indicators[]): Tile {
  const [{ unserved, served, milestone_year }] = years.toSorted((a, b) => b.unserved - a.unserved);
  const name = "Unserved energy";
  if (unserved <= NOTICEABLE * served) return { name, value: "None", note: "All demand is met" };
  const when = years.length > 1 ? ` in ${milestone_year}, the worst year` : "";
  return {
    name,
    ...amount(unserved, ENERGY),
    note: `${formatPercent(unserved / (served + unserved))} of demand${when}`,
    alert: true,
  };
}

/** For a result of the first release, or one made without the method `statistics`. */
function withoutIndicators({ capacity, summary }: Plan): Tile[] {
  const built = sum(capacity, (row) => (row.unit === "MW" ? row.built : 0));
  const unserved = summary.study?.unserved_energy;
  return [
    {
      name: "Capacity built",
      ...(built > 0 ? amount(built, POWER) : { value: "None" }),
      note: "In all milestone years",
    },
    ...(typeof unserved === "number"
      ? [{ name: "Unserved energy", ...amount(unserved, ENERGY), note: "With the investments fixed" }]
      : []),
  ];
}
