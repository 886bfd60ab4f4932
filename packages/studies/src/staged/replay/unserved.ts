import type { Run, Tables } from "@tulipa-ts/model";
import { type CaseRow, groupBy, refuse, select, sum } from "../../case/records.ts";

/** How modellers name a producer that stands for demand not met: `ens`, `NL_E_ENS`, `lost load`. */
const UNSERVED_NAME = /(^|[^a-z])(ens|voll|unserved|shedding|lost.load|not.served)($|[^a-z])/i;

export function unservedProducers(long: Tables, named?: readonly string[]): string[] {
  const producers = select(long, "asset", { type: "producer" }).map(({ asset }) => String(asset));
  for (const name of named ?? []) {
    if (!producers.includes(name)) refuse(`There is no producer "${name}" to count as unserved energy.`);
  }
  return producers.filter((name) => named?.includes(name) ?? UNSERVED_NAME.test(name));
}

/** In MWh a year: the output of these producers, and the demand that consumers give up on their curves or lose. */
export function unservedEnergy({ tables }: Run, producers: readonly string[]): CaseRow[] {
  const produced = select(tables, "flow_energy")
    .filter(({ from_asset }) => producers.includes(String(from_asset)))
    .map(({ from_asset, to_asset, milestone_year, energy }) => ({
      asset: to_asset,
      source: from_asset,
      milestone_year,
      energy,
    }));

  const periods = groupBy(select(tables, "periods"), (row) => `${row.milestone_year} ${row.rep_period}`);
  const hoursOf = (row: CaseRow): number => {
    const [{ weight, resolution }] = periods.get(`${row.milestone_year} ${row.rep_period}`) ?? [];
    return (Number(row.time_block_end) - Number(row.time_block_start) + 1) * Number(resolution) * Number(weight);
  };
  const steps = groupBy(select(tables, "var_demand_given_up"), (row) => `${row.milestone_year} ${row.asset}`);
  const givenUp = [...steps.values()].map((rows) => ({
    asset: rows[0].asset,
    source: "demand curve",
    milestone_year: rows[0].milestone_year,
    energy: sum(rows, (row) => Number(row.solution) * hoursOf(row)),
  }));
  const lost = select(tables, "energy")
    .filter(({ lost_load }) => typeof lost_load === "number")
    .map(({ asset, milestone_year, lost_load }) => ({ asset, source: "lost load", milestone_year, energy: lost_load }));
  return [...produced, ...givenUp, ...lost];
}
