import type { Asset, Flow, Solved, Subject, Year } from "@tulipa-ts/model";
import { rowsAbout, sumOf, total } from "./yearly-tables.ts";

/** What is paid in one year, not discounted. */
export interface YearlyCosts {
  readonly capital: number;
  readonly operating: number;
}

type Owner = Asset | Flow;

function costOf(subject: Subject, isWanted: (kind: unknown) => boolean, solved: Solved): number {
  const rows = rowsAbout("costs", subject, solved).filter(({ kind }) => isWanted(kind));
  return total(rows, "cost");
}

/**
 * The share of what was built in each year that stands in each year: `shares[built][year]`. Units have one lifetime,
 * so the oldest go first.
 */
function standingShares(history: readonly Owner[], solved: Solved): number[][] {
  const inUnit = (unit: string) =>
    history.map((owner) => rowsAbout("capacity", owner, solved).filter((row) => row.unit === unit));
  const capacities = inUnit("MW").some((rows) => total(rows, "built") > 0) ? inUnit("MW") : inUnit("MWh");
  const built = capacities.map((rows) => total(rows, "built"));
  const standing = capacities.map(
    (rows, year) =>
      total(rows, "available") - total(rows, "initial") + total(capacities.slice(0, year + 1).flat(), "retired"),
  );
  return built.map((amount, vintage) =>
    standing.map((stock, year) => {
      if (year <= vintage || amount <= 0) return year === vintage ? 1 : 0;
      const younger = sumOf(built.slice(vintage + 1, year + 1), Number);
      return Math.min(1, Math.max(0, (stock - younger) / amount));
    }),
  );
}

/** Each investment as equal yearly payments while it stands, which, weighted like the years, add up to its cost. */
function annualInvestment(owner: Owner, solved: Solved): number {
  const history: readonly Owner[] = owner.history;
  const paid = history.map((then) => costOf(then, (kind) => kind === "investment", solved));
  if (paid.every((cost) => cost === 0)) return 0;
  const now = history.indexOf(owner);
  const payments = standingShares(history, solved).map((shares, vintage) => {
    const years = shares.reduce((sum, share, year) => sum + share * history[year].year.weight, 0);
    return years > 0 ? (paid[vintage] * shares[now]) / years : 0;
  });
  return sumOf(payments, Number);
}

function weighted(subject: Subject, { weight }: Year, isWanted: (kind: unknown) => boolean, solved: Solved): number {
  return weight > 0 ? costOf(subject, isWanted, solved) / weight : 0;
}

export function yearlyCosts(owner: Owner, solved: Solved): YearlyCosts {
  return {
    capital: annualInvestment(owner, solved) + weighted(owner, owner.year, (kind) => kind === "fixed", solved),
    operating: weighted(owner, owner.year, (kind) => kind !== "fixed" && kind !== "investment", solved),
  };
}

export const yearlyCostOf = (owner: Owner, wanted: string, solved: Solved): number =>
  weighted(owner, owner.year, (kind) => kind === wanted, solved);

/** What belongs to no asset or flow, such as a shortfall of reserves. */
export const systemCost = (year: Year, solved: Solved): number => weighted(year, year, () => true, solved);
