import { check, cost, type Declaration, type System, type Variables, variables } from "@tulipa-ts/model";
import { financing, netPrice } from "./annuity.ts";
import type { Owner, Stock } from "./stock.ts";

export function mostBuilt<O extends Owner>(stock: Stock<O>, owner: O): number {
  const size = stock.unitSize(owner);
  return size > 0 ? (owner.get(stock.columns.limit) ?? Number.POSITIVE_INFINITY) / size : Number.POSITIVE_INFINITY;
}

/** What dividing a limit by the size of a unit may be off by. */
const ROUNDING = 1e-9;

function leastBuilt<O extends Owner>(stock: Stock<O>, owner: O): number {
  const { least, integer } = stock.columns;
  const size = stock.unitSize(owner);
  const units = size > 0 ? owner.get(least) / size : 0;
  const fewest = units > 0 && owner.get(integer) ? Math.ceil(units - ROUNDING) : units;
  if (fewest > mostBuilt(stock, owner) + ROUNDING) {
    const why = fewest > units ? `In whole units of ${size} ${stock.names.unit}, this` : "This";
    owner.refuse(least, `${why} is more than the most that can be built for ${owner}.`);
  }
  return fewest;
}

export interface Building<O extends Owner> {
  readonly built: Variables<O>;
  readonly declarations: readonly Declaration[];
}

/** The units of a stock that are built in each year, and what they cost. */
export function building<O extends Owner>(stock: Stock<O>): Building<O> {
  const { size, integer, limit, technicalLifetime } = stock.columns;
  const builders = (system: System): O[] => stock.owners(system).filter(stock.canBuild);

  const built = variables<O>(stock.names.built, {
    about: `The units of ${stock.names.what} that are built in a year.`,
    unit: "units",
    over: builders,
    define: (owner) => ({
      lower: leastBuilt(stock, owner),
      upper: mostBuilt(stock, owner),
      integer: owner.get(integer),
    }),
    details: (owner) => ({
      [integer.name]: owner.get(integer),
      [size.name]: owner.get(size),
      [limit.name]: owner.get(limit),
    }),
  });

  const buildingCost = cost<O>("investment", {
    about: `Building ${stock.names.what} costs its price less its salvage value (paper, eq. 8).`,
    math: String.raw`(C^T - SV)\, \overline{F}\, \overline{u}`,
    per: "once",
    over: builders,
    amount: (owner, q) => q(built, owner).times(netPrice(stock, owner, q.system) * stock.unitSize(owner)),
  });

  const isWorthBuilding = check<O>({
    over: builders,
    run: (owner) => {
      if (stock.unitSize(owner) === 0)
        owner.warn(size, `This is 0, so building ${stock.names.what} adds nothing to ${owner}.`);
      if (owner.history.length > 1 && !owner.isGiven(technicalLifetime))
        owner.warn(technicalLifetime, `This is blank, so what is built for ${owner} lasts one year.`);
    },
  });

  return { built, declarations: [built, buildingCost, isWorthBuilding, ...financing(stock, builders)] };
}
