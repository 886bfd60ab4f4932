import type { System } from "@tulipa-ts/model";
import { parameterInput } from "./inputs.ts";
import type { Owner, Stock } from "./stock.ts";

const { salvage_formula } = parameterInput.columns;

/**
 * An investment is paid off as an annuity from the year of building. The payments that fall after the last milestone
 * year are salvaged, at their worth in the year of building:
 *
 *     SV = C · (1 − (1 + r)^−beyond) / (1 − (1 + r)^−lifetime) / (1 + r)^within
 */
export function annuitySalvage<O extends Owner>(stock: Stock<O>, owner: O, { years, parameters }: System): number {
  const price = owner.get(stock.columns.cost);
  const rate = owner.get(stock.columns.rate);
  const lifetime = owner.get(stock.columns.economicLifetime);
  const within = years[years.length - 1].value - owner.year.value + 1;
  const beyond = lifetime - within;
  if (beyond <= 0 || price === 0) return 0;
  if (rate === 0) return (price * beyond) / lifetime;

  const formula = parameters.get(salvage_formula);
  if (formula === undefined && within > 1) {
    parameters.warn(
      salvage_formula,
      "Salvage values are discounted to the year of building, where TulipaEnergyModel.jl v0.22 discounts them by one year. To choose, add this column, with annuity (as here) or tulipa_v0.22.",
    );
  }
  const discount = (1 + rate) ** (formula === "tulipa_v0.22" ? 1 : within);
  return (price * paidOff(rate, beyond)) / paidOff(rate, lifetime) / discount;
}

/** 1 − (1 + r)^−years */
export function paidOff(rate: number, years: number): number {
  return -Math.expm1(-years * Math.log1p(rate));
}
