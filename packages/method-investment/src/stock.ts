import type { Asset, Column, Flow, Key, Row, Subject, System, Year } from "@tulipa-ts/model";

export type Owner = Asset | Flow;

/** One kind of thing that is built, kept and retired in units: an asset's power, a store's energy, or a line. */
export interface Stock<O extends Owner> {
  /** The names of its variables, which are also those of their tables. */
  readonly names: {
    readonly built: string;
    readonly retired: string;
    readonly what: string;
    readonly unit: "MW" | "MWh";
  };
  owners(system: System): readonly O[];
  /** MW or MWh in one unit. */
  unitSize(owner: O): number;
  /** The units that exist without investment, and can be retired. */
  initial(owner: O, vintage: number): number;
  /** Its vintages in the owner's year, if it keeps them apart. */
  vintages(owner: O): readonly number[] | undefined;
  canBuild(owner: O): boolean;
  canRetire(owner: O, vintage: number): boolean;
  /** Further columns of the table of retirements. */
  details?(owner: O, vintage: number): Row;
  /** Per MW or MWh, if it is given. */
  salvage?(owner: O): number | undefined;
  readonly columns: {
    readonly size: Column<number>;
    readonly integer: Column<boolean>;
    readonly least: Column<number>;
    readonly limit: Column<number | undefined>;
    readonly cost: Column<number>;
    readonly fixedCost: Column<number>;
    readonly technicalLifetime: Column<number>;
    readonly economicLifetime: Column<number>;
    readonly rate: Column<number>;
    readonly expire: Column<boolean>;
  };
}

/** An owner's units of one vintage in one year. Where vintages are aggregated, `vintage` is the year itself. */
export interface Holding<O extends Owner> extends Subject {
  readonly year: Year;
  readonly owner: O;
  readonly vintage: number;
}

/** Units that come and go together. Each can be retired once, and only while it would otherwise be there. */
export interface Cohort<O extends Owner> extends Subject {
  /** A number of initial units, or the owner in the year that builds them. */
  readonly size: number | O;
  /** Where it is alive, year by year. */
  readonly holdings: readonly Holding<O>[];
}

/** What is left of initial units after taking 0.1 from 0.3 and then 0.2. */
const NEGLIGIBLE = 1e-12;

export function holdingsOf<O extends Owner>(stock: Stock<O>, owner: O): Holding<O>[] {
  const vintages = stock.vintages(owner) ?? [owner.year.value];
  return vintages.map((vintage) => ({
    key: { ...owner.key, commission_year: vintage },
    year: owner.year,
    owner,
    vintage,
  }));
}

/** Units built in year v are alive in year y when y − lifetime < v ≤ y (paper, eq. 5). */
export function buildsAliveIn<O extends Owner>(stock: Stock<O>, owner: O): O[] {
  return (owner.history as readonly O[]).filter((builder) => {
    const age = owner.year.value - builder.year.value;
    return age >= 0 && stock.canBuild(builder) && age < builder.get(stock.columns.technicalLifetime);
  });
}

export function buildsHeldIn<O extends Owner>(stock: Stock<O>, { owner, vintage }: Holding<O>): O[] {
  return buildsAliveIn(stock, owner).filter((builder) => !stock.vintages(owner) || builder.year.value === vintage);
}

/** A holding through the years: those of the same vintage, or all of them when vintages are aggregated. */
function lineOf<O extends Owner>(stock: Stock<O>, { owner, vintage }: Holding<O>): Holding<O>[] {
  const all = (owner.history as readonly O[]).flatMap((year) => holdingsOf(stock, year));
  return stock.vintages(owner) ? all.filter((holding) => holding.vintage === vintage) : all;
}

/** Whether initial units that could be retired earlier are no longer listed, and would be subtracted all the same. */
export function mayLeaveTwice<O extends Owner>(stock: Stock<O>, holding: Holding<O>): boolean {
  if (holding.owner.get(stock.columns.expire)) return false;
  const initial = stock.initial(holding.owner, holding.vintage);
  let most = 0;
  return lineOf(stock, holding).some(({ owner, vintage, year }) => {
    most = Math.max(most, stock.initial(owner, vintage));
    return year.value < holding.year.value && stock.canRetire(owner, vintage) && most > initial + NEGLIGIBLE;
  });
}

/** The cohorts of a holding's whole line. */
export function cohortsBeside<O extends Owner>(stock: Stock<O>, beside: Holding<O>): Cohort<O>[] {
  const { owner, vintage } = beside;
  const history = owner.history as readonly O[];
  const isApart = stock.vintages(owner) !== undefined;
  const line = lineOf(stock, beside);
  const { milestone_year: _, ...identity } = owner.key;
  const keyOf = (cohort: string): Key => ({ ...identity, cohort: isApart ? `${cohort} of ${vintage}` : cohort });

  const initial = initialCohorts(stock, line).map(({ size, holdings }) => {
    return {
      key: keyOf(`initial ${holdings[0].year.value}-${holdings[holdings.length - 1].year.value}`),
      size,
      holdings,
    };
  });
  const built = history.map((builder) => {
    return {
      key: keyOf(`built ${builder.year.value}`),
      size: builder,
      holdings: line.filter((holding) => buildsHeldIn(stock, holding).includes(builder)),
    };
  });
  return [...initial, ...built.filter(({ holdings }) => holdings.length > 0)];
}

/** Initial units are given year by year. A rise starts a cohort. If they expire, a fall ends the oldest first. */
function initialCohorts<O extends Owner>(
  stock: Stock<O>,
  line: readonly Holding<O>[],
): { size: number; holdings: Holding<O>[] }[] {
  const ended: { size: number; holdings: Holding<O>[] }[] = [];
  const alive: typeof ended = [];
  for (const holding of line) {
    let change = stock.initial(holding.owner, holding.vintage) - alive.reduce((total, { size }) => total + size, 0);
    if (change > NEGLIGIBLE) alive.push({ size: change, holdings: [] });
    while (holding.owner.get(stock.columns.expire) && change < -NEGLIGIBLE && alive.length > 0) {
      const [oldest] = alive;
      const size = Math.min(oldest.size, -change);
      ended.push({ size, holdings: [...oldest.holdings] });
      oldest.size -= size;
      change += size;
      if (oldest.size <= NEGLIGIBLE) alive.shift();
    }
    for (const cohort of alive) cohort.holdings.push(holding);
  }
  return [...ended, ...alive];
}
