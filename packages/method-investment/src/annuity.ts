import { check, coreColumns, type Declaration, report, type System } from "@tulipa-ts/model";
import { parameterInput } from "./inputs.ts";
import { annuitySalvage, paidOff } from "./salvage.ts";
import type { Owner, Stock } from "./stock.ts";

const { annuity } = parameterInput.columns;

/** Each payment that falls at the end of its year, and not at the start, carries that year's interest. */
function lateness<O extends Owner>(stock: Stock<O>, owner: O, { parameters }: System): number {
  return parameters.get(annuity) === "end_of_year" ? 1 + owner.get(stock.columns.rate) : 1;
}

/** What building one MW or MWh costs within the horizon, in the year of building. */
export function netPrice<O extends Owner>(stock: Stock<O>, owner: O, system: System): number {
  const price = owner.get(stock.columns.cost);
  const salvage = stock.salvage?.(owner);
  if (salvage !== undefined) return price - salvage;
  return (price - annuitySalvage(stock, owner, system)) * lateness(stock, owner, system);
}

/** A = C · r / (1 − (1 + r)^−lifetime) at the end of each year, and that over 1 + r at its start. */
function yearlyPayment<O extends Owner>(stock: Stock<O>, owner: O, system: System): number {
  const rate = owner.get(stock.columns.rate);
  const lifetime = Math.max(1, owner.get(stock.columns.economicLifetime));
  const share = rate === 0 ? 1 / lifetime : rate / (1 + rate) / paidOff(rate, lifetime);
  return owner.get(stock.columns.cost) * share * lateness(stock, owner, system);
}

/** The yearly cost of what can be built, and the warnings of terms that were most likely not meant. */
export function financing<O extends Owner>(stock: Stock<O>, builders: (system: System) => O[]): Declaration[] {
  const { cost, fixedCost, technicalLifetime, economicLifetime, rate } = stock.columns;

  const yearlyCosts = report<O>("capacity_costs", {
    columns: {
      annuity: "The yearly payment on one MW or MWh that is built in the year, over its economic lifetime.",
      fixed_cost: "Its fixed cost a year.",
      yearly_cost: "The two together.",
    },
    over: builders,
    key: ({ key }) => ({
      asset: key.asset ?? key.from_asset,
      ...(key.to_asset && { to_asset: key.to_asset }),
      ...(key.circuit && { circuit: key.circuit }),
      milestone_year: key.milestone_year,
      unit: stock.names.unit,
    }),
    row: (owner, { q }) => {
      const [payment, fixed] = [yearlyPayment(stock, owner, q.system), owner.get(fixedCost)];
      return { annuity: payment, fixed_cost: fixed, yearly_cost: payment + fixed };
    },
  });

  const termsAreGiven = check<O>({
    over: (system) => builders(system).filter((owner) => owner.get(cost) > 0 && stock.salvage?.(owner) === undefined),
    run: (owner, { system: { parameters, years } }) => {
      const life = owner.get(technicalLifetime);
      const outlivesHorizon = owner.year.value + life - 1 > years[years.length - 1].value;
      if (!owner.isGiven(economicLifetime) && (outlivesHorizon || (life === 1 && owner.get(rate) > 0))) {
        owner.warn(
          economicLifetime,
          `This is blank, so the whole ${cost.name} of ${owner} is charged at once, and none is salvaged. Give the years over which it is paid off, or 1 if that cost is per year.`,
        );
      }
      const social = coreColumns.model_parameters.discount_rate;
      if (!owner.isGiven(rate) && owner.get(economicLifetime) > 1 && parameters.get(social) > 0) {
        owner.warn(
          rate,
          `This is blank, so ${owner} is paid off without interest. The discount_rate of model_parameters is the social one, which only discounts later years. Give the interest rate here, or 0.`,
        );
      }
    },
  });

  return [yearlyCosts, termsAreGiven];
}
